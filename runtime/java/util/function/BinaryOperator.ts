import { asFunction } from "../../lang/objectMethods.js";
import type { ComparatorLike } from "../arrays/ordering.js";
import { BiFunction, type BiFunctionLike } from "./BiFunction.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `apply`. */
export type BinaryOperatorLike<T> = BiFunctionLike<T, T, T>;

/** The function that picks the lesser of two, or the first if they are equal. */
export function minBy<T>(comparator: ComparatorLike<T>): BinaryOperator<T> {
  const compare = asFunction(comparator, "compare");
  return lambda(BinaryOperator, "apply", (a: T, b: T) => (compare(a, b) <= 0 ? a : b));
}

/** The function that picks the greater of two, or the first if they are equal. */
export function maxBy<T>(comparator: ComparatorLike<T>): BinaryOperator<T> {
  const compare = asFunction(comparator, "compare");
  return lambda(BinaryOperator, "apply", (a: T, b: T) => (compare(a, b) >= 0 ? a : b));
}

/** A function from two objects to a third of their type. */
export abstract class BinaryOperator<T> extends BiFunction<T, T, T> {
  static override readonly className: string = "java.util.function.BinaryOperator";
  static readonly minBy = minBy;
  static readonly maxBy = maxBy;
}
