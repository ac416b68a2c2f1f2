import type { Int64 } from "../../../primitives/Int64.js";
import type { int } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsInt`. */
export type LongToIntFunctionLike = ((value: Int64) => int) | { applyAsInt(value: Int64): int };

/** A function from a `long` to an `int`. */
export abstract class LongToIntFunction {
  static readonly className: string = "java.util.function.LongToIntFunction";

  /** Calls the function. */
  abstract applyAsInt(value: Int64): int;
}
