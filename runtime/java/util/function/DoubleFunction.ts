import type { double } from "../../../primitives/types.js";
import type { NoFunction } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `apply`. */
export type DoubleFunctionLike<R> = ((value: double) => R) | NoFunction<{ apply(value: double): R }>;

/** A function from a `double` to an object. */
export abstract class DoubleFunction<R> {
  static readonly className: string = "java.util.function.DoubleFunction";

  /** Calls the function. */
  abstract apply(value: double): R;
}
