import type { double } from "../../../primitives/types.js";
import type { Loose } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsDouble`. */
export type ToDoubleBiFunctionLike<T, U> = Loose<[a: T, b: U], double> | { applyAsDouble(a: T, b: U): double };

/** A function from two objects to a `double`. */
export abstract class ToDoubleBiFunction<T, U> {
  static readonly className: string = "java.util.function.ToDoubleBiFunction";

  /** Calls the function. */
  abstract applyAsDouble(a: T, b: U): double;
}
