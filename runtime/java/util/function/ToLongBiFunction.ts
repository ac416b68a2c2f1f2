import type { Int64 } from "../../../primitives/Int64.js";
import type { Loose } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsLong`. */
export type ToLongBiFunctionLike<T, U> = Loose<[a: T, b: U], Int64> | { applyAsLong(a: T, b: U): Int64 };

/** A function from two objects to a `long`. */
export abstract class ToLongBiFunction<T, U> {
  static readonly className: string = "java.util.function.ToLongBiFunction";

  /** Calls the function. */
  abstract applyAsLong(a: T, b: U): Int64;
}
