// Statements, but for `switch` and `try`.
import type { Fragment } from "../../hooks/index.js";
import type { Block, Declare, Expression, For, If, Labelled, Return, Statement, While } from "../tree/code.js";
import { isPrimitive, THROWABLE } from "../tree/keys.js";
import type { Span } from "../tree/types.js";
import { contains } from "../tree/walk.js";
import { constructorCall } from "./constructors.js";
import { converted, expression, unchecked } from "./expressions.js";
import { braced, continued } from "./lines.js";
import type { Scope } from "./Scope.js";
import { switchStatement, yieldValue } from "./switches.js";
import { tryStatement } from "./tries.js";

/** With `hoisted`, the declarations go there, and only assignments are returned. */
function declaration(scope: Scope, { declarators }: Declare, hoisted?: string[]): string[] {
  const { hooks } = scope;
  return declarators.flatMap(({ variable, value: source }) => {
    const { id, type, generic } = variable;
    const code = scope.declare(variable);
    const declared = isPrimitive(type) ? type : generic ? scope.types.known(generic) : scope.types.ofErased(type);
    const value = source && converted(scope, source, type);
    const isAssigned = scope.assigned.has(id);
    // A variable that its own initializer assigns must exist by then.
    const isSelfAssigned = isAssigned && source && contains(source, (part) => part.kind === "local" && part.id === id);
    if (hoisted === undefined && !isSelfAssigned) {
      if (value?.nonNull) scope.assumeNonNull(id);
      return hooks.declare(type, code, value, value !== undefined && !isAssigned, declared);
    }
    const isConstant = variable.isFinal && value?.constant !== undefined;
    const alone = hooks.declare(type, code, isConstant ? value : undefined, false, declared);
    const assignment = value ? hooks.statements(hooks.assign("=", hooks.local(type, code), value)) : [];
    hoisted?.push(...alone);
    return hoisted ? assignment : [...alone, ...assignment];
  });
}

function effectsOf(scope: Scope, node: Expression): string[] {
  return scope.hooks.statements(unchecked(scope, node));
}

/** What a statement has dereferenced is not null after it. */
function straight(scope: Scope, translate: () => string[]): string[] {
  const outer = scope.dereferenced;
  scope.dereferenced = [];
  try {
    const lines = translate();
    for (const id of scope.dereferenced) scope.assumeNonNull(id);
    return lines;
  } finally {
    scope.dereferenced = outer;
  }
}

/** The lines of statements that lie in a span, with their comments. */
export function statements(scope: Scope, nodes: readonly Statement[], span: Span, hoisted?: string[]): string[] {
  const { context, owner, hooks } = scope;
  return context.sourceOf(owner).weave(nodes, span, (node) => {
    // Inside a switch expression, the temporaries of the statement around it are still in use.
    if (scope.frame.yields === undefined) hooks.releaseTemporaries();
    return context.from(owner, node.at, translate(scope, node, hoisted));
  });
}

/** What goes between the braces. */
export function body(scope: Scope, node: Block): string[] {
  return scope.branch(() => statements(scope, node.statements, node));
}

function condition(scope: Scope, node: Expression): Fragment {
  return converted(scope, node, "boolean");
}

function ifStatement(scope: Scope, { test, whenTrue, whenFalse }: If, isElse = false): string[] {
  const value = condition(scope, test);
  const { statements, code } = isElse ? { statements: [], code: value.code } : scope.hooks.lower(value);
  const lines = braced(`if (${code})`, body(scope, whenTrue));
  if (whenFalse === undefined) return [...statements, ...lines];
  const rest =
    whenFalse.kind === "if"
      ? scope.context.from(scope.owner, whenFalse.at, ifStatement(scope, whenFalse, true))
      : braced("", body(scope, whenFalse));
  return [...statements, ...continued(continued(lines, ["else"]), rest)];
}

/** TypeScript knows that a loop never ends only from a literal `true`. */
function loopCondition(scope: Scope, node: Expression): string {
  const value = condition(scope, node);
  return `${value.constant ?? value.code}`;
}

