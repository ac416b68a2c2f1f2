import type { Int64 } from "../../../primitives/Int64.js";

/** What a parameter of this type takes: a function, or an object with `applyAsLong`. */
export type LongBinaryOperatorLike = ((a: Int64, b: Int64) => Int64) | { applyAsLong(a: Int64, b: Int64): Int64 };

/** A function from two `long`s to a third. */
export abstract class LongBinaryOperator {
  static readonly className: string = "java.util.function.LongBinaryOperator";

  /** Calls the function. */
  abstract applyAsLong(a: Int64, b: Int64): Int64;
}
