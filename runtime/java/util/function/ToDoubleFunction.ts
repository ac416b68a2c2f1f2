import type { double } from "../../../primitives/types.js";
import type { Loose } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsDouble`. */
export type ToDoubleFunctionLike<T> = Loose<[value: T], double> | { applyAsDouble(value: T): double };

/** A function from an object to a `double`. */
export abstract class ToDoubleFunction<T> {
  static readonly className: string = "java.util.function.ToDoubleFunction";

  /** Calls the function. */
  abstract applyAsDouble(value: T): double;
}
