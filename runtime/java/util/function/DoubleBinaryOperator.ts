import type { double } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsDouble`. */
export type DoubleBinaryOperatorLike =
  ((a: double, b: double) => double) | { applyAsDouble(a: double, b: double): double };

/** A function from two `double`s to a third. */
export abstract class DoubleBinaryOperator {
  static readonly className: string = "java.util.function.DoubleBinaryOperator";

  /** Calls the function. */
  abstract applyAsDouble(a: double, b: double): double;
}
