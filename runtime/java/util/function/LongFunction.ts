import type { Int64 } from "../../../primitives/Int64.js";
import type { NoFunction } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `apply`. */
export type LongFunctionLike<R> = ((value: Int64) => R) | NoFunction<{ apply(value: Int64): R }>;

/** A function from a `long` to an object. */
export abstract class LongFunction<R> {
  static readonly className: string = "java.util.function.LongFunction";

  /** Calls the function. */
  abstract apply(value: Int64): R;
}
