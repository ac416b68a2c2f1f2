import type { double, int } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsInt`. */
export type DoubleToIntFunctionLike = ((value: double) => int) | { applyAsInt(value: double): int };

/** A function from a `double` to an `int`. */
export abstract class DoubleToIntFunction {
  static readonly className: string = "java.util.function.DoubleToIntFunction";

  /** Calls the function. */
  abstract applyAsInt(value: double): int;
}
