import type { Int64 } from "../../../primitives/Int64.js";
import type { Loose } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsLong`. */
export type ToLongFunctionLike<T> = Loose<[value: T], Int64> | { applyAsLong(value: T): Int64 };

/** A function from an object to a `long`. */
export abstract class ToLongFunction<T> {
  static readonly className: string = "java.util.function.ToLongFunction";

  /** Calls the function. */
  abstract applyAsLong(value: T): Int64;
}
