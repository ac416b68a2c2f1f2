// A small method that a loop calls is written out in the loop. Engines give up inlining early (V8 after 920 bytes in
// all, SpiderMonkey at 130 in one function), and then box each double that crosses a call.
import type { Hooks } from "../../hooks/index.js";
import { assign, conditional, literal, local, nonNull, sequence } from "../tree/build.js";
import type { Call, Expression, If, Statement, Variable } from "../tree/code.js";
import type { Method } from "../tree/declarations.js";
import { OBJECT, STRING } from "../tree/keys.js";
import type { FunctionBody, Program } from "../tree/Program.js";
import { assignedIn, contains, type Node, rewrite, variablesIn, visit } from "../tree/walk.js";
import { CallGraph } from "./CallGraph.js";
import { Hoisted } from "./Hoisted.js";

/** In nodes. Engines do not optimize a function that is too long, and the time to transpile must stay linear. */
const MAX_METHOD_SIZE = 150;
const MAX_SIZE_PER_FUNCTION = 900;

/** How statements can end. Those that are no expression in JavaScript, or that return on only some paths, have none. */
type Ending = "returns" | "goes on" | undefined;

function branchesOf({ whenTrue, whenFalse }: If): Statement[][] {
  return [whenTrue.statements, whenFalse?.kind === "if" ? [whenFalse] : (whenFalse?.statements ?? [])];
}

function endingOf(statements: readonly Statement[]): Ending {
  let hasGuard = false;
  for (const node of statements) {
    if (node.kind === "return") return "returns";
    if (node.kind === "if") {
      const endings = branchesOf(node).map(endingOf);
      if (endings.includes(undefined)) return undefined;
      if (!endings.includes("goes on")) return "returns";
      hasGuard ||= endings.includes("returns");
    } else if (node.kind !== "evaluate" && node.kind !== "declare") return undefined;
  }
  return hasGuard ? undefined : "goes on";
}

/** These need a function of their own, or the class around them. */
function needsItsHome(node: Node): boolean {
  return (
    node.kind === "lambda" || node.kind === "switchExpression" || (node.kind === "call" && node.superType !== undefined)
  );
}

/** A call may be inlined in turn, with a variable for each argument. */
function sizeOf(node: Node): number {
  return node.kind === "binary" ? node.rest.length : node.kind === "call" ? 2 + node.args.length : 1;
}

function isLoop({ kind }: Node): boolean {
  return kind === "for" || kind === "while" || kind === "do";
}

/** A method's code as it was before anything was inlined into it. */
interface Inlinable {
  readonly code: string;
  readonly size: number;
}

/** The inlining into one function. */
class Inliner {
  private size = 0;
  private readonly assigned: Set<number>;

  constructor(
    private readonly program: Program,
    private readonly hooks: Hooks,
    private readonly inlinable: ReadonlyMap<Method, Inlinable>,
    private readonly body: FunctionBody,
    private readonly hoisted: Hoisted,
  ) {
    this.assigned = assignedIn(body.method.body ?? []);
  }

  /** Expressions that do what the statements do. A `return` stores the result, and is the last to run. */
  private steps(statements: readonly Statement[], result?: Variable): Expression[] {
    const all: Expression[] = [];
    for (const [i, node] of statements.entries()) {
      const { at } = node;
      if (node.kind === "evaluate") {
        all.push(node.value);
      } else if (node.kind === "declare") {
        all.push(
          ...node.declarators.flatMap(({ variable, value }) => (value ? assign(local(variable, at), value) : [])),
        );
      } else if (node.kind === "if") {
        // What follows joins the branch that does not return, if the other does.
        const mayReturn = endingOf([node]) !== "goes on";
        const [whenTrue, whenFalse] = branchesOf(node).map((branch) => {
          const rest = mayReturn && endingOf(branch) !== "returns" ? statements.slice(i + 1) : [];
          return sequence(this.steps([...branch, ...rest], result), literal("int", 0, at));
        });
        all.push(conditional(node.test, whenTrue, whenFalse));
        if (mayReturn) break;
      } else {
        return node.kind === "return" && node.value && result ? [...all, assign(local(result, at), node.value)] : all;
      }
    }
    return all;
  }

  /** Whether it has the same value wherever it is read in the inlined code. */
  private isStable(node: Expression): boolean {
    return (
      node.kind === "this" || (node.kind === "local" && !node.constant && !this.assigned.has(node.id) && node.id >= 0)
    );
  }