function withoutSemicolons(statements: readonly string[]): string {
  return statements.map((each) => each.slice(0, -1)).join(", ");
}

/** The statements that start it go in the header if they are all declarations or all expressions. */
function forLoop(scope: Scope, node: For, labels: string): string[] {
  const start = node.start.flatMap((each) =>
    each.kind === "declare" ? declaration(scope, each) : effectsOf(scope, each.value),
  );
  const test = node.test ? loopCondition(scope, node.test) : "";
  const update = node.update.flatMap((each) => effectsOf(scope, each));
  const keyword = /^(let|const) /;
  const declarations = start.filter((each) => keyword.test(each)).length;
  const fits = declarations === 0 || declarations === start.length;
  const first = (declarations > 0 ? "let " : "") + withoutSemicolons(start.map((each) => each.replace(keyword, "")));
  const rest = [test, withoutSemicolons(update)].map((part) => (part === "" ? ";" : `; ${part}`));
  const loop = braced(`${labels}for (${fits ? first : ""}${rest.join("")})`, body(scope, node.body));
  return fits ? loop : braced("", [...start, ...loop]);
}

/** A label must stand right before its loop, after any statements that prepare it. */
function loop(scope: Scope, node: For | While, labels: string): string[] {
  const translate = (): string[] => {
    if (node.kind === "for") return forLoop(scope, node, labels);
    if (node.kind === "while")
      return braced(`${labels}while (${loopCondition(scope, node.test)})`, body(scope, node.body));
    return continued(braced(`${labels}do`, body(scope, node.body)), [`while (${loopCondition(scope, node.test)});`]);
  };
  return scope.branch(() => scope.hooks.inLoop(translate));
}

function labelled(scope: Scope, node: Labelled): string[] {
  let [labels, inner]: [string, Statement] = ["", node];
  for (; inner.kind === "labelled"; inner = inner.body) labels += `${scope.hooks.variableName(inner.label)}: `;
  if (inner.kind === "for" || inner.kind === "while" || inner.kind === "do") return loop(scope, inner, labels);
  const { at, end } = inner;
  return braced(
    labels.trim(),
    body(scope, inner.kind === "block" ? inner : { kind: "block", at, end, statements: [inner] }),
  );
}

function returnStatement(scope: Scope, { value }: Return): string[] {
  const { result, returnsWords, returnsSelf } = scope.frame;
  if (value === undefined) return [returnsSelf ? `return ${scope.self};` : "return;"];
  return scope.hooks.returnStatements(result, converted(scope, value, result), returnsWords);
}

function translate(scope: Scope, node: Statement, hoisted?: string[]): string[] {
  const { hooks } = scope;
  switch (node.kind) {
    case "block":
      return braced("", body(scope, node));
    case "declare":
      return straight(scope, () => declaration(scope, node, hoisted));
    case "evaluate":
      return straight(scope, () => effectsOf(scope, node.value));
    case "constructorCall":
      return constructorCall(scope, node);
    case "if":
      return ifStatement(scope, node);
    case "while":
    case "do":
    case "for":
      return loop(scope, node, "");
    case "labelled":
      return labelled(scope, node);
    case "break":
    case "continue":
      return [`${node.kind}${node.label ? ` ${hooks.variableName(node.label)}` : ""};`];
    case "return":
      return returnStatement(scope, node);
    case "throw": {
      const { statements, code } = hooks.lower(hooks.requireNonNull(converted(scope, node.value, THROWABLE)));
      return [...statements, `throw ${code};`];
    }
    case "yield":
      return yieldValue(scope, node.value);
    case "switch":
      return switchStatement(scope, node);
    case "try":
      return tryStatement(scope, node);
    case "synchronized":
      // With one thread, all that is left of the lock is its null check.
      return [
        ...hooks.statements(hooks.requireNonNull(expression(scope, node.lock))),
        ...braced("", body(scope, node.body)),
      ];
    case "forEach":
      throw new Error("A for-each loop has outlived its pass");
  }
}
