// What a name stands for: a variable, a field, a class or a package.
import type { Constant, Fragment, JavaType } from "../../../../hooks/index.js";
import { attempt, required } from "../attempt.js";
import { type ClassModel, enclosing, type Field, lineage, type Method, shareTopLevel } from "../model/model.js";
import type { Program } from "../model/Program.js";
import { nestedType, qualifiedType, refuseUnknown, simpleType } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";
import { expression } from "./expressions.js";
import { isDirect, Scope, type Variable } from "./Scope.js";

export type Meaning =
  | { readonly value: Fragment; readonly type?: undefined; readonly path?: undefined }
  | { readonly value?: undefined; readonly type: JavaType; readonly path?: undefined }
  | { readonly value?: undefined; readonly type?: undefined; readonly path: readonly string[] };

/** The nodes that a constant expression is made of. */
const CONSTANT_PARTS =
  /(Literal|Op|Type|TypeName|^Identifier|^FieldAccess|^(Parenthesized|Binary|Unary|Ternary|Cast)Expression)$/;

/** The value of an expression in a field's initializer, if Java counts it as a constant. */
export function constantOf(program: Program, field: Field, node: Node, type?: JavaType): Constant | undefined {
  for (const part of node.descendants()) if (!CONSTANT_PARTS.test(part.name)) return undefined;
  const scope = new Scope(program, field.owner, field.isStatic, []);
  const translate = (): Fragment => {
    const value = expression(scope, node);
    return type === undefined ? value : program.hooks.convert(type, value);
  };
  return attempt(node, () => translate().constant);
}

export function fieldConstant(program: Program, field: Field): Constant | undefined {
  if (field.constant === undefined) {
    // Set first, so that a field that depends on itself is no constant.
    field.constant = null;
    const { isFinal, initializer, type } = field;
    if (isFinal && initializer && type) field.constant = constantOf(program, field, initializer, type) ?? null;
  }
  return field.constant ?? undefined;
}

export function isAccessible(scope: Scope, member: Field | Method): boolean {
  return !member.isPrivate || shareTopLevel(scope.owner, member.owner);
}

/** The call that initializes a class, unless this code can only run once that has begun. */
export function initialization(scope: Scope, model: ClassModel): Fragment | undefined {
  if (!model.isLazy || lineage(scope.owner).includes(model)) return undefined;
  return scope.hooks.invoke({ code: `${model.code}.$init`, result: "void" }, []);
}

function findField(model: ClassModel | undefined, name: string): Field | undefined {
  return lineage(model)
    .find(({ fields }) => fields.has(name))
    ?.fields.get(name);
}

/** An initializer may assign a later field by its simple name, but not read it. */
function isForwardReference(scope: Scope, node: Node, field: Field): boolean {
  if (node.name !== "Identifier" || scope.method || field.owner !== scope.owner || field.isStatic !== scope.isStatic)
    return false;
  const isInConstructor = field.owner.constructors.some(
    (each) => each.node !== field.owner.node && each.node.from < node.from && node.to < each.node.to,
  );
  return (
    node.from < field.node.to && !isInConstructor && !/^\s*=(?!=)/.test(node.file.text.slice(node.to, node.to + 80))
  );
}

/** `object` is absent for a simple name, or one that starts with a class. */
export function fieldValue(scope: Scope, node: Node, field: Field, object?: Fragment): Fragment {
  const { hooks, program } = scope;
  scope.facts.variables.set(node, field);
  const type = required(field.type);
  if (!isAccessible(scope, field)) node.refuse(`${field.name} has private access in ${field.owner.name}`);

  if (isForwardReference(scope, node, field)) node.report("illegal forward reference");
  const constant = fieldConstant(program, field);
  if (!field.isStatic) {
    const isOwn = node.name === "Identifier" && lineage(scope.owner).includes(field.owner);
    const owner =
      object ??
      (isOwn
        ? scope.self(node)
        : node.refuse(`non-static variable ${field.name} cannot be referenced from a static context`));
    if (constant === undefined) return hooks.property(owner, type, field.code);
    // Java inlines a constant, so it has its value even before the field does.
    const literal = hooks.constant(type, constant);
    if (object !== undefined) return hooks.thereafter(hooks.requireNonNull(object), literal);
    return field.isEager ? scope.namedConstant(type, `${owner.code}.${field.code}`, constant) : literal;
  }
  const code = `${field.owner.code}.${field.code}`;
  const first = initialization(scope, field.owner);
  const holder = hooks.expression(field.owner.type, field.owner.code, { fixed: true, nonNull: true });
  if (constant !== undefined) {
    const value = scope.namedConstant(type, code, constant);
    return object === undefined ? value : hooks.thereafter(object, value);
  }
  const isFixedArray = field.isFinal && field.isEager && field.initializer?.name.startsWith("Array");
  if (isFixedArray && !first && !object) return hooks.expression(type, code, { fixed: true, nonNull: true });
  return hooks.property(object === undefined ? holder : hooks.thereafter(object, holder), type, field.code, first);
}

