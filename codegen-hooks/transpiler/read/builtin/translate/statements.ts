// Statements, but for loops, `switch` and `try`.
import type { Fragment, JavaType } from "../../../../hooks/index.js";
import { at, attempt, required } from "../attempt.js";
import { erased, OBJECT, THROWABLE } from "../model/model.js";
import { initializerOf, typeNode, withDimensions } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";
import { converted, expression, initializer } from "./expressions.js";
import { braced, continued } from "./lines.js";
import { doLoop, forEachLoop, forLoop, whileLoop } from "./loops.js";
import type { Scope, Variable } from "./Scope.js";
import { switchStatement, yieldValue } from "./switches.js";
import { tryStatement } from "./tries.js";

const UNSUPPORTED: Readonly<Record<string, string | undefined>> = {
  TryWithResourcesStatement: "try with resources is not supported",
  ExplicitConstructorInvocation: "statements before this(...) or super(...) are not supported",
};

export function isInferred(type: Node): boolean {
  return type.text === "var";
}

/** The type that `var` takes from a value. */
export function inferredType(node: Node, value: Fragment): string {
  if (value.type === "null" || value.type === "void")
    node.refuse("cannot infer the type of a local variable from this");
  return value.type.replace(/(?<=[<,])null\b/g, OBJECT);
}

function initialValue(scope: Scope, source: Node, variable: Variable, type: JavaType): Fragment {
  if (source.name === "ArrayInitializer") return initializer(scope, source, type);
  const value = expression(scope, source);
  const widensArray = value.type.endsWith("[]") && type.endsWith("[]") && erased(value.type) !== erased(type);
  if (variable.isAssigned || !widensArray) return converted(scope, source, value, type);
  // The array itself hides behind the wider type only where the variable is passed on. Its rows do at once.
  variable.actualElement = value.type.slice(0, -2);
  scope.program.arrayStores.noteConversion(variable.actualElement, type.slice(0, -2));
  return at(source, () => scope.hooks.convert(type, value));
}

export interface Declared {
  readonly variable: Variable;
  readonly type: JavaType;
  readonly source?: Node;
  readonly value?: Fragment;
}

/** Declares each variable of a declaration, and gives it to `use` with its first value. */
export function declareLocals<T>(scope: Scope, node: Node, use: (declared: Declared) => T[]): T[] {
  const written = typeNode(node);
  const base = isInferred(written) ? undefined : attempt(written, () => scope.type(written));
  const isFinal = node.hasModifier("final");
  return node.all("VariableDeclarator").flatMap((declarator) => {
    const variable = scope.declare(declarator.first, base && withDimensions(base, declarator), isFinal);
    const source = initializerOf(declarator);
    const translate = (): T[] => {
      let value: Fragment | undefined;
      if (variable.type !== undefined) value = source && initialValue(scope, source, variable, variable.type);
      else if (source !== undefined && source.name !== "ArrayInitializer") value = expression(scope, source);
      if (isInferred(written)) {
        variable.type = inferredType(
          declarator,
          value ?? declarator.refuse("var needs an expression to take its type from"),
        );
      }
      if (isFinal) variable.constant = value?.constant;
      return use({ variable, type: required(variable.type), source, value });
    };
    return attempt(declarator, translate) ?? [];
  });
}

/** With `hoisted`, the declarations go there, and only assignments are returned. */
export function localVariables(scope: Scope, node: Node, hoisted?: string[]): string[] {
  const { hooks } = scope;
  return declareLocals(scope, node, ({ variable, type, source, value }) => {
    // A variable that its own initializer assigns must exist by then.
    const isSelfAssigned =
      variable.isAssigned &&
      source !== undefined &&
      source.text.includes(variable.name) &&
      [...source.descendants()].some((part) => scope.facts.variables.get(part) === variable);
    if (hoisted === undefined && !isSelfAssigned) {
      if (value?.nonNull) scope.assumeNonNull(variable);
      return hooks.declare(type, variable.code, value, value !== undefined && !variable.isAssigned);
    }
    const declaration = hooks.declare(type, variable.code, variable.constant === undefined ? undefined : value);
    const assignment = value ? hooks.statements(hooks.assign("=", hooks.local(type, variable.code), value)) : [];
    hoisted?.push(...declaration);
    return hoisted ? assignment : [...declaration, ...assignment];
  });
}

export function expressionStatement(scope: Scope, node: Node): string[] {
  if (!/^((Assignment|Update|ObjectCreation)Expression|MethodInvocation)$/.test(node.name))
    node.refuse("not a statement");
  return scope.hooks.statements(expression(scope, node));
}

/** What a statement has dereferenced is not null after it. */
function straight(scope: Scope, translate: () => string[]): string[] {
  const outer = scope.dereferenced;
  scope.dereferenced = [];
  try {
    const lines = translate();
    for (const variable of scope.dereferenced) scope.assumeNonNull(variable);
    return lines;
  } finally {
    scope.dereferenced = outer;
  }
}

