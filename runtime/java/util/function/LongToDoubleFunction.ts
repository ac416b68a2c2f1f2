import type { Int64 } from "../../../primitives/Int64.js";
import type { double } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsDouble`. */
export type LongToDoubleFunctionLike = ((value: Int64) => double) | { applyAsDouble(value: Int64): double };

/** A function from a `long` to a `double`. */
export abstract class LongToDoubleFunction {
  static readonly className: string = "java.util.function.LongToDoubleFunction";

  /** Calls the function. */
  abstract applyAsDouble(value: Int64): double;
}
