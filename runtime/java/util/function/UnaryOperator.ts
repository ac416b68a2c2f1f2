import { type FunctionLike, JavaFunction } from "./Function.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `apply`. */
export type UnaryOperatorLike<T> = FunctionLike<T, T>;

/** The function that returns its argument. */
export function identity<T>(): UnaryOperator<T> {
  return lambda(UnaryOperator, "apply", (value: T) => value);
}

/** A function from an object to another of its type. */
export abstract class UnaryOperator<T> extends JavaFunction<T, T> {
  static override readonly className: string = "java.util.function.UnaryOperator";
  static override readonly identity = identity;
}
