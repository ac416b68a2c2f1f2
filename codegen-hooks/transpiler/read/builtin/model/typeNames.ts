// From the names in the source to types.
import type { JavaType } from "../../../../hooks/index.js";
import { type Node, Reported } from "../syntax/Node.js";
import { parameterized } from "../types/spelling.js";
import { isAccessible, isMemberOf, type Place } from "./access.js";
import { enclosing, type ImportModel, lineage, runtimeBase, sourceFilesFor, type Unit } from "./model.js";
import type { Program } from "./Program.js";

/** The parts of a dotted name. */
export function pathOf(node: Node): string[] {
  return node.children.length === 0
    ? [node.text]
    : node.children.filter(({ name }) => !name.includes("Annotation")).flatMap(pathOf);
}

/** A class that `type` declares or inherits. */
export function nestedType(program: Program, type: JavaType, name: string): JavaType | undefined {
  const site = program.withSupertypes(type);
  const owner = lineage(site).find(({ nested, refusedNested }) => nested.has(name) || refusedNested.has(name));
  if (owner?.refusedNested.has(name)) throw new Reported();
  const model = owner?.nested.get(name);
  if (site && owner && model) return isMemberOf({ owner, access: model.access }, site) ? model.type : undefined;
  const above = program.hooks.findClass(site ? runtimeBase(site) : type)?.lineage ?? [];
  return above.map((each) => `${each}$${name}`).find((each) => program.hasClass(each));
}

export function canSee(program: Program, from: Place, type: JavaType): boolean {
  const model = program.classes.get(type);
  return model === undefined || isAccessible({ owner: model.outer ?? model, access: model.access }, from);
}

/** A name that starts with its package. */
export function qualifiedType(program: Program, path: readonly string[]): JavaType | undefined {
  // A class without a package cannot be imported from, and must not be taken for the package of its name.
  let type = path.length === 1 && program.hasClass(path[0]) ? path[0] : undefined;
  for (let i = 1; i < path.length; i++) {
    const name = path.slice(0, i + 1).join(".");
    if (type === undefined) type = program.hasClass(name) ? name : undefined;
    else if ((type = nestedType(program, type, path[i])) === undefined) break;
  }
  return type;
}

export function importsNaming(unit: Unit, name: string): ImportModel[] {
  return unit.imports.filter(({ path, isWildcard }) => !isWildcard && path[path.length - 1] === name);
}

function inPackage(unit: Unit, name: string): string[] {
  return (unit.packagePrefix + name).split(".");
}

function onDemand(unit: Unit, name: string): string[][] {
  const imported = unit.imports.filter(({ isWildcard }) => isWildcard).map(({ path }) => [...path, name]);
  return [...imported, ["java", "lang", name]];
}

/** `node` is where the name stands. */
export function simpleType(program: Program, from: Place, node: Node, name: string): JavaType | undefined {
  const { unit } = from;
  for (const model of enclosing(from.model)) {
    const type = nestedType(program, model.type, name);
    if (type !== undefined) return type;
  }
  for (const { path, isStatic } of importsNaming(unit, name)) {
    const type = qualifiedType(program, path);
    // An import hides all other classes of its name, even if it is of a class that the runtime lacks.
    if (type !== undefined || !isStatic) return type;
  }
  const own = inPackage(unit, name);
  if (program.hasClass(own.join("."))) return own.join(".");
  // A `Math.java` in the same package hides java.lang's, whether or not it has been read.
  if (program.isUnread(unit, own)) return undefined;
  const found = onDemand(unit, name).flatMap((path) => qualifiedType(program, path) ?? []);
  const visible = [...new Set(found)].filter((type) => canSee(program, from, type));
  if (visible.length > 1) node.refuse(`reference to ${name} is ambiguous: ${visible.join(" or ")}`);
  return visible.at(0);
}

/** Says nothing if the name may be that of something that has been refused. */
export function refuseUnknown(program: Program, from: Place, node: Node, path: readonly string[], what: string): never {
  const { unit } = from;
  const named = importsNaming(unit, path[0]).map((each) => each.path);
  const sources = [path, ...named, ...unit.imports.filter(({ isStatic }) => isStatic).map((each) => each.path)];
  const mayBeInherited = path.length === 1 && enclosing(from.model).some(({ type }) => program.isIncomplete(type));
  const candidates = [...named, inPackage(unit, path[0]), ...onDemand(unit, path[0]), path];
  const missing = candidates.flatMap((each) => sourceFilesFor(unit, each));
  if (sources.flat().some((name) => program.refusedNames.has(name))) throw new Reported();
  if (mayBeInherited && !missing.some((file) => program.hasUnread?.(node.file.path, file))) throw new Reported();
  return node.refuse(`cannot find symbol: ${what} ${path.join(".")} is neither declared nor supported`, { missing });
}

export function checkVisible(program: Program, from: Place, node: Node, type: JavaType): JavaType {
  const model = program.classes.get(type);
  if (model && !canSee(program, from, type)) node.report(`${model.name} has ${model.access ?? "package"} access`);
  return type;
}

function typeArgument(program: Program, from: Place, node: Node): JavaType {
  if (node.name === "PrimitiveType") node.refuse(`a type argument cannot be ${node.text}`);
  if (node.name !== "Wildcard") return resolveType(program, from, node);
  const bound = node.find("extends") ?? node.find("super");
  return bound === undefined ? "?" : `? ${bound.text} ${typeArgument(program, from, node.last)}`;
}

export function resolveType(program: Program, from: Place, node: Node): JavaType {
  switch (node.name) {
    case "PrimitiveType":
    case "void":
      return node.text;
    case "AnnotatedType":
      return resolveType(program, from, node.last);
    case "ArrayType":
      return withDimensions(valueType(program, from, node.first), node);
    case "GenericType": {
      const type = resolveType(program, from, node.first);
      const given = node.last.children.map((argument) => typeArgument(program, from, argument));
      const count = program.types.parameterCount(type);
      if (count === 0 || (given.length > 0 && given.length !== count))
        node.refuse(`${node.first.text} takes ${count} type arguments`);
      return parameterized(type, given);
    }
    default: {
      const path = pathOf(node);
      const start = simpleType(program, from, node, path[0]);
      const step = (type: JavaType | undefined, name: string): JavaType | undefined =>
        type && nestedType(program, type, name);
      const type = start ? path.slice(1).reduce(step, start) : path.length > 1 && qualifiedType(program, path);
      return type ? checkVisible(program, from, node, type) : refuseUnknown(program, from, node, path, "class");
    }
  }
}

export function valueType(program: Program, from: Place, node: Node): JavaType {
  return node.name === "void" ? node.refuse("'void' type not allowed here") : resolveType(program, from, node);
}

/** Java also takes brackets after a name: `int a[]`. */
export function withDimensions(type: JavaType, node: Node): JavaType {
  return type + "[]".repeat(node.all("Dimension").length);
}

/** The type among a declaration's children. */
export function typeNode(declaration: Node): Node {
  return declaration.children.find(
    ({ name }) => !/^(Modifiers|TypeParameters|(Marker)?Annotation)$/.test(name),
  ) as Node;
}

/** A declarator, or the parameter or loop header that is its own. */
export function declaredName(node: Node): Node {
  return (node.name === "SpreadParameter" ? node.last : node).get("Definition");
}

export function initializerOf(declarator: Node): Node | undefined {
  return declarator.find("AssignOp") && declarator.last;
}
