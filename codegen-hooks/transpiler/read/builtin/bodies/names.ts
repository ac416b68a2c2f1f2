// What a name stands for: a variable, a field, a class or a package.
import type { Constant, JavaType, Member } from "../../../../hooks/index.js";
import type { FieldAccess } from "../../../tree/code.js";
import { attempt, required } from "../attempt.js";
import { describeAccess, isAccessible, isMemberOf } from "../model/access.js";
import { isMethod } from "../model/members.js";
import { enclosing, type Field, lineage, runtimeBase } from "../model/model.js";
import type { Program } from "../model/Program.js";
import {
  checkVisible,
  importsNaming,
  nestedType,
  qualifiedType,
  refuseUnknown,
  simpleType,
} from "../model/typeNames.js";
import { type Node, Reported } from "../syntax/Node.js";
import { isArray, isReference, shown } from "../types/spelling.js";
import { expression } from "./expressions.js";
import { isDirect, Scope } from "./Scope.js";
import { assigned, constantAs, literalOf, type Value } from "./Value.js";

export type Meaning =
  | { readonly value: Value; readonly type?: undefined; readonly path?: undefined }
  | { readonly value?: undefined; readonly type: JavaType; readonly path?: undefined }
  | { readonly value?: undefined; readonly type?: undefined; readonly path: readonly string[] };

/** The nodes that a constant expression is made of. */
const CONSTANT_PARTS =
  /(Literal|Op|Type|TypeName|^Identifier|^FieldAccess|^(Parenthesized|Binary|Unary|Ternary|Cast)Expression)$/;

export function fieldConstant(program: Program, field: Field): Constant | undefined {
  if (field.constant === undefined) {
    // Set first, so that a field that depends on itself is no constant.
    field.constant = null;
    const { isFinal, initializer, type } = field;
    if (!isFinal || !initializer || !type) return undefined;
    for (const part of initializer.descendants()) if (!CONSTANT_PARTS.test(part.name)) return undefined;
    const scope = new Scope(program, field.owner, field.isStatic);
    const read = (): Constant | undefined => {
      const value = expression(scope, initializer);
      assigned(scope, value, type);
      return constantAs(scope, value, type);
    };
    field.constant = attempt(initializer, read) ?? null;
    field.isBroken = scope.hasFailed;
  }
  return field.constant ?? undefined;
}

export function checkSupported(node: Node, { kind, owner, name, omitted }: Member): void {
  const member = name === "<init>" ? `this constructor of ${shown(owner)}` : `${shown(owner)}.${name}`;
  if (kind === undefined) node.refuse(`${member} is not supported: ${omitted}`);
}

/** `this`, written or implied by the member at `node`. */
export function self(scope: Scope, node: Node): Value {
  const what = node.name === "this" || node.name === "super" ? "variable" : "member";
  if (scope.isStatic) node.refuse(`non-static ${what} ${node.text} cannot be referenced from a static context`);
  const { type } = scope.model;
  return { node, type, tree: { kind: "this", type, at: node.at } };
}

/** The nearest field of this name in the class or above it, which hides the others even where it is out of reach. */
function findField({ program, hooks, types }: Scope, type: JavaType, name: string): Field | Member | undefined {
  const site = program.classes.get(types.erase(type));
  const owner = lineage(site).find(({ fields }) => fields.has(name));
  const parts = site ? [runtimeBase(site)] : types.components(type);
  return owner?.fields.get(name) ?? parts.flatMap((part) => hooks.members(part, name)).find((each) => !isMethod(each));
}

function isOwn(field: Field | Member): field is Field {
  return "node" in field;
}

function isStatic(field: Field | Member): boolean {
  return isOwn(field) ? field.isStatic : field.isStatic === true || field.kind === undefined;
}

/** `type` is the class that it is looked up in. With `isOnThis`, the object is `this` or `super`. */
function mayUse(scope: Scope, field: Field | Member, type: JavaType, isOnThis = false): boolean {
  const site = scope.program.classes.get(scope.types.erase(type));
  if (!isOwn(field)) return !field.isProtected || site !== undefined;
  const receiver = isOnThis || field.isStatic ? undefined : site;
  return site !== undefined && isMemberOf(field, site) && isAccessible(field, scope, receiver);
}

