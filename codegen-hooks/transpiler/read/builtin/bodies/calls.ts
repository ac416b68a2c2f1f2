// Method calls and `new`: which methods a name may mean, and the type of the result.
import type { JavaType, Member } from "../../../../hooks/index.js";
import type { Call, ConstructorCall, New } from "../../../tree/code.js";
import { attempt, each, required } from "../attempt.js";
import { describeAccess, isAccessible, isMemberOf } from "../model/access.js";
import { signatureOf } from "../../../tree/keys.js";
import { isMethod } from "../model/members.js";
import { enclosing, lineage, type Method, runtimeBase, sameParameters } from "../model/model.js";
import { refuseUnknown } from "../model/typeNames.js";
import { type Node, Reported } from "../syntax/Node.js";
import { isProper, type Solution } from "../types/Inference.js";
import { isArray, isPrimitive, isReference, OBJECT, raw, shown, unboxed } from "../types/spelling.js";
import { expression } from "./expressions.js";
import { checkSupported, meaning, self, staticImports } from "./names.js";
import { type Choice, choose, invocation, solved } from "./overloads.js";
import type { Scope } from "./Scope.js";
import type { Value } from "./Value.js";

type Candidate = Method | Member;

const ARRAY_CLONE = "java/lang/Object.clone()Ljava/lang/Object;";
const GET_CLASS = "java/lang/Object.getClass()Ljava/lang/Class;";

function isOwn(candidate: Candidate): candidate is Method {
  return "node" in candidate;
}

function isStatic(candidate: Candidate): boolean {
  return isOwn(candidate) ? candidate.isStatic : candidate.kind === "static";
}

/** The methods that a type declares or inherits under a name. */
function methodsOf(scope: Scope, type: JavaType, name: string): Candidate[] {
  const { program, hooks, types } = scope;
  const all = types.components(type).flatMap((part): Candidate[] => {
    const site = program.classes.get(part);
    const own = lineage(site).flatMap(({ methods }) => methods.get(name) ?? []);
    // A static method of an interface is not inherited.
    const inRuntime = hooks
      .members(site ? runtimeBase(site) : types.capture(part), name)
      .filter(
        (each) => isMethod(each) && !(isStatic(each) && each.owner !== raw(part) && types.isInterface(each.owner)),
      );
    return [...own.filter((method) => site && isMemberOf(method, site)), ...inRuntime];
  });
  const isReplaced = (candidate: Candidate, i: number): boolean =>
    all.slice(0, i).some((nearer) => sameParameters(nearer, candidate));
  return all.filter((candidate, i) => !isReplaced(candidate, i));
}

/** `receiver` is the type of the object, unless that is `this` or `super`. */
function mayCall(scope: Scope, candidate: Candidate, receiver?: JavaType): boolean {
  const object = receiver === undefined || isStatic(candidate) ? undefined : scope.types.erase(receiver);
  if (isOwn(candidate)) return isAccessible(candidate, scope, object ? scope.program.classes.get(object) : undefined);
  const isBelow = (type: JavaType, above: JavaType): boolean => scope.types.lineage(type).includes(above);
  const mayUse = (user: JavaType): boolean => isBelow(user, candidate.owner) && isBelow(object ?? user, user);
  return !candidate.isProtected || enclosing(scope.model).some(({ type }) => mayUse(type));
}

function chooseAmong(
  scope: Scope,
  node: Node,
  name: string,
  candidates: readonly Candidate[],
  args: readonly Value[],
  isAllowed: (candidate: Candidate) => boolean,
): Choice<Candidate> {
  if (candidates.some((candidate) => isOwn(candidate) && candidate.isBroken)) throw new Reported();
  const visible = candidates.filter(isAllowed);
  const [first] = candidates;
  if (visible.length === 0) node.refuse(isOwn(first) ? describeAccess(name, first) : `${name} has protected access`);
  // Nothing tells whether a member that the runtime leaves out takes varargs.
  const widened = visible.map((each) =>
    !isOwn(each) && each.kind === undefined ? { ...each, varargs: isArray(each.parameters.at(-1) ?? "") } : each,
  );
  const choice = choose(scope, node, name, widened, args);
  if (!isOwn(choice.callee)) checkSupported(node, choice.callee);
  return choice;
}

function argumentsOf(scope: Scope, node: Node): Value[] {
  return each(node.get("ArgumentList").children, (argument) => expression(scope, argument));
}

