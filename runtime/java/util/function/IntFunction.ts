import type { int } from "../../../primitives/types.js";
import type { NoFunction } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `apply`. */
export type IntFunctionLike<R> = ((value: int) => R) | NoFunction<{ apply(value: int): R }>;

/** A function from an `int` to an object. */
export abstract class IntFunction<R> {
  static readonly className: string = "java.util.function.IntFunction";

  /** Calls the function. */
  abstract apply(value: int): R;
}
