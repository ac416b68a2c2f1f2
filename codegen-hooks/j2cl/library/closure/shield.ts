// Closure Compiler simplifies floating-point code as if it were exact. Every version turns `x + 0` into `x` and `0 - x`
// into `-x`, which changes the sign of a zero. Older ones also turn `a * (b * c)` into `a * b * c` and `x * 3 * 5` into
// `x * 15`, which changes the last bit of a sine now and then. They do so after inlining, so an operand is at risk if
// it could become such an expression. Those operands pass through a function that Closure must leave in place, and
// that engines inline at no cost.
import type { AnyNode } from "acorn";
import { ancestor, full } from "acorn-walk";
import type { Pass } from "./edit.js";

export const OWN_SHIELD = "$opaque";

/** The declaration of the function. Any but our own is a global, which Closure knows only as an extern. */
export function declareShield(name: string): string {
  const body = "(value) {\n  return value;\n}";
  return name === OWN_SHIELD
    ? `/** @noinline */\nfunction ${name}${body}\n`
    : `globalThis['${name}'] = function${body};\n`;
}

/** What is ever assigned to each name that a statement declares. `null` is a value from outside, as of a parameter. */
type Definitions = Map<string, (AnyNode | null)[]>;

function definitionsIn(statement: AnyNode): Definitions {
  const definitions: Definitions = new Map();
  const define = (target: AnyNode, value: AnyNode | null): void => {
    if (target.type === "Identifier") definitions.set(target.name, [...(definitions.get(target.name) ?? []), value]);
    else if (target.type === "AssignmentPattern") define(target.left, null);
    else if (target.type === "ArrayPattern") target.elements.forEach((each) => each && define(each, null));
  };
  full(statement, (node) => {
    if ("params" in node) node.params.forEach((parameter) => define(parameter, null));
    if (node.type === "VariableDeclarator" && node.init) define(node.id, node.init);
    if (node.type === "AssignmentExpression") define(node.left, node.operator === "=" ? node.right : node);
  });
  return definitions;
}

/** The expressions that inlining could put in the place of `node`. `null` stands for any. */
function sources(node: AnyNode | null, definitions: Definitions, seen = new Set<string>()): (AnyNode | null)[] {
  const follow = (...nodes: (AnyNode | null)[]): (AnyNode | null)[] =>
    nodes.flatMap((each) => sources(each, definitions, seen));
  if (node?.type === "ConditionalExpression") return follow(node.consequent, node.alternate);
  if (node?.type === "CallExpression" && node.callee.type === "Identifier") return [null];
  if (node?.type !== "Identifier" || !definitions.has(node.name)) return [node];
  if (seen.has(node.name)) return [];
  seen.add(node.name);
  return follow(...(definitions.get(node.name) ?? []));
}

/** The operator of `a * b` or of `a *= b`. */
function operatorOf(node: AnyNode | null): string | undefined {
  if (node?.type === "AssignmentExpression") return node.operator.slice(0, -1);
  return node?.type === "BinaryExpression" ? node.operator : undefined;
}

type Operation = Extract<AnyNode, { type: "BinaryExpression" | "AssignmentExpression" }>;

function operandsAtRisk(node: Operation, definitions: Definitions): AnyNode[] {
  const { left, right } = node;
  const could = (operand: AnyNode, test: (source: AnyNode | null) => boolean): boolean =>
    sources(operand, definitions).some(test);
  const isConstant = (source: AnyNode | null): boolean => {
    if (source?.type === "UnaryExpression") return isConstant(source.argument);
    if (source?.type === "BinaryExpression") return isConstant(source.left) && isConstant(source.right);
    if (source?.type === "Identifier") return !definitions.has(source.name);
    return source?.type === "Literal" && typeof source.value === "number";
  };
  const isProduct = (source: AnyNode | null): boolean =>
    source === null || ["*", "/", "%"].includes(operatorOf(source) ?? "");
  const addsConstant = (source: AnyNode | null): boolean =>
    operatorOf(source) === "+" && [(source as Operation).left, (source as Operation).right].some(isConstant);
  const isZero = (operand: AnyNode): boolean => operand.type === "Literal" && operand.value === 0;
  switch (operatorOf(node)) {
    case "*":
      return could(right, isProduct) || (could(left, isProduct) && could(right, isConstant)) ? [right] : [];
    case "+":
      if (isZero(right) || (isConstant(right) && could(left, addsConstant))) return [right];
      return node.type === "BinaryExpression" && isZero(left) ? [left] : [];
    case "-":
      return isZero(left) ? [left] : [];
    default:
      return [];
  }
}

export const shieldArithmetic =
  (shield: string): Pass =>
  (program, code) => {
    for (const statement of program.body) {
      const definitions = definitionsIn(statement);
      const visit = (node: Operation, _state: unknown, ancestors: AnyNode[]): void => {
        // Sums of integers are exact in any order, and `| 0` has no -0.
        if (operatorOf(node) !== "*" && operatorOf(ancestors[ancestors.length - 2]) === "|") return;
        for (const { start, end } of operandsAtRisk(node, definitions)) {
          code.prependRight(start, `${shield}(`).appendLeft(end, ")");
        }
      };
      ancestor(statement, { BinaryExpression: visit, AssignmentExpression: visit });
    }
  };
