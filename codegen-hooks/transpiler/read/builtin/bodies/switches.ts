// Both kinds of `switch`, as a statement and as an expression.
import type { Case, Cases, Exit, Expression, Statement, Switch } from "../../../tree/code.js";
import { at, attempt, each, required } from "../attempt.js";
import type { Node } from "../syntax/Node.js";
import { type Group, groupsOf, isDefault } from "../syntax/shapes.js";
import { ENUM, isReference, shown, STRING, unboxed } from "../types/spelling.js";
import { typeOfChoice } from "./choices.js";
import { expression } from "./expressions.js";
import type { Scope } from "./Scope.js";
import { body, sequence } from "./statements.js";
import { operand, type Value } from "./Value.js";

interface Head {
  readonly selector: Value;
  readonly labels: Map<Group, Expression[]>;
}

function isEnum(scope: Scope, { type }: Value): boolean {
  return isReference(type) && scope.types.lineage(type).includes(ENUM);
}

function enumLabel(scope: Scope, label: Node, type: string): Value {
  if (label.name !== "Identifier") return expression(scope, label);
  const member = scope.hooks.members(type, label.text).find(({ result, key }) => result === type && !key.includes("("));
  const { key } = member ?? label.refuse(`cannot find symbol: ${shown(type)} has no constant ${label.text}`);
  return { node: label, type, tree: { kind: "field", type, at: label.at, key, isStatic: true, isSimpleName: true } };
}

function readSelector(scope: Scope, written: Node): Value {
  const selector = expression(scope, written.first);
  const type = unboxed(scope.types.erase(selector.type));
  if (isReference(type) && type !== STRING && type !== "null" && !isEnum(scope, selector))
    written.refuseBeyond(`cannot switch on ${shown(selector.type)}`);
  at(written, () => scope.hooks.switchSelector(operand(scope, selector)));
  return selector;
}

function readHead(scope: Scope, node: Node, groups: readonly Group[]): Head {
  if (groups.some(({ isRule }) => isRule !== groups[0].isRule)) node.report("different case kinds used in the switch");
  groups.filter(isDefault)[1]?.labels[0].report("duplicate default label");
  const selector = readSelector(scope, node.get("ParenthesizedExpression"));
  const type = scope.types.erase(selector.type);
  const seen = new Set<unknown>();
  const readLabel = (label: Node): Expression => {
    if (/^null\s*(,|$)/.test(label.text)) label.refuseBeyond("case null is not supported");
    if (label.name === "IntegerLiteral" && !/^[\d.]/.test(label.text))
      label.refuseBeyond("patterns in a case are not supported");
    const value = isEnum(scope, selector) ? enumLabel(scope, label, type) : expression(scope, label);
    const { tree } = value;
    const isConstant =
      isEnum(scope, selector) && tree.kind === "field" && tree.key.startsWith(`${type.replaceAll(".", "/")}.`);
    const identity = isConstant ? tree.key : scope.hooks.caseLabel(type, operand(scope, value)).constant;
    if (seen.has(identity)) label.report("duplicate case label");
    seen.add(identity);
    return tree;
  };
  const lists = groups.map(({ labels }) => attempt(node, () => each(labels[0].children.slice(1), readLabel)));
  return { selector, labels: new Map(groups.map((group, i) => [group, required(lists[i])])) };
}

/** `rule` reads what follows an arrow. */
function readCases(
  scope: Scope,
  node: Node,
  head: Head | undefined,
  groups: readonly Group[],
  rule: (node: Node) => Statement[],
): Cases {
  const readCase = (group: Group): Case => ({
    at: node.file.place(group.from),
    end: node.file.place(group.to),
    labels: head?.labels.get(group) ?? [],
    ...(isDefault(group) && { isDefault: true }),
    ...(group.isRule && { isRule: true }),
    body: group.isRule ? rule(group.statements[0]) : sequence(scope, group.statements),
  });
  const cases = scope.block(() => groups.map(readCase));
  return { selector: required(head).selector.tree, cases };
}

export function switchStatement(scope: Scope, node: Node): Switch {
  const groups = groupsOf(node);
  const head = attempt(node, () => readHead(scope, node, groups));
  return {
    kind: "switch",
    ...node.span,
    ...readCases(scope, node, head, groups, (action) => body(scope, action).statements),
  };
}

export function yieldStatement(scope: Scope, node: Node, result: Node): Exit {
  const yields = scope.yields ?? result.refuse("yield outside of switch expression");
  const value = expression(scope, result);
  yields.push(value);
  return { kind: "yield", ...node.span, value: value.tree };
}

export function switchExpression(scope: Scope, node: Node): Value {
  const groups = groupsOf(node);
  const failures = node.file.abandoned.length;
  const head = attempt(node, () => readHead(scope, node, groups));
  if (head !== undefined && !groups.some(isDefault))
    node.refuse("a switch expression needs a default", isEnum(scope, head.selector) ? { needsJdk: true } : undefined);
  const [outer, arms] = [scope.yields, [] as Value[]];
  scope.yields = arms;
  const rule = (action: Node): Statement[] =>
    action.name === "ExpressionStatement"
      ? (attempt(action, () => [yieldStatement(scope, action, action.first)]) ?? [])
      : body(scope, action).statements;
  const found = attempt(node, () => readCases(scope, node, head, groups, rule));
  scope.yields = outer;
  const cases = required(node.file.abandoned.length === failures ? found : undefined);
  if (arms.length === 0) node.refuse("switch expression does not have any result expressions");
  const type = typeOfChoice(scope, node, arms);
  return {
    node,
    type,
    arms,
    tree: { kind: "switchExpression", type: scope.types.erase(type), ...node.span, ...cases },
  };
}
