// With `long`s in words, a small method that a loop calls is written out in the loop. Engines give up inlining early
// (V8 after 920 bytes in all, SpiderMonkey at 130 in one function), and then box each double that crosses a call.
import type { Fragment, JavaType } from "../../../../hooks/index.js";
import { attempt, required } from "../attempt.js";
import { initializes, type Method, OBJECT } from "../model/model.js";
import { declaredName } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";
import { expression, initializer } from "./expressions.js";
import { branchesOf, endingOf, inlinedSize } from "./inlinable.js";
import { Scope, type Variable } from "./Scope.js";
import { declareLocals } from "./statements.js";

/** In syntax nodes. Engines do not optimize a function that is too long, and the time to transpile must stay linear. */
const MAX_METHOD_SIZE = 250;
const MAX_SIZE_PER_FUNCTION = 1500;

/** The body of a method inside another. Its variables become bindings of the function that it ends up in. */
class InlinedScope extends Scope {
  readonly callers: readonly Method[];
  receiver?: Fragment;
  result?: Variable;

  constructor(
    caller: Scope,
    readonly host: Scope,
    override readonly method: Method,
  ) {
    super(caller.program, method.owner, method.isStatic, [method.node]);
    this.callers = [...(caller instanceof InlinedScope ? caller.callers : []), method];
    this.isInLoop = true;
  }

  protected override codeFor({ text }: Node): string {
    return this.host.nextBinding(text);
  }

  override declare(definition: Node, type: JavaType | undefined, isFinal: boolean): Variable {
    const variable = super.declare(definition, type, isFinal);
    this.host.bindings.push(variable);
    return variable;
  }

  override self(node: Node): Fragment {
    return this.receiver ?? super.self(node);
  }

  /** A variable that Java does not name. */
  hidden(name: string, type: JavaType): Variable {
    const variable = { name, code: this.host.nextBinding(name), type, isFinal: false, isAssigned: true };
    this.host.bindings.push(variable);
    return variable;
  }

  store({ type, code }: Variable, value: Fragment): Fragment {
    return this.hooks.assign("=", this.hooks.local(required(type), code), value);
  }

  inOrder(steps: readonly Fragment[], value: Fragment): Fragment {
    return steps.reduceRight((rest, step) => this.hooks.thereafter(step, rest), value);
  }
}

/** `rest` follows the statement, and so joins the branch that does not return, if the other does. */
function ifSteps(scope: InlinedScope, node: Node, rest: readonly Node[]): Fragment {
  const test = initializer(scope, node.children[1], "boolean");
  const [whenTrue, whenFalse] = branchesOf(node).map((branch) => {
    const own = scope.block(() => steps(scope, branch));
    const after = endingOf(branch) === "returns" ? [] : scope.block(() => steps(scope, rest));
    return scope.inOrder([...own, ...after], scope.hooks.literal("0"));
  });
  return scope.hooks.conditional(test, whenTrue, whenFalse);
}

/** Expressions that do what the statements do. A `return` stores the result, and is the last to run. */
function steps(scope: InlinedScope, statements: readonly Node[]): Fragment[] {
  const all: Fragment[] = [];
  for (const [i, node] of statements.entries()) {
    if (node.name === "ExpressionStatement") {
      all.push(expression(scope, node.first));
    } else if (node.name === "LocalVariableDeclaration") {
      all.push(...declareLocals(scope, node, ({ variable, value }) => (value ? [scope.store(variable, value)] : [])));
    } else if (node.name === "IfStatement") {
      const mayReturn = endingOf([node]) !== "goes on";
      all.push(ifSteps(scope, node, mayReturn ? statements.slice(i + 1) : []));
      if (mayReturn) break;
    } else {
      if (scope.result === undefined || node.children.length === 1) break;
      return [...all, scope.store(scope.result, initializer(scope, node.last, scope.method.result))];
    }
  }
  return all;
}

/** In the order of a call: the receiver, the arguments, the null check or the class's initialization, and the body. */
function expand(scope: InlinedScope, args: readonly Fragment[], receiver?: Fragment): Fragment {
  const { hooks, method } = scope;
  const [before, checks]: Fragment[][] = [[], []];
  if (receiver !== undefined && receiver.code !== "this") {
    const self = scope.hidden("this", method.owner.type);
    before.push(scope.store(self, receiver));
    if (!receiver.nonNull) checks.push(hooks.requireNonNull(scope.read(self)));
    scope.receiver = hooks.assumeNonNull(scope.read(self));
  }
  method.parameterNodes.forEach((node, i) => {
    const parameter = scope.declare(declaredName(node), method.parameters[i], node.hasModifier("final"));
    before.push(scope.store(parameter, args[i]));
    if (args[i].nonNull) scope.assumeNonNull(parameter);
  });
  if (initializes(method)) checks.push(hooks.invoke({ code: `${method.owner.code}.$init`, result: "void" }, []));
  if (method.result !== "void") scope.result = scope.hidden(method.name, method.result);
  const body = steps(scope, method.node.get("Block").children);
  const result = scope.result ? scope.read(scope.result) : hooks.expression("void", "undefined", { fixed: true });
  return scope.inOrder([...before, ...checks, ...body], result);
}

/** The method's body in the place of a call, if that is worth it. `args` are converted. */
export function inlined(
  caller: Scope,
  method: Method,
  args: readonly Fragment[],
  receiver?: Fragment,
): Fragment | undefined {
  if (!caller.program.usesWords || !caller.isInLoop || inlinedSize(method) > MAX_METHOD_SIZE) return undefined;
  if (receiver?.code === "super" || (caller instanceof InlinedScope && caller.callers.includes(method)))
    return undefined;
  const host = caller instanceof InlinedScope ? caller.host : caller;
  // More variables make a larger frame, and a recursion could not go as deep.
  if (host.program.callGraph.mayRecurse(host.method ?? host.owner)) return undefined;
  // TypeScript lets only a subclass use the protected members that it inherits.
  if (method.owner.superclass !== OBJECT && method.owner !== host.owner) return undefined;
  if (host.inlinedNodes + inlinedSize(method) > MAX_SIZE_PER_FUNCTION) return undefined;
  host.inlinedNodes += inlinedSize(method);
  // A problem in the body is reported where the method stands, and must not hide those of its caller.
  return attempt(method.node, () => expand(new InlinedScope(caller, host, method), args, receiver));
}
