// Reads a class's members, and finds what each method overrides.
import type { JavaType, Member } from "../../../../hooks/index.js";
import { attempt } from "../attempt.js";
import type { Node } from "../syntax/Node.js";
import { isSubtype } from "../types/Inference.js";
import { isReference, raw } from "../types/spelling.js";
import { isMemberOf, placeIn, samePackage } from "./access.js";
import { fieldKey, methodKey } from "../../../tree/keys.js";
import { accessOf, type ClassModel, lineage, type Method, runtimeBase, sameParameters } from "./model.js";
import type { Program } from "./Program.js";
import { initializerOf, resolveType, typeNode, valueType, withDimensions } from "./typeNames.js";

/** Stands in a signature for a type that could not be resolved. */
export const UNKNOWN = "?";
const ACCESSES = ["private", undefined, "protected", "public"];

export function isMethod({ key }: Member): boolean {
  return key.includes("(");
}

function readMethod(program: Program, owner: ClassModel, node: Node): Method {
  const isConstructor = node.name === "ConstructorDeclaration";
  const isGeneric = node.find("TypeParameters") !== undefined;
  node.find("TypeParameters")?.reportBeyond("declaring generics is not supported");
  node.find("Modifiers")?.find("native")?.report("native methods are not supported");
  const name = node.get("Definition").text;
  if (isConstructor && name !== owner.name) node.report("invalid method declaration; return type required");
  const parameterNodes = node.get("FormalParameters").children.filter((child) => child.name !== "ReceiverParameter");
  const known = (work: () => JavaType): JavaType => (isGeneric ? undefined : attempt(node, work)) ?? UNKNOWN;
  const parameters = parameterNodes.map((parameter, i) =>
    known(() => {
      const isSpread = parameter.name === "SpreadParameter";
      if (isSpread && i < parameterNodes.length - 1) parameter.report("varargs parameter must be the last parameter");
      const type = valueType(program, placeIn(owner), typeNode(parameter));
      return withDimensions(type, parameter) + (isSpread ? "[]" : "");
    }),
  );
  const result = isConstructor
    ? "void"
    : known(() => withDimensions(resolveType(program, placeIn(owner), typeNode(node)), node));
  return {
    node,
    owner,
    name,
    key: methodKey(owner.type, isConstructor ? "<init>" : name, parameters.map(raw), raw(result)),
    isStatic: node.hasModifier("static"),
    isFinal: node.hasModifier("final"),
    access: accessOf(node),
    parameterNodes,
    parameters,
    varargs: parameterNodes.at(-1)?.name === "SpreadParameter",
    result,
    isBroken: isGeneric || [result, ...parameters].includes(UNKNOWN),
    overrides: [],
  };
}

/** The methods above it that its class inherits. Javac writes a bridge for each. */
function bridged(method: Method): Method[] {
  return lineage(method.owner.parent)
    .flatMap(({ methods }) => methods.get(method.name) ?? [])
    .filter((other) => sameParameters(other, method) && isMemberOf(other, method.owner));
}

/** A method with package access is replaced from its own package, or by way of one that replaces it (JLS 8.4.8.1). */
function replacedOwn(method: Method): Method[] {
  const replaced: Method[] = [];
  for (const { methods } of lineage(method.owner.parent)) {
    const other = methods.get(method.name)?.find((each) => each.access !== "private" && sameParameters(each, method));
    if (other === undefined || other.isBroken) continue;
    // Javac writes no bridge for a method that is not inherited, so there the JVM needs the same result too.
    const replaces = (below: Method): boolean =>
      isMemberOf(other, below.owner) ||
      (samePackage(below.owner, other.owner) &&
        [below, ...bridged(below)].some(({ result }) => raw(result) === raw(other.result)));
    if ([method, ...replaced].some(replaces)) replaced.push(other);
  }
  return replaced;
}

