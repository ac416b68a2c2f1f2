import type { Int64 } from "../../../primitives/Int64.js";
import type { double } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsLong`. */
export type DoubleToLongFunctionLike = ((value: double) => Int64) | { applyAsLong(value: double): Int64 };

/** A function from a `double` to a `long`. */
export abstract class DoubleToLongFunction {
  static readonly className: string = "java.util.function.DoubleToLongFunction";

  /** Calls the function. */
  abstract applyAsLong(value: double): Int64;
}
