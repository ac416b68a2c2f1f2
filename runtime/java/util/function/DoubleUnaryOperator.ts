import type { double } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsDouble`. */
export type DoubleUnaryOperatorLike = ((value: double) => double) | { applyAsDouble(value: double): double };

/** The function that returns its argument. */
export function identity(): DoubleUnaryOperator {
  return lambda(DoubleUnaryOperator, "applyAsDouble", (value: double) => value);
}

/** A function from a `double` to another. */
export abstract class DoubleUnaryOperator {
  static readonly className: string = "java.util.function.DoubleUnaryOperator";
  static readonly identity = identity;

  /** Calls the function. */
  abstract applyAsDouble(value: double): double;

  /** `before`, and then this function of its result. */
  compose(before: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    const first = asFunction(before, "applyAsDouble");
    return lambda(DoubleUnaryOperator, "applyAsDouble", (value: double) => this.applyAsDouble(first(value)));
  }

  /** This function, and then `after` of its result. */
  andThen(after: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    const next = asFunction(after, "applyAsDouble");
    return lambda(DoubleUnaryOperator, "applyAsDouble", (value: double) => next(this.applyAsDouble(value)));
  }
}
