// Method calls and `new`.
import type { Fragment } from "../../hooks/index.js";
import { EQUALS } from "../passes/equality.js";
import type { Call, Expression, Invocation, New } from "../tree/code.js";
import type { Class, Method } from "../tree/declarations.js";
import { isPrimitive, OBJECT, signatureOf } from "../tree/keys.js";
import type { Key, Type } from "../tree/types.js";
import { converted, convertedValue, expression } from "./expressions.js";
import { holderOf, receiverOf } from "./places.js";
import type { Scope } from "./Scope.js";
import { anyArguments } from "./signatures.js";

export function argumentsOf(scope: Scope, { key, args, parameters }: Invocation): Fragment[] {
  const declared = scope.context.program.method(key)?.parameters.map(({ type }) => type) ?? signatureOf(key).parameters;
  return args.map((node, i) =>
    convertedValue(scope, converted(scope, node, parameters?.[i] ?? declared[i]), declared[i]),
  );
}

/** `args` are converted. An instance method needs a receiver. */
export function invokeMethod(scope: Scope, method: Method, args: readonly Fragment[], receiver?: Fragment): Fragment {
  const { hooks, context } = scope;
  const { words } = context.names.of(method);
  const code = context.names.calledBy(method);
  const owner = context.program.ownerOf(method);
  const holder = holderOf(scope, receiver ?? scope.fixed(owner.type, context.names.ofClass(owner)), method);
  const isOpaque = holder !== receiver && (receiver !== undefined || holder.code !== context.names.ofClass(owner));
  // TypeScript takes no type arguments for a method of `any`, which much else may be too.
  const isGeneric = method.typeParameters.length > 0;
  const name = (words ?? code) + (method.isStatic && !isOpaque ? anyArguments(context, method.typeParameters) : "");
  const target = isGeneric && !method.isStatic && !isOpaque ? hooks.assumeType(holder.type, holder, "?") : holder;
  return hooks.invoke({ code: name, result: method.result, words: words !== undefined }, args, target);
}

/** The key of `Object`'s method, for one that an interface declares again and its classes need not. */
function keyInObject(scope: Scope, method: Method): Key | undefined {
  const keys = method.body === undefined ? (scope.context.names.families.of(method)?.roots.keys() ?? []) : [];
  return [...keys].find((key) => signatureOf(key).owner === OBJECT);
}

function superCall(scope: Scope, node: Call, superType: Type): Fragment {
  const { hooks, context } = scope;
  const args = argumentsOf(scope, node);
  const method = context.program.method(node.key);
  const member = method ? undefined : hooks.lookUp(node.key, superType);
  const { owner, result } = signatureOf(node.key);
  const isOfInterface = hooks.findClass(owner)?.kind === "interface";
  const property = method ? context.names.of(method).code : !member?.isFunction && member?.property;
  if (isOfInterface && property && hooks.findClass(superType)?.kind === "interface") {
    const code = `${hooks.classCode(member?.owner ?? owner)}.prototype.${property}`;
    const callee = context.isTyped ? `(${code} as any).call` : `${code}.call`;
    return hooks.invoke({ code: callee, result }, [scope.fixed(owner, scope.self), ...args]);
  }
  const above = scope.fixed(superType, "super");
  if (method === undefined) return hooks.resolved(node.key, args, above);
  const { code, words } = context.names.of(method);
  const name = (words ?? code) + anyArguments(context, method.typeParameters);
  return hooks.invoke({ code: name, result, words: words !== undefined }, args, above);
}

function runtimeCall(scope: Scope, key: Key, args: Fragment[], receiver: Fragment): Fragment {
  const { name, parameters } = signatureOf(key);
  // A class of the program may have given the plain name to a facade.
  const mayBeOwn =
    scope.hooks.findClass(receiver.type)?.kind === "interface" || scope.context.program.classes.has(receiver.type);
  const isEquals = name === "equals" && parameters.join() === OBJECT && mayBeOwn;
  return scope.hooks.resolved(
    isEquals ? EQUALS : key,
    args,
    isEquals ? scope.hooks.assumeType(OBJECT, receiver) : receiver,
  );
}

export function methodCall(scope: Scope, node: Call): Fragment {
  const { hooks, context } = scope;
  const method = context.program.method(node.key);
  if (node.isStatic) {
    const ignored = node.receiver && expression(scope, node.receiver);
    const args = argumentsOf(scope, node);
    const call = method ? invokeMethod(scope, method, args) : hooks.resolved(node.key, args);
    return ignored ? hooks.thereafter(ignored, call) : call;
  }
  if (node.superType !== undefined) return superCall(scope, node, node.superType);
  const receiver = receiverOf(scope, node.receiver as Expression, signatureOf(node.key).owner);
  const args = argumentsOf(scope, node);
  if (method === undefined) return runtimeCall(scope, node.key, args, receiver);
  const key = keyInObject(scope, method);
  if (key === undefined) return invokeMethod(scope, method, args, receiver);
  const value = runtimeCall(scope, key, args, receiver);
  return isPrimitive(method.result) || value.type === method.result
    ? value
    : hooks.assumeType(method.result, value, "?");
}

/** `args` are converted. */
export function instantiate(scope: Scope, constructor: Method, args: readonly Fragment[]): Fragment {
  const { hooks, context } = scope;
  const owner: Class = context.program.ownerOf(constructor);
  const name = context.names.ofClass(owner);
  const isNative = context.constructionOf(owner).style === "native";
  const parameters = isNative ? owner.typeParameters : [...owner.typeParameters, ...constructor.typeParameters];
  const isHidden = isNative && context.isTyped && constructor.access === "private" && owner !== scope.owner;
  const callee = isNative ? `new ${name}` : `${name}.${context.names.of(constructor).factory}`;
  const code = isHidden
    ? `new (${name} as any)`
    : callee + anyArguments(context, [...new Map(parameters.map((each) => [each.name, each])).values()]);
  const made = hooks.assumeNonNull(hooks.invoke({ code, result: owner.type }, args));
  // The constructor initializes the class too, but Java does so before it evaluates the arguments.
  const first = args.some(({ constant }) => constant === undefined) ? scope.initialization(owner) : undefined;
  return first === undefined ? made : hooks.thereafter(first, made);
}

export function creation(scope: Scope, node: New): Fragment {
  const args = argumentsOf(scope, node);
  const constructor = scope.context.program.method(node.key);
  return constructor ? instantiate(scope, constructor, args) : scope.hooks.resolved(node.key, args);
}
