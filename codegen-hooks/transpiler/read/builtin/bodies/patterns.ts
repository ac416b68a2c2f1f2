// The pattern variables that stay in scope after a statement (JLS 6.3.2).
import { attempt } from "../attempt.js";
import { Flow } from "../flow/Flow.js";
import type { Node } from "../syntax/Node.js";
import type { Scope, Variable } from "./Scope.js";

function find(scope: Scope, node: Node): readonly Variable[] {
  const endsOf = (statement: Node): ReturnType<typeof Flow.endsOf> => Flow.endsOf(scope.facts, statement);
  if (node.name === "LabeledStatement") {
    const inner = find(scope, node.last);
    return inner.length > 0 && endsOf(node.last).breaks.includes(node.first.text) ? [] : inner;
  }
  const { whenTrue = [], whenFalse = [] } = scope.tests.get(node) ?? {};
  if (whenTrue.length + whenFalse.length === 0) return [];
  if (node.name !== "IfStatement")
    return endsOf(node.name === "DoStatement" ? node.children[1] : node.last).breaks.includes(undefined)
      ? []
      : whenFalse;
  const [, , first, , second] = node.children;
  const [afterTrue, afterFalse] = [endsOf(first).completes, second === undefined || endsOf(second).completes];
  return afterTrue === afterFalse ? [] : afterTrue ? whenTrue : whenFalse;
}

export function introducedBy(scope: Scope, node: Node): readonly Variable[] {
  return attempt(node, () => find(scope, node)) ?? [];
}
