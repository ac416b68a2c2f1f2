// Both kinds of `switch`, as a statement and as an expression.
import { type Fragment, type JavaType, Precedence } from "../../../../hooks/index.js";
import { at, attempt, each, required } from "../attempt.js";
import type { Node } from "../syntax/Node.js";
import { type Group, groupsOf, isDefault } from "../syntax/shapes.js";
import { expression } from "./expressions.js";
import { braced, indented } from "./lines.js";
import type { Scope } from "./Scope.js";
import { body, sequence } from "./statements.js";

/** A switch expression with more cases than this is no chain of conditionals. */
const MAX_CHAIN = 16;

interface Head {
  readonly selector: Fragment;
  /** The code of each group's labels. */
  readonly labels: Map<Group, string[]>;
  readonly hasDefault: boolean;
}

function readHead(scope: Scope, node: Node, groups: readonly Group[]): Head {
  const { hooks } = scope;
  if (groups.some(({ isRule }) => isRule !== groups[0].isRule)) node.report("different case kinds used in the switch");
  groups.filter(isDefault)[1]?.labels[0].report("duplicate default label");
  const written = node.get("ParenthesizedExpression");
  const value = expression(scope, written);
  const selector = at(written, () => hooks.switchSelector(value));
  const isEnum = hooks.findClass(value.type)?.lineage.includes("java.lang.Enum") === true;
  const seen = new Set<unknown>();
  const labelCode = (label: Node): string => {
    if (/^null\s*(,|$)/.test(label.text)) label.refuse("case null is not supported");
    if (label.name === "IntegerLiteral" && !/^[\d.]/.test(label.text))
      label.refuse("patterns in a case are not supported");
    const constant = isEnum
      ? hooks.field(value.type, (label.last ?? label).text)
      : hooks.caseLabel(value.type, expression(scope, label));
    if (seen.has(constant.constant ?? constant.code)) label.report("duplicate case label");
    seen.add(constant.constant ?? constant.code);
    // A literal lets engines build a jump table.
    return constant.constant === undefined ? constant.code : hooks.constant(constant.type, constant.constant).code;
  };
  const labels = new Map(
    groups.map((group) => [group, attempt(node, () => each(group.labels[0].children.slice(1), labelCode)) ?? []]),
  );
  return { selector, labels, hasDefault: groups.some(isDefault) };
}

/** `rule` translates what follows an arrow. */
function cases(
  scope: Scope,
  node: Node,
  groups: readonly Group[],
  head: Head | undefined,
  rule: (node: Node) => string[],
): string[] {
  const block = node.get("SwitchBlock");
  // JavaScript does not let a later case use a variable whose declaration it skipped.
  const hoisted: string[] = [];
  const translate = (group: Group): string[] => {
    const labels = isDefault(group) ? ["default:"] : (head?.labels.get(group) ?? []).map((code) => `case ${code}:`);
    if (group.isRule) return [...labels.slice(0, -1), ...braced(labels[labels.length - 1], rule(group.statements[0]))];
    const lines = scope.branch(() => sequence(scope, group.statements, group.from, group.to, hoisted));
    return [...labels, ...indented(lines)];
  };
  const lines = scope.block(() => scope.owner.unit.comments.weave(groups, block.from, block.to, translate));
  const { statements, code } = scope.hooks.lower(required(head).selector);
  const whole = braced(`switch (${code})`, lines);
  return [...statements, ...(hoisted.length === 0 ? whole : braced("", [...hoisted, ...whole]))];
}

export function switchStatement(scope: Scope, node: Node): string[] {
  const groups = groupsOf(node);
  const head = attempt(node, () => readHead(scope, node, groups));
  return cases(scope, node, groups, head, (action) => {
    const lines = body(scope, action);
    return /^(return|throw|break|continue)[ ;]/.test(lines[lines.length - 1] ?? "") ? lines : [...lines, "break;"];
  });
}

/** Leaves a mark, since the code depends on a type that is known only when all results are. */
export function yieldValue(scope: Scope, value: Node): string[] {
  const yields = scope.yields ?? value.refuse("yield outside of switch expression");
  return [`\0${yields.push(expression(scope, value)) - 1}\0`];
}

function asConditionals(scope: Scope, groups: readonly Group[], head: Head): Fragment {
  const { hooks } = scope;
  const results = each(
    groups.map(({ statements }) => statements[0].first),
    (result) => expression(scope, result),
  );
  const chain = (selector: Fragment, arms: readonly Fragment[]): Fragment =>
    groups.reduceRight((rest, group, i) => {
      const code = head.labels
        .get(group)
        ?.map((label) => `${selector.code} === ${label}`)
        .join(" || ");
      return code
        ? hooks.conditional(hooks.expression("boolean", code, { precedence: Precedence.or }), arms[i], rest)
        : rest;
    }, arms[groups.findIndex(isDefault)]);
  return hooks.switchExpression(results, (arms) => hooks.reuse(head.selector, (selector) => chain(selector, arms)));
}

function asFunction(scope: Scope, node: Node, groups: readonly Group[], head: Head | undefined): Fragment {
  const { hooks } = scope;
  const [outer, yields] = [scope.yields, [] as Fragment[]];
  scope.yields = yields;
  const rule = (action: Node): string[] =>
    action.name === "ExpressionStatement"
      ? (attempt(action, () => yieldValue(scope, action.first)) ?? [])
      : body(scope, action);
  const problemCount = node.file.problemCount;
  const lines = attempt(node, () => cases(scope, node, groups, head, rule));
  scope.yields = outer;
  const text = indented(required(node.file.problemCount === problemCount ? lines : undefined)).join("\n");
  if (yields.length === 0) node.refuse("switch expression does not have any result expressions");
  const build = (arms: readonly Fragment[], type: JavaType): Fragment => {
    const filled = text.replace(/\0(\d+)\0/g, (_, index: string) =>
      hooks.returnStatements(type, arms[Number(index)]).join(" "),
    );
    return hooks.expression(type, `(()${hooks.annotation(type)} => {\n${filled}\n})()`, {
      precedence: Precedence.primary,
    });
  };
  return hooks.switchExpression(yields, build);
}

export function switchExpression(scope: Scope, node: Node): Fragment {
  const groups = groupsOf(node);
  const head = attempt(node, () => readHead(scope, node, groups));
  if (head?.hasDefault === false) node.refuse("a switch expression needs a default");
  const isSimple =
    groups.length <= MAX_CHAIN &&
    groups.every(({ isRule, statements }) => isRule && statements[0].name === "ExpressionStatement");
  return isSimple && head !== undefined ? asConditionals(scope, groups, head) : asFunction(scope, node, groups, head);
}
