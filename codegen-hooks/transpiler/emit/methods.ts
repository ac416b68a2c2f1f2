// Methods.
import type { Class, Method } from "../tree/declarations.js";
import { OBJECT, signatureOf, STATIC_INITIALIZER } from "../tree/keys.js";
import { invokeMethod } from "./calls.js";
import type { Context } from "./Context.js";
import { braced } from "./lines.js";
import { declareParameters, displayName, openAnnotation } from "./parameters.js";
import { Scope } from "./Scope.js";
import { TypeScope } from "./signatures.js";
import { body } from "./statements.js";

/** The statement that initializes a class, if it has anything to wait for. */
export function initializing(context: Context, owner: Class): string[] {
  return owner.initializedAfter ? [`${context.names.ofClass(owner)}.$init();`] : [];
}

/** Whether JavaScript's callers reach the method itself, and not through a facade. */
function isEntry(context: Context, method: Method): boolean {
  const isPlain = context.names.of(method).code === context.hooks.propertyName(method.name);
  return context.hasFacades && isPlain && (method.access === "public" || method.access === "protected");
}

/** Only code that has initialized the class reaches a private method, but for that of the classes in and around it. */
function initializes(context: Context, owner: Class, { isStatic, access, name }: Method): boolean {
  const isSealed =
    access === "private" && owner.kind !== "interface" && context.program.unitOf(owner).classes.length === 1;
  return isStatic === true && name !== STATIC_INITIALIZER && !isSealed;
}

function head(scope: Scope, method: Method, name: string, list: string, result: string): string {
  const modifiers =
    (method.access === "private" ? scope.context.typed("private ") : "") + (method.isStatic ? "static " : "");
  return `${modifiers}${name}${scope.types.declaration(method.typeParameters)}(${list})${result}`;
}

/** The runtime's own method may promise TypeScript more than `Object`, as `clone` does. */
function declaredResult({ names }: Context, method: Method): string | undefined {
  const isOpen = method.result === OBJECT && names.families.of(method)?.roots.size;
  return method.genericResult ?? (isOpen ? "?" : undefined);
}

/** Like `<T>(a: T, b: int): T`, as JavaScript's callers see a method through a class. */
export function signature(context: Context, method: Method, through: Class, isOpen: boolean): string {
  const types = TypeScope.of(context, context.program.ownerOf(method), method, through);
  const list = method.parameters.map((variable, i) => {
    const name = variable.code ?? (variable.name === "_" ? `_$${i}` : context.hooks.variableName(variable.name));
    return name + (isOpen ? openAnnotation(context, types, variable) : types.ofVariable(variable));
  });
  return `${types.declaration(method.typeParameters)}(${list.join(", ")})${types.annotation(method.result, declaredResult(context, method))}`;
}

function mainForm(context: Context, owner: Class, method: Method): string[] {
  const { hooks } = context;
  const { code, words } = context.names.of(method);
  const scope = new Scope(context, owner, method);
  scope.frame = { result: method.result, returnsWords: words !== undefined };
  const checkedAs = words === undefined && isEntry(context, method) ? displayName(owner, method) : undefined;
  let list = "";
  const lines = hooks.inFunction(() => {
    const parameters = declareParameters(scope, method.parameters, { asWords: words !== undefined, checkedAs });
    list = parameters.list;
    const first = initializes(context, owner, method) ? initializing(context, owner) : [];
    if (method.body !== undefined) return [...parameters.unpacking, ...first, ...body(scope, method.body)];
    return [`throw ${scope.unsupported(method.at, "native methods are not supported").code};`];
  });
  const result = words !== undefined && method.result === "long" ? "int" : method.result;
  return braced(
    head(scope, method, words ?? code, list, scope.types.annotation(result, declaredResult(context, method))),
    lines,
  );
}

/** The form that code outside the program calls, with an `Int64` for each `long`. */
function objectForm(context: Context, owner: Class, method: Method): string[] {
  const { hooks } = context;
  const scope = new Scope(context, owner, method);
  const checkedAs = isEntry(context, method) ? displayName(owner, method) : undefined;
  let list = "";
  const lines = hooks.inFunction(() => {
    const parameters = declareParameters(scope, method.parameters, { checkedAs });
    list = parameters.list;
    const call = invokeMethod(
      scope,
      method,
      parameters.values,
      method.isStatic ? undefined : scope.fixed(owner.type, "this"),
    );
    return [
      ...parameters.unpacking,
      ...(method.result === "void" ? hooks.statements(call) : hooks.returnStatements(method.result, call)),
    ];
  });
  const result = scope.types.annotation(method.result, declaredResult(context, method));
  return braced(head(scope, method, context.names.of(method).code, list, result), lines);
}

/** Whether the class has it in TypeScript. Every object has `Object`'s methods, so no interface may demand them. */
export function isDeclared(context: Context, owner: Class, method: Method): boolean {
  const roots = [...(context.names.families.of(method)?.roots.keys() ?? [])];
  const isOfObject = owner.kind === "interface" && roots.some((key) => signatureOf(key).owner === OBJECT);
  return !isOfObject && !method.isStatic;
}

function abstractMethod(context: Context, owner: Class, method: Method): string[] {
  if (!context.isTyped || !isDeclared(context, owner, method)) return [];
  const text = context.names.of(method).code + signature(context, method, owner, isEntry(context, method));
  return [`${owner.kind === "interface" ? "" : "abstract "}${text};`];
}

export function isAbstract({ body, isNative }: Method): boolean {
  return body === undefined && !isNative;
}

export function methodLines(context: Context, owner: Class, method: Method): string[] {
  if (isAbstract(method)) return abstractMethod(context, owner, method);
  const lines = context.from(owner, method.at, mainForm(context, owner, method));
  const hasBoth = context.hasFacades && context.names.of(method).words !== undefined && method.access !== "private";
  return hasBoth ? [...objectForm(context, owner, method), "", ...lines] : lines;
}