/** The lines of statements that lie between two positions, with their comments. */
export function sequence(scope: Scope, nodes: readonly Node[], from: number, to: number, hoisted?: string[]): string[] {
  return scope.owner.unit.comments.weave(nodes, from, to, (node) => statement(scope, node, hoisted));
}

/** What goes between the braces for a block, or for a statement in a block's place. */
export function body(scope: Scope, node: Node): string[] {
  if (node.name === "LocalVariableDeclaration") node.report("variable declaration not allowed here");
  return scope.block(() => sequence(scope, node.name === "Block" ? node.children : [node], node.from, node.to));
}

/** `undefined` if it has a problem, so that the statement's other parts are still looked at. */
export function condition(scope: Scope, node: Node): Fragment | undefined {
  return attempt(node, () => initializer(scope, node, "boolean"));
}

function ifStatement(scope: Scope, node: Node, isElse = false): string[] {
  const [, test, whenTrue, , whenFalse] = node.children;
  const value = condition(scope, test);
  const { statements, code } = value && !isElse ? scope.hooks.lower(value) : { statements: [], code: value?.code };
  const lines = braced(`if (${code})`, body(scope, whenTrue));
  if (whenFalse === undefined) return [...statements, ...lines];
  const rest =
    whenFalse.name === "IfStatement" ? ifStatement(scope, whenFalse, true) : braced("", body(scope, whenFalse));
  return [...statements, ...continued(continued(lines, ["else"]), rest)];
}

function returnStatement(scope: Scope, node: Node): string[] {
  const result = scope.method?.result ?? "void";
  if (scope.yields !== undefined) node.refuse("attempt to return out of a switch expression");
  if (node.children.length === 1) return result === "void" ? ["return;"] : node.refuse("missing return value");
  if (result === "void") node.last.refuse("incompatible types: unexpected return value");
  return scope.hooks.returnStatements(
    result,
    initializer(scope, node.last, result),
    scope.method?.wordsCode !== undefined,
  );
}

function throwStatement(scope: Scope, node: Node): string[] {
  const { statements, code } = scope.hooks.lower(scope.hooks.requireNonNull(initializer(scope, node.last, THROWABLE)));
  return [...statements, `throw ${code};`];
}

/** With one thread, all that is left of the lock is its null check. */
function synchronizedStatement(scope: Scope, node: Node): string[] {
  const lock = attempt(node, () => {
    const value = expression(scope, node.children[1]);
    if (!scope.hooks.isSubtype(value.type, OBJECT)) node.children[1].refuse("a lock must be an object");
    return scope.hooks.statements(scope.hooks.requireNonNull(value));
  });
  return [...(lock ?? []), ...braced("", body(scope, node.last))];
}

function labelled(scope: Scope, node: Node): string[] {
  const labels: string[] = [];
  let inner = node;
  for (; inner.name === "LabeledStatement"; inner = inner.last)
    labels.push(`${scope.hooks.variableName(inner.first.text)}: `);
  return loop(scope, inner, labels.join("")) ?? braced(labels.join("").trim(), body(scope, inner));
}

/** A label must stand right before its loop, after any statements that prepare it. */
const LOOPS: Readonly<Record<string, typeof forLoop | undefined>> = {
  WhileStatement: (...args) => whileLoop(...args),
  DoStatement: (...args) => doLoop(...args),
  ForStatement: (...args) => forLoop(...args),
  EnhancedForStatement: (...args) => forEachLoop(...args),
};

function loop(scope: Scope, node: Node, labels: string): string[] | undefined {
  return scope.looping(() => LOOPS[node.name]?.(scope, node, labels));
}

function translate(scope: Scope, node: Node, hoisted?: string[]): string[] {
  switch (node.name) {
    case ";":
      return [];
    case "Block":
      return braced("", body(scope, node));
    case "LocalVariableDeclaration":
      return straight(scope, () => localVariables(scope, node, hoisted));
    case "ExpressionStatement":
      if (node.first.name === "SwitchExpression") return switchStatement(scope, node.first);
      return straight(scope, () => expressionStatement(scope, node.first));
    case "IfStatement":
      return ifStatement(scope, node);
    case "LabeledStatement":
      return labelled(scope, node);
    case "BreakStatement":
    case "ContinueStatement":
      return [`${node.first.text}${node.children.length > 1 ? ` ${scope.hooks.variableName(node.last.text)}` : ""};`];
    case "ReturnStatement":
      return returnStatement(scope, node);
    case "ThrowStatement":
      return throwStatement(scope, node);
    case "YieldStatement":
      return yieldValue(scope, node.last);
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
      return [];
    default:
      return (
        loop(scope, node, "") ??
        node.refuse(UNSUPPORTED[node.name] ?? "a declaration of this kind is not supported inside a method")
      );
  }
}

export function statement(scope: Scope, node: Node, hoisted?: string[]): string[] {
  // Inside a switch expression, the temporaries of the statement around it are still in use.
  if (scope.yields === undefined) scope.hooks.releaseTemporaries();
  return attempt(node, () => translate(scope, node, hoisted)) ?? [];
}
