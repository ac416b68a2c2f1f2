// Method calls and `new`. The hooks choose the overload; this finds the candidates.
import type { Fragment, JavaType, Member } from "../../../../hooks/index.js";
import { attempt, each, required } from "../attempt.js";
import { sameParameters } from "../model/members.js";
import { type ClassModel, enclosing, lineage, type Method, OBJECT } from "../model/model.js";
import { refuseUnknown } from "../model/typeNames.js";
import { type Node, Reported } from "../syntax/Node.js";
import { expression } from "./expressions.js";
import { inlined } from "./inlining.js";
import { initialization, isAccessible, meaning, noteDereference, staticImports } from "./names.js";
import type { Scope } from "./Scope.js";

type Candidate = Method | Member;

function isOwn(candidate: Candidate): candidate is Method {
  return "node" in candidate;
}

function isStatic(candidate: Candidate): boolean {
  return isOwn(candidate) ? candidate.isStatic : candidate.kind === "static";
}

/** The methods that a type has under a name, without those that are overridden. */
function candidatesIn(scope: Scope, type: JavaType, name: string): Candidate[] {
  const own = lineage(scope.program.classes.get(type)).flatMap(({ methods }, depth) =>
    (methods.get(name) ?? []).filter((method) => depth === 0 || !method.isPrivate),
  );
  const all: Candidate[] = [...own, ...scope.hooks.members(type, name).filter(({ key }) => key.includes("("))];
  return all.filter(
    (candidate) => (own.find((method) => sameParameters(method, candidate)) ?? candidate) === candidate,
  );
}

export function argumentsOf(scope: Scope, node: Node): Fragment[] {
  return each(node.get("ArgumentList").children, (argument) => expression(scope, argument));
}

export function choose<T extends Candidate>(
  scope: Scope,
  node: Node,
  name: string,
  candidates: readonly T[],
  args: readonly Fragment[],
): { overload: T; args: Fragment[] } {
  if (candidates.some((candidate) => isOwn(candidate) && candidate.isBroken)) throw new Reported();
  const visible = candidates.filter((candidate) => !isOwn(candidate) || isAccessible(scope, candidate));
  if (visible.length === 0) node.refuse(`${name} has private access`);
  const chosen = scope.hooks.resolve(name, visible, args);
  // An array among spelled-out varargs is an element, and keeps its type.
  const passed = isOwn(chosen.overload) ? chosen.overload.parameters : [];
  passed.forEach((type, i) => {
    const isWhole = args.length === passed.length || i < passed.length - 1;
    if (isWhole && scope.hooks.isSubtype(args[i].type, type))
      scope.program.arrayStores.noteConversion(args[i].type, type);
  });
  return chosen;
}

/** `args` are converted. An instance method needs a receiver. */
export function invokeMethod(scope: Scope, method: Method, args: readonly Fragment[], receiver?: Fragment): Fragment {
  const name = method.wordsCode ?? method.code;
  const callee = { result: method.result, words: method.wordsCode !== undefined };
  if (!method.isStatic)
    return inlined(scope, method, args, receiver) ?? scope.hooks.invoke({ ...callee, code: name }, args, receiver);
  const call =
    inlined(scope, method, args) ?? scope.hooks.invoke({ ...callee, code: `${method.owner.code}.${name}` }, args);
  return receiver === undefined ? call : scope.hooks.thereafter(receiver, call);
}