/** Those of classes come before those of interfaces. */
function replacedInRuntime({ hooks, types }: Program, method: Method): Member[] {
  const above = types.lineage(runtimeBase(method.owner));
  return [false, true]
    .flatMap((isInterface) => above.filter((type) => types.isInterface(type) === isInterface))
    .flatMap((type) => hooks.members(type, method.name).filter(({ owner }) => owner === type))
    .filter((other) => isMethod(other) && sameParameters(other, method))
    .filter(({ kind }) => (kind === undefined ? !method.isStatic : kind !== "static"));
}

function findOverrides(program: Program, method: Method): void {
  const { name, node, isStatic, result } = method;
  const [own, inRuntime] = [replacedOwn(method), replacedInRuntime(program, method)];
  const [inherited, above] = [own.at(0), own.at(0) ?? inRuntime.at(0)];
  if (above === undefined) return;
  if (!isStatic) method.overrides.push(...[...own, ...inRuntime].map(({ key }) => key));
  const isCovariant = isReference(result) && isSubtype(program.types, raw(result), program.types.erase(above.result));
  if (isStatic !== (inherited?.isStatic ?? false))
    node.report(`${name} must be static exactly if the method that it replaces is`);
  else if (result !== above.result && !isCovariant && !program.isIncomplete(result))
    node.report(`${name} must return ${above.result}, as the method that it replaces does`);
  else if (inherited?.isFinal) node.report(`${name} cannot replace a final method`);
  else if (ACCESSES.indexOf(method.access) < ACCESSES.indexOf(inherited ? inherited.access : "protected"))
    node.report(`${name} has weaker access than the method that it replaces`);
}

function addOverload(overloads: Method[], method: Method): void {
  if (!method.isBroken && overloads.some((other) => !other.isBroken && sameParameters(other, method))) {
    method.node.report(`${method.name} is already defined with these parameters`);
  } else {
    overloads.push(method);
  }
}

function readFields(program: Program, owner: ClassModel, declaration: Node): void {
  const base = attempt(declaration, () => valueType(program, placeIn(owner), typeNode(declaration)));
  for (const node of declaration.all("VariableDeclarator")) {
    const [name, type] = [node.first.text, base && withDimensions(base, node)];
    if (owner.fields.has(name)) node.report(`variable ${name} is already defined`);
    owner.fields.set(name, {
      node,
      owner,
      name,
      key: fieldKey(owner.type, name, raw(type ?? UNKNOWN)),
      isStatic: declaration.hasModifier("static"),
      isFinal: declaration.hasModifier("final"),
      access: accessOf(declaration),
      type,
      initializer: initializerOf(node),
    });
  }
}

function implicitConstructor(owner: ClassModel): Method {
  const { node, name, type, access } = owner;
  const flags = { isStatic: false, isFinal: false, isBroken: false };
  const key = methodKey(type, "<init>", [], "void");
  return {
    node,
    owner,
    name,
    key,
    access,
    ...flags,
    parameterNodes: [],
    parameters: [],
    result: "void",
    overrides: [],
  };
}

function checkImplemented(model: ClassModel): void {
  if (model.node.hasModifier("abstract")) return;
  const all = lineage(model).flatMap(({ methods }) => [...methods.values()].flat());
  const overridden = new Set(all.flatMap(({ overrides }) => overrides));
  const left = all.find(({ node, key }) => node.hasModifier("abstract") && !overridden.has(key));
  if (left !== undefined && !all.some(({ isBroken }) => isBroken))
    model.node.get("Definition").report(`${model.name} is not abstract and does not override ${left.name}`);
}

/** The superclass must have been read. */
export function readMembers(program: Program, model: ClassModel): void {
  const body = model.node.get("ClassBody");
  for (const node of body.all("MethodDeclaration")) {
    const method = readMethod(program, model, node);
    const overloads = model.methods.get(method.name) ?? [];
    if (!method.isBroken) findOverrides(program, method);
    addOverload(overloads, method);
    model.methods.set(method.name, overloads);
  }
  for (const node of body.all("FieldDeclaration")) readFields(program, model, node);
  for (const node of body.all("ConstructorDeclaration"))
    addOverload(model.constructors, readMethod(program, model, node));
  if (model.constructors.length === 0) model.constructors.push(implicitConstructor(model));
  checkImplemented(model);
}
