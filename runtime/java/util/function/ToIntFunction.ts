import type { int } from "../../../primitives/types.js";
import type { Loose } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsInt`. */
export type ToIntFunctionLike<T> = Loose<[value: T], int> | { applyAsInt(value: T): int };

/** A function from an object to an `int`. */
export abstract class ToIntFunction<T> {
  static readonly className: string = "java.util.function.ToIntFunction";

  /** Calls the function. */
  abstract applyAsInt(value: T): int;
}
