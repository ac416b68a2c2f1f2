import type { int } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsInt`. */
export type IntUnaryOperatorLike = ((value: int) => int) | { applyAsInt(value: int): int };

/** The function that returns its argument. */
export function identity(): IntUnaryOperator {
  return lambda(IntUnaryOperator, "applyAsInt", (value: int) => value);
}

/** A function from an `int` to another. */
export abstract class IntUnaryOperator {
  static readonly className: string = "java.util.function.IntUnaryOperator";
  static readonly identity = identity;

  /** Calls the function. */
  abstract applyAsInt(value: int): int;

  /** `before`, and then this function of its result. */
  compose(before: IntUnaryOperatorLike): IntUnaryOperator {
    const first = asFunction(before, "applyAsInt");
    return lambda(IntUnaryOperator, "applyAsInt", (value: int) => this.applyAsInt(first(value)));
  }

  /** This function, and then `after` of its result. */
  andThen(after: IntUnaryOperatorLike): IntUnaryOperator {
    const next = asFunction(after, "applyAsInt");
    return lambda(IntUnaryOperator, "applyAsInt", (value: int) => next(this.applyAsInt(value)));
  }
}