  /** In the order of a call: the receiver, the arguments, the null check or the class's initialization, and the body. */
  private expand(call: Call, method: Method, { code }: Inlinable, callers: readonly Method[]): Expression {
    const { at, receiver } = call;
    const owner = this.program.ownerOf(method);
    const [parameters, statements] = JSON.parse(code) as [Variable[], Statement[]];
    const assigned = assignedIn(statements);
    const values = new Map<number, Expression>();
    const first: Expression[] = [];
    const hold = (name: string, type: string, value: Expression, mayStay: boolean): Expression => {
      // TypeScript may know more of a variable's type arguments than the method does.
      if (mayStay && value.type === type && !this.hooks.findClass(type)?.typeParameterCount && this.isStable(value))
        return value;
      const held = local(this.hoisted.add(name, type), at);
      first.push(assign(held, value));
      return held;
    };
    const instance =
      receiver && (method.isStatic ? void first.push(receiver) : hold("this", receiver.type, receiver, true));
    parameters.forEach(({ id, name, type }, i) => values.set(id, hold(name, type, call.args[i], !assigned.has(id))));
    if (instance) first.push(nonNull(instance));
    if (method.isStatic) first.push({ kind: "initialize", type: "void", at, of: owner.type });
    for (const variable of variablesIn(statements)) {
      const held = this.hoisted.add(variable.name, variable.type);
      values.set(variable.id, local(held, at));
      // Declarations are not among the nodes that are rewritten below.
      variable.id = held.id;
    }
    rewrite(statements, (node) => {
      node.at = at;
      if (node.kind === "binary") for (const link of node.rest) link.at = at;
      if (node.kind === "this")
        return { ...(instance as Expression), ...(instance?.kind === "local" && { isNonNull: true }) };
      if (node.kind !== "local") return undefined;
      const value = values.get(node.id) as Expression;
      return node.constant ?? (value.kind === "local" ? { ...value, type: node.type } : { ...value });
    });
    const result = method.result === "void" ? undefined : this.hoisted.add(method.name, method.result);
    const steps = this.steps(statements, result);
    this.inlineCalls(steps, [...callers, method]);
    return sequence([...first, ...steps], result ? local(result, at) : literal("int", 0, at));
  }

  private inlineCalls(root: object, callers: readonly Method[]): void {
    const change = (node: Node): Node | undefined => {
      const method = node.kind === "call" && !needsItsHome(node) ? this.program.method(node.key) : undefined;
      const code = method && this.inlinable.get(method);
      if (node.kind !== "call" || !method || !code || callers.includes(method)) return undefined;
      // Erasure's casts depend on where the value goes, which the call must still be there to tell.
      if (node.parameters || node.type !== method.result || this.size + code.size > MAX_SIZE_PER_FUNCTION)
        return undefined;
      this.size += code.size;
      return this.expand(node, method, code, callers);
    };
    rewrite(root, change, ({ kind }) => kind !== "lambda");
  }

  run(): void {
    visit(this.body.statements, (node) => {
      if (isLoop(node)) this.inlineCalls(node, []);
      return node.kind !== "lambda" && !isLoop(node);
    });
    this.hoisted.finish();
  }
}

/** `isClosed` means that no JavaScript can extend the program's classes. */
export function inlineSmallMethods(program: Program, hooks: Hooks, isClosed: boolean): void {
  const graph = new CallGraph(program, false);
  const isVirtual = (method: Method): boolean => {
    if (method.isStatic || method.isFinal || method.access === "private") return false;
    const owner = program.ownerOf(method);
    const isOpen = !isClosed && !owner.isFinal && method.access !== undefined;
    return isOpen || owner.kind === "interface" || graph.isOverridden(method);
  };
  const isUnsupported = (node: Node): boolean =>
    (node.kind === "binary" &&
      node.first.type === STRING &&
      /^[=!]=$/.test(node.rest[0].operator) &&
      node.rest[0].operand.type !== "null") ||
    ("key" in node &&
      !program.method(node.key) &&
      hooks.lookUp(node.key, "receiver" in node ? node.receiver?.type : undefined)?.kind === undefined);
  const inlinable = new Map<Method, Inlinable>();
  const bodies = [...program.functions()];
  for (const { owner, method, lambda, statements } of bodies) {
    if (lambda || method.code || isVirtual(method) || !endingOf(statements) || contains(statements, needsItsHome))
      continue;
    // TypeScript could not follow the type variables, nor let another class use what is inherited as protected.
    const isGeneric = [method.genericResult, ...method.parameters.map(({ generic }) => generic)].some((type) =>
      type?.includes("#"),
    );
    const usesRuntime = contains(
      statements,
      (node) => "key" in node && !program.method(node.key) && "receiver" in node && node.receiver?.kind === "this",
    );
    if (!isClosed && (isGeneric || (usesRuntime && owner.superclass !== OBJECT))) continue;
    // What is not supported is reported once, where it stands.
    if (contains(statements, isUnsupported)) continue;
    let size = 0;
    visit(statements, (node) => (size += sizeOf(node)));
    if (size <= MAX_METHOD_SIZE) inlinable.set(method, { code: JSON.stringify([method.parameters, statements]), size });
  }
  for (const body of bodies) {
    // More variables make a larger frame, and a recursion could not go as deep.
    if (!graph.mayRecurse(body.method))
      new Inliner(program, hooks, inlinable, body, new Hoisted(program, hooks, body)).run();
  }
}
