import { asApply, lambda, type Loose, type NoFunction } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `apply`. */
export type FunctionLike<T, R> = Loose<[value: T], R> | NoFunction<{ apply(value: T): R }>;

/** The function that returns its argument. */
export function identity<T>(): JavaFunction<T, T> {
  return lambda(JavaFunction, "apply", (value: T) => value);
}

/** A function of one object. */
export abstract class JavaFunction<T, R> {
  static readonly className: string = "java.util.function.Function";
  static readonly identity = identity;

  /** Calls the function. */
  abstract apply(value: T): R;

  /** `before`, and then this function of its result. */
  compose<V>(before: FunctionLike<V, T>): JavaFunction<V, R> {
    const first = asApply(before);
    return lambda(JavaFunction, "apply", (value: V) => this.apply(first(value)));
  }

  /** This function, and then `after` of its result. */
  andThen<V>(after: FunctionLike<R, V>): JavaFunction<T, V> {
    const next = asApply(after);
    return lambda(JavaFunction, "apply", (value: T) => next(this.apply(value)));
  }
}

export { JavaFunction as Function };
