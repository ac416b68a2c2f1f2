import type { int } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsInt`. */
export type IntBinaryOperatorLike = ((a: int, b: int) => int) | { applyAsInt(a: int, b: int): int };

/** A function from two `int`s to a third. */
export abstract class IntBinaryOperator {
  static readonly className: string = "java.util.function.IntBinaryOperator";

  /** Calls the function. */
  abstract applyAsInt(a: int, b: int): int;
}
