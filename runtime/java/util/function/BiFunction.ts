import type { FunctionLike } from "./Function.js";
import { asApply, lambda, type Loose, type NoFunction } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `apply`. */
export type BiFunctionLike<T, U, R> = Loose<[a: T, b: U], R> | NoFunction<{ apply(a: T, b: U): R }>;

/** A function of two objects. */
export abstract class BiFunction<T, U, R> {
  static readonly className: string = "java.util.function.BiFunction";

  /** Calls the function. */
  abstract apply(a: T, b: U): R;

  /** This function, and then `after` of its result. */
  andThen<V>(after: FunctionLike<R, V>): BiFunction<T, U, V> {
    const next = asApply(after);
    return lambda(BiFunction, "apply", (a: T, b: U) => next(this.apply(a, b)));
  }
}
