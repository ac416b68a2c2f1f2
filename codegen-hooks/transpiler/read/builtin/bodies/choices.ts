// The type of a conditional or a switch expression where it stands alone (JLS 15.25 and 15.28).
import type { JavaType } from "../../../../hooks/index.js";
import { attempt, required } from "../attempt.js";
import type { Node } from "../syntax/Node.js";
import { Inference } from "../types/Inference.js";
import { boxed, isPrimitive, unboxed } from "../types/spelling.js";
import { condition, expression } from "./expressions.js";
import type { Scope } from "./Scope.js";
import { operand, type Value } from "./Value.js";

function isPlain(value: Value): boolean {
  return value.isPlain ?? isPrimitive(unboxed(value.type));
}

export function typeOfChoice(scope: Scope, node: Node, arms: readonly Value[]): JavaType {
  const { hooks, types } = scope;
  if (arms.some(({ type }) => type === "void")) node.refuse("an expression of type void has no value to choose");
  if (arms.every(({ type }) => type === arms[0].type)) return arms[0].type;
  const plain = arms.map(({ type }) => unboxed(types.erase(type)));
  if (plain.every((type) => isPrimitive(type) && (type === "boolean") === (plain[0] === "boolean"))) {
    const results = arms.map((arm) => operand(scope, arm));
    return unboxed(hooks.switchExpression(results, ([first]) => first).type);
  }
  const all = arms.map(({ type }) => boxed(type));
  const covers = (candidate: JavaType): boolean =>
    all.every((type) => {
      const inference = new Inference(types);
      return inference.accepts(type, candidate, false) && !inference.isUnchecked;
    });
  return all.find((type) => type !== "null" && covers(type)) ?? types.join(all);
}

export function conditional(scope: Scope, node: Node): Value {
  const [, sign, ...written] = node.children;
  const found = condition(scope, node.first);
  const arms = written
    .map((arm, i) =>
      attempt(arm, () => scope.block(() => expression(scope, arm), i ? found?.whenFalse : found?.whenTrue)),
    )
    .map(required);
  const [test, [a, b], type] = [required(found), arms, typeOfChoice(scope, node, arms)];
  const all = [test, a, b];
  const fold = (): Value["constant"] => {
    const [first, second, third] = all.map((each) => operand(scope, each));
    return scope.hooks.conditional(first, second, third).constant;
  };
  const parts = { test: test.tree, whenTrue: a.tree, whenFalse: b.tree };
  const standsAlone = arms.every(isPlain);
  return {
    node,
    type,
    tree: { kind: "conditional", type: scope.types.erase(type), at: sign.at, ...parts },
    constant: all.every(({ constant }) => constant !== undefined) ? fold() : undefined,
    isPlain: standsAlone,
    arms: standsAlone ? undefined : arms,
  };
}

export function parenthesized(node: Node, value: Value): Value {
  const { tree } = value;
  if (tree.kind !== "conditional" && tree.kind !== "switchExpression") return { ...value, node };
  return { ...value, node, tree: { kind: "parenthesized", type: tree.type, at: node.at, operand: tree } };
}
