import type { Int64 } from "../../../primitives/Int64.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `applyAsLong`. */
export type LongUnaryOperatorLike = ((value: Int64) => Int64) | { applyAsLong(value: Int64): Int64 };

/** The function that returns its argument. */
export function identity(): LongUnaryOperator {
  return lambda(LongUnaryOperator, "applyAsLong", (value: Int64) => value);
}

/** A function from a `long` to another. */
export abstract class LongUnaryOperator {
  static readonly className: string = "java.util.function.LongUnaryOperator";
  static readonly identity = identity;

  /** Calls the function. */
  abstract applyAsLong(value: Int64): Int64;

  /** `before`, and then this function of its result. */
  compose(before: LongUnaryOperatorLike): LongUnaryOperator {
    const first = asFunction(before, "applyAsLong");
    return lambda(LongUnaryOperator, "applyAsLong", (value: Int64) => this.applyAsLong(first(value)));
  }

  /** This function, and then `after` of its result. */
  andThen(after: LongUnaryOperatorLike): LongUnaryOperator {
    const next = asFunction(after, "applyAsLong");
    return lambda(LongUnaryOperator, "applyAsLong", (value: Int64) => next(this.applyAsLong(value)));
  }
}
