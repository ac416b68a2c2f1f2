import type { Int64 } from "../../../primitives/Int64.js";
import type { int } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsLong`. */
export type IntToLongFunctionLike = ((value: int) => Int64) | { applyAsLong(value: int): Int64 };

/** A function from an `int` to a `long`. */
export abstract class IntToLongFunction {
  static readonly className: string = "java.util.function.IntToLongFunction";

  /** Calls the function. */
  abstract applyAsLong(value: int): Int64;
}
