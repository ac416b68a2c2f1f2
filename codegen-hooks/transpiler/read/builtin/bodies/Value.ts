// An expression with its Java type, and its conversion to the type that its place asks for.
import type { Constant, Fragment, JavaType } from "../../../../hooks/index.js";
import type { Expression, Literal } from "../../../tree/code.js";
import type { Position } from "../../../tree/types.js";
import { at, attempt, required } from "../attempt.js";
import { type Node, Reported } from "../syntax/Node.js";
import { Inference, isProper, type Solution } from "../types/Inference.js";
import { isPrimitive, isVariable, OBJECT, shown, STRING, unboxed } from "../types/spelling.js";
import type { Scope, Variable } from "./Scope.js";

export interface Value {
  readonly node: Node;
  /** With its type arguments, and as it is where it stands alone. The types in `tree` follow a target once it has one. */
  readonly type: JavaType;
  readonly tree: Expression;
  readonly constant?: Constant;
  /** Whether a conditional counts it as a number or a boolean, if its type does not tell (JLS 15.25). */
  readonly isPlain?: boolean;
  /** For a conditional or a switch that hands its target on to these. */
  readonly arms?: readonly Value[];
  /** For a call whose result is inferred together with its target. */
  readonly open?: { readonly inference: Inference; readonly result: JavaType; settle(solution: Solution): void };
  /** The pattern variables that are in scope where it is true, and where it is false (JLS 6.3.1). */
  readonly whenTrue?: readonly Variable[];
  readonly whenFalse?: readonly Variable[];
}

export function literalOf(type: JavaType, constant: Constant | undefined, position: Position): Literal {
  return { kind: "literal", type, at: position, value: Object.is(constant, -0) ? "-0" : String(constant ?? null) };
}

/** A stand-in, of which the hooks tell the type, the constant and the faults of an operation. */
export function operand({ hooks, types }: Scope, { type, constant }: Pick<Value, "type" | "constant">): Fragment {
  const erased = types.erase(type);
  // The erasure of an intersection of interfaces would rule out what the others allow.
  return hooks.expression(isVariable(type) && types.isInterface(erased) ? OBJECT : erased, "x", {
    fixed: true,
    constant,
  });
}

/** The constant that a final variable of this type gets from the value. */
export function constantAs(scope: Scope, value: Value, type: JavaType): Constant | undefined {
  if (value.constant === undefined || !(isPrimitive(type) || type === STRING)) return undefined;
  return scope.hooks.convert(type, operand(scope, value)).constant;
}

/** Whether a method takes the value as an argument. */
export function fits(scope: Scope, inference: Inference, value: Value, target: JavaType, boxes: boolean): boolean {
  const { arms, open, type } = value;
  if (arms) return arms.every((arm) => fits(scope, inference, arm, target, boxes));
  if (open) return inference.include(open.inference).accepts(open.result, target, boxes);
  return type !== "void" && inference.accepts(isProper(target) ? type : scope.types.capture(type), target, boxes);
}

function retype(tree: Expression, type: JavaType): void {
  tree.type = type;
  if (tree.kind === "parenthesized") retype(tree.operand, type);
}

/** Gives the tree the types that follow from its target. */
export function settle(scope: Scope, { arms, open, tree }: Value, target: JavaType, solution: Solution): void {
  for (const arm of arms ?? []) settle(scope, arm, target, solution);
  open?.settle(solution);
  if (arms) retype(tree, scope.types.erase(solution(target)));
}

export function refuseConversion(scope: Scope, node: Node, from: JavaType, to: JavaType): never {
  if ([from, to].some((type) => scope.program.isIncomplete(type))) throw new Reported();
  return node.refuse(`incompatible types: ${shown(from)} cannot be converted to ${shown(to)}`);
}

/** The tree of a value that is assigned to a variable of this type. */
export function assigned(scope: Scope, value: Value, target: JavaType): Expression {
  const { node, type, arms, open, tree } = value;
  if (type === target && !arms && !open) return tree;
  if (arms) {
    arms.map((arm) => attempt(arm.node, () => assigned(scope, arm, target))).forEach(required);
    retype(tree, scope.types.erase(target));
  } else if (isPrimitive(type) && isPrimitive(unboxed(target))) {
    at(node, () => scope.hooks.convert(target, operand(scope, value)));
  } else {
    const inference = new Inference(scope.types);
    const solution = at(node, () => fits(scope, inference, value, target, true) && inference.solve());
    settle(scope, value, target, solution || refuseConversion(scope, node, type, target));
  }
  return tree;
}
