// `switch` on an integer or a string, as a statement and as an expression.
import { type Constant, type Fragment, type JavaType, Precedence } from "../../hooks/index.js";
import type { Case, Cases, Exit, Expression, Switch, SwitchExpression } from "../tree/code.js";
import { isPrimitive } from "../tree/keys.js";
import type { Span } from "../tree/types.js";
import { converted, convertedValue, expression, isNumericChoice, settled } from "./expressions.js";
import { braced, indented } from "./lines.js";
import type { Frame, Scope } from "./Scope.js";
import { statements } from "./statements.js";

/** A switch expression with more cases than this is no chain of conditionals. */
const MAX_CHAIN = 16;
/** Around the number of a `yield`. No string or comment in the output holds a control character. */
const YIELD = "\u0003";

function labelsOf(scope: Scope, { selector }: Cases, { labels }: Case): string[] {
  return labels.map((label) => {
    const { type, constant } = scope.hooks.caseLabel(selector.type, expression(scope, label));
    // A literal lets engines build a jump table.
    return scope.hooks.constant(type, constant as Constant).code;
  });
}

function cases(scope: Scope, node: Cases & Span, selector: Fragment): string[] {
  // JavaScript does not let a later case use a variable whose declaration it skipped.
  const hoisted: string[] = [];
  const translate = (each: Case): string[] => {
    const labels = each.isDefault ? ["default:"] : labelsOf(scope, node, each).map((code) => `case ${code}:`);
    const lines = scope.branch(() => statements(scope, each.body, each, each.isRule ? undefined : hoisted));
    if (!each.isRule) return [...labels, ...indented(lines)];
    const leaves = /^(return|throw|break|continue|yield)$/.test(each.body[each.body.length - 1]?.kind ?? "");
    return [...labels.slice(0, -1), ...braced(labels[labels.length - 1], leaves ? lines : [...lines, "break;"])];
  };
  const lines = scope.context.sourceOf(scope.owner).weave(node.cases, node, translate);
  const { statements: first, code } = scope.hooks.lower(selector);
  const whole = braced(`switch (${code})`, lines);
  return [...first, ...(hoisted.length === 0 ? whole : braced("", [...hoisted, ...whole]))];
}

function selectorOf(scope: Scope, { selector }: Cases): Fragment {
  return scope.hooks.switchSelector(expression(scope, selector));
}

export function switchStatement(scope: Scope, node: Switch): string[] {
  return cases(scope, node, selectorOf(scope, node));
}

function resultOf(scope: Scope, type: JavaType, value: Expression): Fragment {
  if (isNumericChoice(type, [value])) return expression(scope, value);
  // Unlike a conditional's arm, a result is checked against its own type.
  return isPrimitive(value.type)
    ? converted(scope, value, type)
    : convertedValue(scope, expression(scope, value), type);
}

/** Leaves a mark, since the code depends on a type that is known only when all results are. */
export function yieldValue(scope: Scope, value: Expression): string[] {
  const { type, results } = scope.frame.yields as NonNullable<Frame["yields"]>;
  return [`${YIELD}${results.push(resultOf(scope, type, value)) - 1}${YIELD}`];
}

type Build = (arms: readonly Fragment[], type: JavaType) => Fragment;

function typed(scope: Scope, type: JavaType, results: readonly Fragment[], build: Build): Fragment {
  const { hooks } = scope;
  const own = hooks.switchExpression(results, build);
  if (own.type === type && isNumericChoice(type, [])) return own;
  return settled(
    scope,
    hooks.switchExpression(
      results.map((each) => hooks.convert(type, each)),
      build,
    ),
    type,
  );
}

function asConditionals(scope: Scope, node: SwitchExpression, selector: Fragment): Fragment {
  const { hooks } = scope;
  const results = node.cases.map(({ body }) => scope.maybe(() => resultOf(scope, node.type, (body[0] as Exit).value)));
  const chain = (value: Fragment, arms: readonly Fragment[]): Fragment =>
    node.cases.reduceRight(
      (rest, each, i) => {
        if (each.isDefault) return rest;
        const code = labelsOf(scope, node, each)
          .map((label) => `${value.code} === ${label}`)
          .join(" || ");
        return hooks.conditional(hooks.expression("boolean", code, { precedence: Precedence.or }), arms[i], rest);
      },
      arms[node.cases.findIndex(({ isDefault }) => isDefault)],
    );
  return typed(scope, node.type, results, (arms) => hooks.reuse(selector, (value) => chain(value, arms)));
}

function asFunction(scope: Scope, node: SwitchExpression, selector: Fragment): Fragment {
  const { hooks } = scope;
  const yields = { type: node.type, results: [] };
  const pieces = indented(scope.inFrame({ result: "void", yields }, () => cases(scope, node, selector)))
    .join("\n")
    .split(YIELD);
  return typed(scope, node.type, yields.results, (arms, type) => {
    const text = pieces.map((piece, i) =>
      i % 2 === 0 ? piece : hooks.returnStatements(type, arms[Number(piece)]).join(" "),
    );
    const result = hooks.annotation(scope.types.ofErased(type));
    return hooks.expression(type, `(()${result} => {\n${text.join("")}\n})()`, { precedence: Precedence.primary });
  });
}

export function switchExpression(scope: Scope, node: SwitchExpression): Fragment {
  const isSimple =
    node.cases.length <= MAX_CHAIN && node.cases.every(({ body }) => body.length === 1 && body[0].kind === "yield");
  return (isSimple ? asConditionals : asFunction)(scope, node, selectorOf(scope, node));
}
