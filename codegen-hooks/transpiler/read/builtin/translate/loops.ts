import type { Fragment } from "../../../../hooks/index.js";
import { attempt, required } from "../attempt.js";
import { typeNode, withDimensions } from "../model/typeNames.js";
import type { Node } from "../syntax/Node.js";
import { forParts } from "../syntax/shapes.js";
import { expression } from "./expressions.js";
import { braced, continued } from "./lines.js";
import type { Scope } from "./Scope.js";
import { body, condition, expressionStatement, inferredType, isInferred, localVariables } from "./statements.js";

/** TypeScript knows that a loop never ends only from a literal `true`. */
function loopCondition(scope: Scope, node: Node): string {
  const value = condition(scope, node);
  return `${value?.constant ?? value?.code}`;
}

export function whileLoop(scope: Scope, node: Node, labels: string): string[] {
  return braced(`${labels}while (${loopCondition(scope, node.children[1])})`, body(scope, node.last));
}

export function doLoop(scope: Scope, node: Node, labels: string): string[] {
  const lines = braced(`${labels}do`, body(scope, node.children[1]));
  return continued(lines, [`while (${loopCondition(scope, node.get("ParenthesizedExpression"))});`]);
}

function withoutSemicolons(statements: readonly string[]): string {
  return statements.map((each) => each.slice(0, -1)).join(", ");
}

/** The statements of `start` go in the header if they are all declarations or all expressions. */
function assemble(
  labels: string,
  start: readonly string[],
  test: string,
  update: readonly string[],
  lines: readonly string[],
): string[] {
  const keyword = /^(let|const) /;
  const declarations = start.filter((each) => keyword.test(each)).length;
  const fits = declarations === 0 || declarations === start.length;
  const first = fits
    ? (declarations > 0 ? "let " : "") + withoutSemicolons(start.map((each) => each.replace(keyword, "")))
    : "";
  const rest = [test, withoutSemicolons(update)].map((part) => (part === "" ? ";" : `; ${part}`));
  const loop = braced(`${labels}for (${first}${rest.join("")})`, lines);
  return fits ? loop : braced("", [...start, ...loop]);
}

export function forLoop(scope: Scope, node: Node, labels: string): string[] {
  const [start, [test], update] = forParts(node);
  const run = (part: Node): string[] =>
    part.name === "LocalVariableDeclaration"
      ? localVariables(scope, part)
      : (attempt(part, () => expressionStatement(scope, part)) ?? []);
  return scope.block(() =>
    assemble(
      labels,
      start.flatMap(run),
      test ? loopCondition(scope, test) : "",
      update.flatMap(run),
      body(scope, node.last),
    ),
  );
}

interface Traversal {
  readonly start: string[];
  readonly test: Fragment;
  readonly update: string[];
  readonly element: Fragment;
}

function traversal(scope: Scope, source: Node, stem: string): Traversal {
  const { hooks } = scope;
  const value = expression(scope, source);
  const fixed = (type: string, code: string): Fragment => hooks.expression(type, code, { fixed: true, nonNull: true });
  if (value.type.endsWith("[]")) {
    const [array, index] = [fixed(value.type, `${stem}$array`), hooks.local("int", `${stem}$index`)];
    return {
      start: [
        ...hooks.declare(value.type, array.code, hooks.requireNonNull(value)),
        ...hooks.declare("int", index.code),
      ],
      test: hooks.binary("<", index, hooks.arrayLength(array)),
      update: hooks.statements(hooks.prefix("++", index)),
      element: hooks.element(array, index),
    };
  }
  if (!hooks.isSubtype(value.type, "java.lang.Iterable")) source.refuse("for-each needs an array or a list");
  const made = hooks.call(value, "iterator", []);
  const iterator = fixed(made.type, `${stem}$iterator`);
  const start = hooks.declare(made.type, iterator.code, made);
  return { start, test: hooks.call(iterator, "hasNext", []), update: [], element: hooks.call(iterator, "next", []) };
}

export function forEachLoop(scope: Scope, node: Node, labels: string): string[] {
  const { hooks } = scope;
  const header = node.get("ForSpec");
  const [written, definition] = [typeNode(header), header.get("Definition")];
  const stem = definition.text === "_" ? `_${definition.from}` : hooks.propertyName(definition.text);
  const walk = attempt(header.last, () => traversal(scope, header.last, stem));
  const type = attempt(written, () =>
    isInferred(written) ? inferredType(written, required(walk).element) : withDimensions(scope.type(written), header),
  );
  return scope.block(() => {
    const variable = scope.declare(definition, type, header.hasModifier("final"));
    const first = attempt(header.last, () =>
      hooks.declare(required(type), variable.code, required(walk).element, !variable.isAssigned),
    );
    if (walk && type) scope.program.arrayStores.noteConversion(walk.element.type, type);
    const lines = body(scope, node.last);
    const { start, test, update } = required(walk);
    return assemble(labels, start, test.code, update, [...required(first), ...lines]);
  });
}