function refuseAccess(node: Node, field: Field | Member): never {
  return node.refuse(isOwn(field) ? describeAccess(field.name, field) : `${field.name} has protected access`);
}

/** An initializer may assign a later field by its simple name, but not read it. */
function isForwardReference(scope: Scope, node: Node, field: Field): boolean {
  if (node.name !== "Identifier" || scope.method || field.owner !== scope.model || field.isStatic !== scope.isStatic)
    return false;
  return node.from < field.node.to && scope.overwritten !== node;
}

function describe(scope: Scope, node: Node, field: Field | Member): { type: JavaType; constant?: Constant } {
  if (!isOwn(field)) {
    checkSupported(node, field);
    return { type: field.result, constant: field.isStatic && scope.hooks.field(field.owner, field.name).constant };
  }
  scope.facts.variables.set(node, field);
  if (isForwardReference(scope, node, field)) node.report("illegal forward reference");
  const constant = fieldConstant(scope.program, field);
  return { type: required(field.isBroken ? undefined : field.type), constant };
}

/** `object` is absent for a simple name, or one that starts with a class. */
function fieldValue(scope: Scope, node: Node, field: Field | Member, object?: Value, isInherited = false): Value {
  const { type, constant } = describe(scope, node, field);
  if (!isStatic(field) && !object && !isInherited)
    node.refuse(`non-static variable ${field.name} cannot be referenced from a static context`);
  const receiver = object ?? (isStatic(field) ? undefined : self(scope, node));
  const { at } = node.last ?? node;
  const tree: FieldAccess = {
    kind: "field",
    type: scope.types.erase(type),
    at,
    key: field.key,
    ...(isStatic(field) && { isStatic: true }),
    ...(receiver && { receiver: receiver.tree }),
    ...(constant !== undefined && !isOwn(field) && { constant: literalOf(type, constant, at) }),
    ...(node.name === "Identifier" && { isSimpleName: true }),
  };
  return { node, type, tree, constant: object ? undefined : constant };
}

/** The classes whose static members of this name are imported: first those by name, and then those on demand. */
export function staticImports(scope: Scope, node: Node): JavaType[][] {
  const { program, unit } = scope;
  const named = importsNaming(unit, node.text).flatMap(({ isStatic, path }) => (isStatic ? [path.slice(0, -1)] : []));
  const onDemand = unit.imports.filter(({ isStatic, isWildcard }) => isStatic && isWildcard);
  return [
    // What is imported by name hides the rest, even if it is from a class that the runtime lacks.
    named.map((path) => qualifiedType(program, path) ?? refuseUnknown(program, scope, node, path, "class")),
    onDemand.flatMap(({ path }) => qualifiedType(program, path) ?? []),
  ];
}

function importedField(scope: Scope, node: Node): Field | Member | undefined {
  for (const types of staticImports(scope, node)) {
    const fields = types.flatMap((type) => {
      const field = findField(scope, type, node.text);
      return field && isStatic(field) && mayUse(scope, field, type) ? [field] : [];
    });
    if (fields.some(({ key }) => key !== fields[0].key)) node.refuse(`reference to ${node.text} is ambiguous`);
    if (fields.length > 0) return fields[0];
  }
  return undefined;
}

function simpleName(scope: Scope, node: Node): Meaning {
  const name = node.text;
  const variable = scope.find(name);
  if (variable !== undefined) {
    scope.facts.variables.set(node, variable);
    const [type, { id, constant }] = [required(variable.type), variable];
    return { value: { node, type, constant, tree: { kind: "local", type: scope.types.erase(type), at: node.at, id } } };
  }
  let hidden: Field | Member | undefined;
  for (const model of enclosing(scope.model)) {
    const field = findField(scope, model.type, name);
    if (field && mayUse(scope, field, model.type, true))
      return { value: fieldValue(scope, node, field, undefined, model === scope.model) };
    hidden ??= field;
  }
  const imported = importedField(scope, node);
  if (imported !== undefined) return { value: fieldValue(scope, node, imported) };
  const type = simpleType(scope.program, scope, node, name);
  if (type !== undefined) return { type };
  if (scope.program.hasPackage(name)) return { path: [name] };
  if (hidden !== undefined) refuseAccess(node, hidden);
  if (isLostPatternVariable(scope, name)) throw new Reported();
  return { path: [name] };
}

