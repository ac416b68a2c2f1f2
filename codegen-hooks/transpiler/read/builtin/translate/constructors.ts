// A class with one constructor gets JavaScript's. Otherwise each becomes a static factory, which makes the object or
// calls another factory, and a method that holds the rest of its body.
import type { Fragment } from "../../../../hooks/index.js";
import { attempt } from "../attempt.js";
import { checkConstructorFlow } from "../flow/check.js";
import { claimProperty, signatureSuffix } from "../model/members.js";
import { type ClassModel, type Method, OBJECT } from "../model/model.js";
import type { Program } from "../model/Program.js";
import type { Node } from "../syntax/Node.js";
import { argumentsOf, choose } from "./calls.js";
import { initializerLines, initializerNodes } from "./fields.js";
import { declareParameters, functionBody } from "./functions.js";
import { braced } from "./lines.js";
import { type Facts, Scope } from "./Scope.js";
import { sequence } from "./statements.js";

/** What runs a class's instance initializers, and what their translation learned. */
export interface InstanceInitializers {
  readonly facts: Facts;
  /** The method that holds them, if they need one. */
  readonly method?: string;
  readonly lines: string[];
}

interface Delegation {
  /** The program's constructor that it calls, if any. */
  readonly target?: Method;
  readonly args: Fragment[];
}

function explicitCall({ node }: Method): Node | undefined {
  const first = node.find("ConstructorBody")?.first;
  return first?.name === "ExplicitConstructorInvocation" ? first : undefined;
}

function delegation(scope: Scope, constructor: Method): Delegation {
  const { owner, node } = constructor;
  const call = explicitCall(constructor);
  if (call !== undefined && call.children.length > 2) call.refuse("a qualified this or super is not supported");
  scope.isStatic = true;
  const given = attempt(node, () => (call ? argumentsOf(scope, call) : []));
  scope.isStatic = false;
  const model = call?.first.name === "this" ? owner : owner.parent;
  const resolve = (): Delegation => {
    if (given === undefined) return { args: [] };
    if (model === undefined) return { args: scope.hooks.superArguments(owner.superclass, given) };
    const { overload, args } = choose(scope, call ?? node, model.name, model.constructors, given);
    return { target: overload, args };
  };
  return attempt(call ?? node, resolve) ?? { args: [] };
}

function restOfBody(scope: Scope, constructor: Method): string[] {
  const block = constructor.node.find("ConstructorBody");
  if (block === undefined) return [];
  return sequence(scope, block.children.slice(explicitCall(constructor) ? 1 : 0), block.from, block.to);
}

function scopeOf(program: Program, { owner, node }: Method): Scope {
  return new Scope(program, owner, false, node.all("ConstructorBody"));
}

function guard({ isLazy, code }: ClassModel): string[] {
  return isLazy ? [`${code}.$init();`] : [];
}

/** They go in a method of their own if several constructors run them. */
export function instanceInitializers(program: Program, model: ClassModel): InstanceInitializers {
  const scope = new Scope(program, model, false, initializerNodes(model, false));
  const lines = functionBody(scope, () => initializerLines(scope));
  if (lines.length === 0) return { facts: scope.facts, lines };
  if (!model.usesFactories)
    return { facts: scope.facts, lines: lines[0].startsWith("let ") ? braced("", lines) : lines };
  const method = claimProperty(program, model, false, "init$fields");
  return { facts: scope.facts, method, lines: braced(`${method}()${program.hooks.annotation("void")}`, lines) };
}

function nativeConstructor(program: Program, constructor: Method, initializers: InstanceInitializers): string[] {
  const { hooks } = program;
  const { owner } = constructor;
  const scope = scopeOf(program, constructor);
  const { list, unpacking } = declareParameters(scope, constructor, false);
  const lines = functionBody(scope, () => {
    const { target, args } = delegation(scope, constructor);
    if (target === constructor) constructor.node.report("recursive constructor invocation");
    const call =
      owner.superclass === OBJECT ? [] : hooks.statements(hooks.invoke({ code: "super", result: "void" }, args));
    return [...guard(owner), ...unpacking, ...call, ...initializers.lines, ...restOfBody(scope, constructor)];
  });
  checkConstructorFlow(scope.facts, constructor, initializers.facts);
  return lines.length === 0 && list === "" ? [] : braced(`constructor(${list})`, lines);
}

function factory(
  program: Program,
  constructor: Method,
  initializers: InstanceInitializers,
  targets: Map<Method, Method>,
): string[] {
  const { hooks } = program;
  const { owner } = constructor;
  const scope = scopeOf(program, constructor);
  const { list, unpacking, values } = declareParameters(scope, constructor, false);
  const rest = scope.block(() => functionBody(scope, () => restOfBody(scope, constructor)));
  const method =
    rest.length > 0 && claimProperty(program, owner, false, `init${signatureSuffix(program, constructor)}`);
  const lines = functionBody(scope, () => {
    const { target, args } = delegation(scope, constructor);
    if (target?.owner === owner) targets.set(constructor, target);
    // `this` is the class that is being made. It inherits the factories, and passes `new`'s arguments up.
    const { statements, code } = hooks.lower(
      hooks.invoke(
        { code: target?.owner.usesFactories ? `this.${target.code}` : "new this", result: owner.type },
        args,
      ),
    );
    const self = hooks.expression(owner.type, "$self", { fixed: true, nonNull: true });
    const call = (name: string, passed: Fragment[]): string[] =>
      hooks.statements(hooks.invoke({ code: name, result: "void" }, passed, self));
    return [
      ...guard(owner),
      ...unpacking,
      ...statements,
      `const $self = ${code}${program.isTyped && target?.owner === owner.parent && target ? ` as ${owner.code}` : ""};`,
      ...(initializers.method && target?.owner !== owner ? call(initializers.method, []) : []),
      ...(method ? call(method, values) : []),
      "return $self;",
    ];
  });
  checkConstructorFlow(scope.facts, constructor, initializers.facts);
  const made = braced(`static ${constructor.code}(${list})${hooks.annotation(owner.type)}`, lines);
  return method
    ? [...made, "", ...braced(`${method}(${list})${hooks.annotation("void")}`, [...unpacking, ...rest])]
    : made;
}

/** The lines of each constructor, by its node. An implicit constructor's node is the class. */
export function constructorLines(
  program: Program,
  model: ClassModel,
  initializers: InstanceInitializers,
): Map<Node, string[]> {
  const targets = new Map<Method, Method>();
  const lines = model.constructors.map((constructor): [Node, string[]] => {
    const translate = (): string[] =>
      model.usesFactories
        ? factory(program, constructor, initializers, targets)
        : nativeConstructor(program, constructor, initializers);
    return [
      constructor.node,
      constructor.node.find("TypeParameters") ? [] : (attempt(constructor.node, translate) ?? []),
    ];
  });
  for (const constructor of targets.keys()) {
    let reached: Method | undefined = constructor;
    for (let steps = 0; steps <= targets.size && reached !== undefined; steps++) reached = targets.get(reached);
    if (reached !== undefined) constructor.node.report("recursive constructor invocation");
  }
  return new Map(lines);
}