function unqualifiedCall(scope: Scope, nameNode: Node, args: readonly Fragment[]): Fragment {
  const name = nameNode.text;
  const home = enclosing(scope.owner).find(({ type }) => candidatesIn(scope, type, name).length > 0);
  const imported = (): Candidate[] => {
    const [named, onDemand] = staticImports(scope, name).map((types) =>
      types.flatMap((type) => candidatesIn(scope, type, name).filter(isStatic)),
    );
    return [...named, ...onDemand.filter((candidate) => !named.some((other) => sameParameters(other, candidate)))];
  };
  const candidates = home === undefined ? imported() : candidatesIn(scope, home.type, name);
  if (candidates.length === 0) refuseUnknown(scope.program, scope.owner, nameNode, [name], "method");
  const chosen = choose(scope, nameNode, name, candidates, args);
  const { overload } = chosen;
  if (!isStatic(overload) && home !== scope.owner)
    nameNode.refuse(`non-static method ${name} cannot be referenced from a static context`);
  const receiver = isStatic(overload) ? undefined : scope.self(nameNode);
  if (isOwn(overload)) return invokeMethod(scope, overload, chosen.args, receiver);
  return scope.hooks.call(receiver ?? overload.owner, name, args);
}

export function methodCall(scope: Scope, node: Node): Fragment {
  const nameNode = node.get("MethodName");
  const name = nameNode.text;
  node.find("TypeArguments")?.refuse("explicit type arguments are not supported");
  if (node.first === nameNode) return unqualifiedCall(scope, nameNode, argumentsOf(scope, node));
  if (node.children[1].name === "super") node.refuse("a qualified this or super is not supported");
  const isSuper = node.first.name === "super";
  const target = attempt(node.first, () => {
    const { value, type, path } = isSuper ? { value: scope.self(node.first, "super") } : meaning(scope, node.first);
    return value ?? type ?? refuseUnknown(scope.program, scope.owner, node.first, path ?? [], "variable or class");
  });
  const args = argumentsOf(scope, node);
  const owner = required(target);
  const [type, receiver] = typeof owner === "string" ? [owner, undefined] : [owner.type, owner];
  const candidates = candidatesIn(scope, type, name);
  if (isSuper && type === OBJECT) nameNode.refuse(`super.${name} of Object is not supported`);
  const chosen = candidates.some(isOwn) ? choose(scope, nameNode, name, candidates, args) : undefined;
  if (!candidates.some(isStatic)) noteDereference(scope, node.first);
  if (chosen === undefined || !isOwn(chosen.overload)) {
    const isFromObject = isSuper && candidates.every((candidate) => !isOwn(candidate) && candidate.owner === OBJECT);
    if (isFromObject && candidates.length > 0) nameNode.refuse(`super.${name} of Object is not supported`);
    return required(attempt(nameNode, () => scope.hooks.call(owner, name, args)));
  }
  if (!chosen.overload.isStatic && receiver === undefined)
    nameNode.refuse(`non-static method ${name} cannot be referenced from a static context`);
  return invokeMethod(scope, chosen.overload, chosen.args, receiver);
}

export function instantiate(scope: Scope, node: Node, model: ClassModel, given: readonly Fragment[]): Fragment {
  const { hooks } = scope;
  if (model.node.hasModifier("abstract")) node.refuse(`${model.name} is abstract; cannot be instantiated`);
  const { overload, args } = choose(scope, node, model.name, model.constructors, given);
  const code = model.usesFactories ? `${model.code}.${overload.code}` : `new ${model.code}`;
  const made = hooks.assumeNonNull(hooks.invoke({ code, result: model.type }, args));
  // The constructor initializes the class too, but Java does so before it evaluates the arguments.
  const first = args.some(({ constant }) => constant === undefined) ? initialization(scope, model) : undefined;
  return first === undefined ? made : hooks.thereafter(first, made);
}

export function creation(scope: Scope, node: Node): Fragment {
  if (node.first.name !== "new") node.refuse("inner classes are not supported");
  node.find("ClassBody")?.refuse("anonymous classes are not supported");
  const typeNode = node.children[node.children.length - 2];
  const found = attempt(typeNode, () => scope.type(typeNode));
  const args = argumentsOf(scope, node);
  const type = required(found);
  const model = scope.program.classes.get(type);
  return model === undefined ? scope.hooks.construct(type, args) : instantiate(scope, node, model, args);
}