/** Such a variable is lost with a test or a label that has been abandoned. */
function isLostPatternVariable(scope: Scope, name: string): boolean {
  const declares = ({ name: kind, text }: Node): boolean =>
    (kind === "TypePattern" || kind === "SwitchLabel") && text.split(/[\s(),]/).includes(name);
  return scope.abandoned.some((node) => [...node.descendants()].some(declares));
}

function memberOf(scope: Scope, node: Node, object: Value, type: JavaType): Value {
  const name = node.last.text;
  if (name === "length" && isArray(scope.types.erase(type)))
    return { node, type: "int", tree: { kind: "length", type: "int", at: node.last.at, array: object.tree } };
  const field = isReference(type) ? findField(scope, type, name) : undefined;
  if (field === undefined && scope.program.isIncomplete(object.type)) throw new Reported();
  if (field === undefined) return node.last.refuse(`cannot find symbol: variable ${name}`);
  if (!mayUse(scope, field, type, object.tree.kind === "this")) refuseAccess(node, field);
  return fieldValue(scope, node, field, object);
}

export function meaning(scope: Scope, node: Node): Meaning {
  const { program } = scope;
  if (node.name === "Identifier") return simpleName(scope, node);
  if (node.name !== "FieldAccess") return { value: expression(scope, node) };
  if (node.children.length > 2 || node.last.name === "this")
    node.refuseBeyond("a qualified this or super is not supported");
  if (node.first.name === "super")
    return { value: memberOf(scope, node, self(scope, node.first), scope.model.superclass) };
  const name = node.last.text;
  const { value, type, path } = meaning(scope, node.first);
  if (value !== undefined) return { value: memberOf(scope, node, value, value.type) };
  if (path !== undefined) {
    const found = qualifiedType(program, [...path, name]);
    return found === undefined ? { path: [...path, name] } : { type: checkVisible(program, scope, node, found) };
  }
  const [field, nested] = [findField(scope, type, name), nestedType(program, type, name)];
  if (field && mayUse(scope, field, type)) return { value: fieldValue(scope, node, field) };
  if (nested !== undefined) return { type: checkVisible(program, scope, node, nested) };
  if (field) refuseAccess(node, field);
  if (program.isIncomplete(type)) throw new Reported();
  return refuseUnknown(program, scope, node.last, [node.first.text, name], "variable");
}

export function nameValue(scope: Scope, node: Node): Value {
  const { value, path } = meaning(scope, node);
  return value ?? refuseUnknown(scope.program, scope, node, path ?? [node.text], "variable");
}

/** The left side of an assignment, or the operand of `++`. */
export function assignable(scope: Scope, target: Node): Value {
  const node = target.bare;
  const value = expression(scope, node);
  const { tree } = value;
  if (tree.kind === "element") return value;
  if (tree.kind !== "local" && tree.kind !== "field" && tree.kind !== "length")
    node.refuse("unexpected type: a variable is required, not a value");
  // Whether a blank final is assigned just once is a question of flow.
  const mayAssign = (field: Field): boolean =>
    isDirect(node) &&
    field.owner === scope.model &&
    !field.initializer &&
    scope.method?.node.name !== "MethodDeclaration" &&
    field.isStatic === scope.isStatic;
  const named = scope.facts.variables.get(node);
  const isFinal = named
    ? "owner" in named && named.isFinal && !mayAssign(named)
    : tree.kind !== "field" || tree.isStatic;
  if (isFinal || value.constant !== undefined)
    node.refuse(`cannot assign a value to final variable ${(node.last ?? node).text}`);
  return value;
}