function staticField(scope: Scope, node: Node, type: JavaType, name: string): Fragment | undefined {
  const field = findField(scope.program.classes.get(type), name);
  if (field !== undefined) return fieldValue(scope, node, field);
  if (!scope.hooks.members(type, name).some(({ key }) => !key.includes("("))) return undefined;
  const value = scope.hooks.field(type, name);
  return value.constant !== undefined && scope.inlinesConstants
    ? scope.hooks.constant(value.type, value.constant)
    : value;
}

/** The classes whose static members of this name are imported: by name if there are such, and else on demand. */
export function staticImports(scope: Scope, name: string): JavaType[][] {
  const imports = scope.owner.unit.imports.filter(({ isStatic }) => isStatic);
  const named = imports.filter(({ path, isWildcard }) => !isWildcard && path[path.length - 1] === name);
  const groups = [
    named.map(({ path }) => path.slice(0, -1)),
    imports.filter(({ isWildcard }) => isWildcard).map(({ path }) => path),
  ];
  return groups.map((paths) => [...new Set(paths.flatMap((path) => qualifiedType(scope.program, path) ?? []))]);
}

export function variableValue(scope: Scope, node: Node, variable: Variable): Fragment {
  scope.facts.variables.set(node, variable);
  return scope.read(variable);
}

function simpleName(scope: Scope, node: Node): Meaning {
  const name = node.text;
  const variable = scope.find(name);
  if (variable !== undefined) {
    const value = variableValue(scope, node, variable);
    if (variable.actualElement) scope.program.arrayStores.noteConversion(`${variable.actualElement}[]`, value.type);
    return { value };
  }
  for (const model of enclosing(scope.owner)) {
    const field = findField(model, name);
    if (field !== undefined) return { value: fieldValue(scope, node, field) };
  }
  for (const types of staticImports(scope, name)) {
    const values = types.flatMap((type) => staticField(scope, node, type, name) ?? []);
    if (values.length > 1) node.refuse(`reference to ${name} is ambiguous`);
    if (values.length === 1) return { value: values[0] };
  }
  const type = simpleType(scope.program, scope.owner, name);
  return type === undefined ? { path: [name] } : { type };
}

/** Notes that the statement fails unless this operand is non-null, so that later ones need not check it. */
export function noteDereference(scope: Scope, operand: Node): void {
  const variable = operand.name === "Identifier" ? scope.find(operand.text) : undefined;
  if (variable !== undefined) scope.dereferenced?.push(variable);
}

function memberOf(scope: Scope, node: Node, object: Fragment): Fragment {
  const name = node.last.text;
  const field = findField(scope.program.classes.get(object.type), name);
  const isLength = name === "length" && object.type.endsWith("[]");
  if (isLength || field?.isStatic === false) noteDereference(scope, node.first);
  if (isLength) return scope.hooks.arrayLength(object);
  if (field !== undefined) return fieldValue(scope, node, field, object);
  const value = staticField(scope, node, object.type, name) ?? node.last.refuse(`cannot find symbol: variable ${name}`);
  return scope.hooks.thereafter(object, value);
}

export function meaning(scope: Scope, node: Node): Meaning {
  if (node.name === "Identifier") return simpleName(scope, node);
  if (node.name !== "FieldAccess") return { value: expression(scope, node) };
  if (node.children.length > 2 || node.last.name === "this") node.refuse("a qualified this or super is not supported");
  const name = node.last.text;
  if (node.first.name === "super") {
    const field = findField(scope.owner.parent, name) ?? node.last.refuse(`cannot find symbol: variable ${name}`);
    return { value: fieldValue(scope, node, field, scope.self(node.first)) };
  }
  const { value, type, path } = meaning(scope, node.first);
  if (value !== undefined) return { value: memberOf(scope, node, value) };
  if (path !== undefined) {
    const found = qualifiedType(scope.program, [...path, name]);
    return found === undefined ? { path: [...path, name] } : { type: found };
  }
  const member = staticField(scope, node, type, name);
  if (member !== undefined) return { value: member };
  const nested = nestedType(scope.program, type, name);
  return nested === undefined
    ? refuseUnknown(scope.program, scope.owner, node.last, [node.first.text, name], "variable")
    : { type: nested };
}

export function nameValue(scope: Scope, node: Node): Fragment {
  const { value, path } = meaning(scope, node);
  return value ?? refuseUnknown(scope.program, scope.owner, node, path ?? [node.text], "variable");
}

/** The left side of an assignment, or the operand of `++`. */
export function assignable(scope: Scope, target: Node): Fragment {
  const node = target.bare;
  const value = expression(scope, node);
  if (node.name !== "Identifier" && node.name !== "FieldAccess") return value;
  const name = (node.last ?? node).text;
  // Whether a blank final is assigned just once is a question of flow.
  const mayAssign = (field: Field): boolean =>
    isDirect(node) &&
    field.owner === scope.owner &&
    !field.initializer &&
    !scope.method &&
    field.isStatic === scope.isStatic;
  const field = scope.facts.variables.get(node);
  const isConstant = value.constant !== undefined;
  if (isConstant || (field !== undefined && "owner" in field && field.isFinal && !mayAssign(field))) {
    node.refuse(`cannot assign a value to final variable ${name}`);
  }
  return value;
}