/** `tree` gets its type and its arguments here, and again if a target changes what is inferred. */
function resultOf(
  scope: Scope,
  node: Node,
  choice: Choice<Candidate>,
  args: readonly Value[],
  tree: Call | New,
): Value {
  const { callee, inference } = choice;
  const solution = solved(node, choice);
  // Where a raw argument stands for a generic one, the result is erased.
  const result = inference.isUnchecked ? scope.types.erase(solution(choice.result)) : choice.result;
  const settle = (solution: Solution): void => {
    delete tree.parameters;
    Object.assign(tree, invocation(scope, node, choice, args, solution), { type: scope.types.erase(solution(result)) });
  };
  settle(solution);
  const open = isProper(result) ? undefined : { inference, result: scope.types.capture(result), settle };
  return { node, type: solution(result), tree, open, isPlain: isPrimitive(unboxed(callee.result)) };
}

function callOf(node: Node, { callee }: Choice<Candidate>, receiver?: Value): Call {
  return {
    kind: "call",
    type: callee.result,
    at: node.get("MethodName").at,
    ...(isStatic(callee) && { isStatic: true }),
    ...(receiver && { receiver: receiver.tree }),
    key: callee.key,
    args: [],
  };
}

function refuseStatic(nameNode: Node): never {
  return nameNode.refuse(`non-static method ${nameNode.text} cannot be referenced from a static context`);
}

function importedMethods(scope: Scope, nameNode: Node): Candidate[] {
  const groups = staticImports(scope, nameNode).map((types) =>
    types.flatMap((type) =>
      methodsOf(scope, type, nameNode.text).filter((each) => isStatic(each) && mayCall(scope, each)),
    ),
  );
  const found = groups.find((group) => group.length > 0) ?? [];
  return [...new Map(found.map((each) => [each.key, each])).values()];
}

function unqualifiedCall(scope: Scope, node: Node, nameNode: Node): Value {
  const [name, args] = [nameNode.text, argumentsOf(scope, node)];
  const home = enclosing(scope.model).find(
    ({ type }) => scope.program.isIncomplete(type) || methodsOf(scope, type, name).length > 0,
  );
  const candidates = home === undefined ? importedMethods(scope, nameNode) : methodsOf(scope, home.type, name);
  if (candidates.length === 0) refuseUnknown(scope.program, scope, nameNode, [name], "method");
  if (home && scope.program.isIncomplete(home.type)) throw new Reported();
  const choice = chooseAmong(scope, nameNode, name, candidates, args, () => true);
  if (!isStatic(choice.callee) && home !== scope.model) refuseStatic(nameNode);
  const receiver = isStatic(choice.callee) ? undefined : self(scope, nameNode);
  return resultOf(scope, node, choice, args, callOf(node, choice, receiver));
}

function qualifiedCall(scope: Scope, node: Node, nameNode: Node): Value {
  const { program, types } = scope;
  const [name, isSuper] = [nameNode.text, node.first.name === "super"];
  const target = attempt(node.first, () => {
    const { value, type, path } = isSuper ? { value: self(scope, node.first) } : meaning(scope, node.first);
    return value ?? type ?? refuseUnknown(program, scope, node.first, path ?? [], "variable or class");
  });
  const args = argumentsOf(scope, node);
  const owner = required(target);
  const [written, receiver] = typeof owner === "string" ? [owner, undefined] : [owner.type, owner];
  const type = isSuper ? scope.model.superclass : written;
  if (!isReference(type) || type === "null") nameNode.refuse(`${type} cannot be dereferenced`);
  if (receiver && isArray(types.erase(type)) && name === "clone" && args.length === 0) {
    const tree = { kind: "call", type: types.erase(type), at: nameNode.at, key: ARRAY_CLONE } as const;
    return { node, type, tree: { ...tree, receiver: receiver.tree, args: [] } };
  }
  if (program.isIncomplete(written)) throw new Reported();
  const candidates = methodsOf(scope, type, name);
  if (candidates.length === 0) nameNode.refuse(`cannot find symbol: ${shown(type)} has no supported method ${name}`);
  const isAllowed = (candidate: Candidate): boolean => mayCall(scope, candidate, isSuper ? undefined : type);
  let choice = chooseAmong(scope, nameNode, name, candidates, args, isAllowed);
  const { callee } = choice;
  if (!isStatic(callee) && receiver === undefined) refuseStatic(nameNode);
  if (isSuper && isOwn(callee) && callee.node.hasModifier("abstract"))
    nameNode.refuse(`abstract method ${name} cannot be accessed directly`);
  // The result must not rest on a guess at the type arguments of an inherited generic class.
  if (!isOwn(callee) && !isStatic(callee) && isReference(callee.result) && callee.owner !== OBJECT)
    types.argumentsAs(type, callee.owner);
  if (callee.key === GET_CLASS) choice = { ...choice, result: `java.lang.Class<? extends ${types.erase(type)}>` };
  return resultOf(scope, node, choice, args, {
    ...callOf(node, choice, receiver),
    ...(isSuper && { superType: type }),
  });
}

