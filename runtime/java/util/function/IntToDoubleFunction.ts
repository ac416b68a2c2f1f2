import type { double, int } from "../../../primitives/types.js";

/** What a parameter of this type takes: a function, or an object with `applyAsDouble`. */
export type IntToDoubleFunctionLike = ((value: int) => double) | { applyAsDouble(value: int): double };

/** A function from an `int` to a `double`. */
export abstract class IntToDoubleFunction {
  static readonly className: string = "java.util.function.IntToDoubleFunction";

  /** Calls the function. */
  abstract applyAsDouble(value: int): double;
}
