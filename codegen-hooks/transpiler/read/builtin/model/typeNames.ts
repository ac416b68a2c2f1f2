// From the names in the source to types.
import type { JavaType } from "../../../../hooks/index.js";
import { type Node, Reported } from "../syntax/Node.js";
import { type ClassModel, enclosing, lineage, sourceFilesFor, type Unit } from "./model.js";
import type { Program } from "./Program.js";

/** The parts of a dotted name. */
export function pathOf(node: Node): string[] {
  return node.children.length === 0
    ? [node.text]
    : node.children.filter(({ name }) => !name.includes("Annotation")).flatMap(pathOf);
}

export function nestedType(program: Program, type: JavaType, name: string): JavaType | undefined {
  return lineage(program.classes.get(type))
    .find(({ nested }) => nested.has(name))
    ?.nested.get(name)?.type;
}

/** A name that starts with its package. */
export function qualifiedType(program: Program, path: readonly string[]): JavaType | undefined {
  let type: JavaType | undefined;
  for (let i = 0; i < path.length; i++) {
    const name = path.slice(0, i + 1).join(".");
    if (type === undefined) type = program.hasClass(name) ? name : undefined;
    else if ((type = nestedType(program, type, path[i])) === undefined) break;
  }
  return type;
}

function candidates(unit: Unit, name: string): string[][] {
  const named = unit.imports.filter(({ path, isWildcard }) => !isWildcard && path[path.length - 1] === name);
  const onDemand = unit.imports.filter(({ isWildcard }) => isWildcard).map(({ path }) => [...path, name]);
  return [
    ...named.map(({ path }) => [...path]),
    (unit.packagePrefix + name).split("."),
    ...onDemand,
    ["java", "lang", name],
  ];
}

export function simpleType(program: Program, context: ClassModel, name: string): JavaType | undefined {
  for (const model of enclosing(context)) {
    const type = nestedType(program, model.type, name);
    if (type !== undefined) return type;
  }
  for (const path of candidates(context.unit, name)) {
    const type = qualifiedType(program, path);
    // A `Math.java` in the same package hides java.lang's, whether or not it has been read.
    if (type !== undefined || program.isUnread(context.unit, path)) return type;
  }
  return undefined;
}

export function refuseUnknown(
  program: Program,
  context: ClassModel,
  node: Node,
  path: readonly string[],
  what: string,
): never {
  if (path.some((name) => program.refusedNames.has(name))) throw new Reported();
  const missing = [...candidates(context.unit, path[0]), path].flatMap((each) => sourceFilesFor(context.unit, each));
  return node.refuse(`cannot find symbol: ${what} ${path.join(".")} is neither declared nor supported`, missing);
}

function typeArgument(program: Program, context: ClassModel, node: Node): JavaType {
  if (node.name === "PrimitiveType") node.refuse(`a type argument cannot be ${node.text}`);
  if (node.name !== "Wildcard") return resolveType(program, context, node);
  return node.children.length < 2 ? "?" : `? ${node.first.text} ${resolveType(program, context, node.last)}`;
}

export function resolveType(program: Program, context: ClassModel, node: Node): JavaType {
  switch (node.name) {
    case "PrimitiveType":
    case "void":
      return node.text;
    case "AnnotatedType":
      return resolveType(program, context, node.last);
    case "ArrayType":
      return withDimensions(valueType(program, context, node.first), node);
    case "GenericType": {
      const type = resolveType(program, context, node.first);
      const given = node.last.children.map((argument) => typeArgument(program, context, argument));
      const count = program.hooks.findClass(type)?.typeParameterCount ?? 0;
      if (count === 0 || (given.length > 0 && given.length !== count))
        node.refuse(`${node.first.text} takes ${count} type arguments`);
      return given.length === 0 ? type : `${type}<${given.join()}>`;
    }
    default: {
      const path = pathOf(node);
      const start = simpleType(program, context, path[0]);
      const step = (type: JavaType | undefined, name: string): JavaType | undefined =>
        type && nestedType(program, type, name);
      const type = start === undefined ? qualifiedType(program, path) : path.slice(1).reduce(step, start);
      return type ?? refuseUnknown(program, context, node, path, "class");
    }
  }
}

export function valueType(program: Program, context: ClassModel, node: Node): JavaType {
  return node.name === "void" ? node.refuse("'void' type not allowed here") : resolveType(program, context, node);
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