export function methodCall(scope: Scope, node: Node): Value {
  const nameNode = node.get("MethodName");
  node.find("TypeArguments")?.refuseBeyond("explicit type arguments are not supported");
  if (node.children[1].name === "super") node.refuseBeyond("a qualified this or super is not supported");
  return node.first === nameNode ? unqualifiedCall(scope, node, nameNode) : qualifiedCall(scope, node, nameNode);
}

/** Each has the type that it makes as its result. With `infers`, the type arguments of the class are its own. */
function constructorsOf({ program, hooks, types }: Scope, type: JavaType, infers: boolean): Candidate[] {
  const isRaw = !infers && types.parameterCount(type) > 0 && type === raw(type);
  const all: readonly Candidate[] = program.classes.get(type)?.constructors ?? hooks.members(type, "<init>");
  if (infers) return [...all];
  return all.map((each) => ({ ...each, result: type, ...(isRaw && { parameters: signatureOf(each.key).parameters }) }));
}

function chooseConstructor(
  scope: Scope,
  node: Node,
  type: JavaType,
  args: readonly Value[],
  use: "new" | "diamond" | "delegate",
): Choice<Candidate> {
  const candidates = constructorsOf(scope, type, use === "diamond");
  if (candidates.length === 0) node.refuse(`${shown(type)} has no supported constructor`);
  const isAllowed = (each: Candidate): boolean => mayCall(scope, each, use === "delegate" ? undefined : type);
  return chooseAmong(scope, node, scope.program.classes.get(type)?.name ?? shown(type), candidates, args, isAllowed);
}

export function creation(scope: Scope, node: Node): Value {
  if (node.first.name !== "new") node.refuseBeyond("inner classes are not supported");
  node.find("ClassBody")?.refuseBeyond("anonymous classes are not supported");
  node.find("TypeArguments")?.refuseBeyond("explicit type arguments are not supported");
  const written = node.children[node.children.length - 2];
  const found = attempt(written, () => scope.type(written));
  const args = argumentsOf(scope, node);
  const type = required(found);
  const model = scope.program.classes.get(type);
  const isAbstract = model ? model.node.hasModifier("abstract") : scope.hooks.findClass(raw(type))?.kind !== "concrete";
  if (isAbstract) node.refuse(`${model?.name ?? shown(type)} is abstract; cannot be instantiated`);
  if (/^[^<]*<(\?|[^<]*,\?)/.test(type)) written.refuse("a wildcard cannot be instantiated");
  const isDiamond = written.name === "GenericType" && written.last.children.length === 0;
  const choice = chooseConstructor(scope, node, type, args, isDiamond ? "diamond" : "new");
  // Only an inferred class is erased by a raw argument.
  if (!isDiamond) choice.inference.isUnchecked = false;
  return resultOf(scope, node, choice, args, { kind: "new", type, at: node.at, key: choice.callee.key, args: [] });
}

/** The `this(...)` or `super(...)` of a constructor, which is implicit if there is no `call`. */
export function delegation(scope: Scope, constructor: Method, call: Node | undefined): ConstructorCall {
  const { model } = scope;
  const node = call ?? constructor.node;
  call?.find("TypeArguments")?.refuseBeyond("explicit type arguments are not supported");
  if (call !== undefined && call.children.length > 2) call.refuseBeyond("a qualified this or super is not supported");
  scope.isStatic = true;
  const given = attempt(node, () => (call ? argumentsOf(scope, call) : []));
  scope.isStatic = false;
  const isThis = call?.first.name === "this";
  if (model.isIncomplete && !isThis) throw new Reported();
  const choice = chooseConstructor(scope, node, isThis ? model.type : model.superclass, required(given), "delegate");
  const { at } = constructor.node.find("ConstructorBody") ?? node;
  const span = call?.span ?? { at, end: at };
  return {
    kind: "constructorCall",
    ...span,
    ...invocation(scope, node, choice, required(given), solved(node, choice)),
  };
}
