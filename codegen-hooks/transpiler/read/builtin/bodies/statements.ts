// Statements, but for loops, `switch` and `try`.
import type { Block, Declare, Evaluate, If, Return, Statement, Synchronized } from "../../../tree/code.js";
import { attempt, required } from "../attempt.js";
import { UNKNOWN } from "../model/members.js";
import { declaresType } from "../model/Program.js";
import { initializerOf, typeNode, withDimensions } from "../model/typeNames.js";
import { type Node, Reported } from "../syntax/Node.js";
import { isReference, THROWABLE } from "../types/spelling.js";
import { condition, expression, initializer } from "./expressions.js";
import { doLoop, forEachLoop, forLoop, whileLoop } from "./loops.js";
import { introducedBy } from "./patterns.js";
import type { Scope, Variable } from "./Scope.js";
import { switchStatement, yieldStatement } from "./switches.js";
import { tryStatement } from "./tries.js";
import { assigned, constantAs, type Value } from "./Value.js";

const UNSUPPORTED: Readonly<Record<string, string | undefined>> = {
  TryWithResourcesStatement: "try with resources is not supported",
  ExplicitConstructorInvocation: "statements before this(...) or super(...) are not supported",
};
const NOT_IN_METHODS = "a declaration of this kind is not supported inside a method";

export function isInferred(type: Node): boolean {
  return type.text === "var";
}

/** Without the target that its place might give it. */
function alone(value: Value): Value {
  return { ...value, arms: undefined, open: undefined };
}

function declarator(scope: Scope, node: Node, variable: Variable, isVar: boolean): Declare["declarators"][number] {
  const source = initializerOf(node);
  if (source === undefined || source.name === "ArrayInitializer") {
    if (isVar) node.refuse("var needs an expression to take its type from");
    return {
      variable: scope.treeOf(variable),
      ...(source && { value: initializer(scope, source, required(variable.type)) }),
    };
  }
  const given = expression(scope, source);
  if (isVar && (given.type === "null" || given.type === "void"))
    node.refuse("cannot infer the type of a local variable from this");
  if (isVar) variable.type = scope.types.project(given.type);
  const type = required(variable.type);
  const value = isVar ? given.tree : assigned(scope, given, type);
  if (variable.isFinal) variable.constant = constantAs(scope, given, type);
  return { variable: scope.treeOf(variable, !isVar), value };
}

export function localVariables(scope: Scope, node: Node): Declare {
  const written = typeNode(node);
  const base = isInferred(written) ? undefined : attempt(written, () => scope.type(written));
  const declarators = node.all("VariableDeclarator").flatMap((each) => {
    const variable = scope.declare(each.first, base && withDimensions(base, each), node.hasModifier("final"));
    const read = attempt(each, () => declarator(scope, each, variable, isInferred(written)));
    // Whether it is a constant is not known, so its uses cannot be judged.
    if (read === undefined && variable.isFinal) variable.type = undefined;
    return read ?? [];
  });
  return { kind: "declare", ...node.span, declarators };
}

export function evaluation(scope: Scope, node: Node, value: Node): Evaluate {
  if (!/^((Assignment|Update|ObjectCreation)Expression|MethodInvocation)$/.test(value.name))
    value.refuse("not a statement");
  return { kind: "evaluate", ...node.span, value: expression(scope, value).tree };
}

/** Statements that follow each other. The variables that they declare stay in scope, and those of their patterns do not. */
export function sequence(scope: Scope, nodes: readonly Node[]): Statement[] {
  const bindings: Variable[] = [];
  const statements = nodes.flatMap((node) => {
    const found = statement(scope, node);
    for (const variable of introducedBy(scope, node)) bindings.push(scope.show(variable));
    return found ?? [];
  });
  for (const variable of bindings) scope.hide(variable);
  return statements;
}

/** A block, or a statement in a block's place. */
export function body(scope: Scope, node: Node, bindings?: readonly Variable[]): Block {
  if (node.name === "LocalVariableDeclaration") node.report("variable declaration not allowed here");
  const statements = scope.block(() => sequence(scope, node.name === "Block" ? node.children : [node]), bindings);
  return { kind: "block", ...node.span, statements };
}

