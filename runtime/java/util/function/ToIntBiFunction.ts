import type { int } from "../../../primitives/types.js";
import type { Loose } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsInt`. */
export type ToIntBiFunctionLike<T, U> = Loose<[a: T, b: U], int> | { applyAsInt(a: T, b: U): int };

/** A function from two objects to an `int`. */
export abstract class ToIntBiFunction<T, U> {
  static readonly className: string = "java.util.function.ToIntBiFunction";

  /** Calls the function. */
  abstract applyAsInt(a: T, b: U): int;
}