/** The condition of an `if` or a loop. */
export function testOf(scope: Scope, statement: Node, node: Node): Value | undefined {
  const test = condition(scope, node);
  scope.tests.set(statement, test);
  return test;
}

function ifStatement(scope: Scope, node: Node): If {
  const [, written, first, , second] = node.children;
  const test = testOf(scope, node, written.first);
  const whenTrue = body(scope, first, test?.whenTrue);
  const readRest = (): Block | If => (second.name === "IfStatement" ? ifStatement(scope, second) : body(scope, second));
  const whenFalse = second && scope.block(readRest, test?.whenFalse);
  return { kind: "if", ...node.span, test: required(test).tree, whenTrue, ...(whenFalse && { whenFalse }) };
}

function returnStatement(scope: Scope, node: Node): Return {
  const result = scope.method?.result ?? "void";
  if (scope.yields !== undefined) node.refuse("attempt to return out of a switch expression");
  if (node.children.length === 1)
    return result === "void" ? { kind: "return", ...node.span } : node.refuse("missing return value");
  if (result === "void") node.last.refuse("incompatible types: unexpected return value");
  const value = expression(scope, node.last);
  if (result === UNKNOWN) throw new Reported();
  return { kind: "return", ...node.span, value: assigned(scope, value, result) };
}

function synchronizedStatement(scope: Scope, node: Node): Synchronized {
  const lock = attempt(node, () => expression(scope, node.children[1].first));
  if (lock && !isReference(lock.type)) node.children[1].report("a lock must be an object");
  const block = body(scope, node.last);
  return { kind: "synchronized", ...node.span, lock: required(lock).tree, body: block };
}

function read(scope: Scope, node: Node): Statement | undefined {
  switch (node.name) {
    case ";":
      return undefined;
    case "Block":
      return body(scope, node);
    case "LocalVariableDeclaration":
      return localVariables(scope, node);
    case "ExpressionStatement":
      return evaluation(scope, node, node.first);
    case "IfStatement":
      return ifStatement(scope, node);
    case "LabeledStatement": {
      const block = body(scope, node.last);
      const inner = node.last.name === "Block" ? block : (block.statements.at(0) ?? block);
      return { kind: "labelled", ...node.span, label: node.first.text, body: inner };
    }
    case "BreakStatement":
    case "ContinueStatement":
      return {
        kind: node.first.text as "break" | "continue",
        ...node.span,
        ...(node.find("Label") && { label: node.last.text }),
      };
    case "ReturnStatement":
      return returnStatement(scope, node);
    case "ThrowStatement":
      return { kind: "throw", ...node.span, value: assigned(scope, alone(expression(scope, node.last)), THROWABLE) };
    case "YieldStatement":
      return yieldStatement(scope, node, node.last);
    case "WhileStatement":
      return whileLoop(scope, node);
    case "DoStatement":
      return doLoop(scope, node);
    case "ForStatement":
      return forLoop(scope, node);
    case "EnhancedForStatement":
      return forEachLoop(scope, node);
    case "SwitchStatement":
      return switchStatement(scope, node);
    case "TryStatement":
      return tryStatement(scope, node);
    case "SynchronizedStatement":
      return synchronizedStatement(scope, node);
    case "AssertStatement":
      // The JVM skips assertions unless it is told otherwise. They must still be well typed.
      condition(scope, node.children[1]);
      if (node.children.length > 2) expression(scope, node.last);
      return undefined;
    default:
      if (!declaresType(node)) return node.refuseBeyond(UNSUPPORTED[node.name] ?? NOT_IN_METHODS);
      scope.program.refuseType(node, NOT_IN_METHODS);
      throw new Reported();
  }
}

function statement(scope: Scope, node: Node): Statement | undefined {
  scope.hooks.releaseTemporaries();
  return attempt(node, () => read(scope, node));
}
