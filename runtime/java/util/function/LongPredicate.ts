import type { Int64 } from "../../../primitives/Int64.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `test`. */
export type LongPredicateLike = ((value: Int64) => boolean) | { test(value: Int64): boolean };

/** A test of a `long`. */
export abstract class LongPredicate {
  static readonly className: string = "java.util.function.LongPredicate";

  /** Runs the test. */
  abstract test(value: Int64): boolean;

  /** Asks `other` only if this test passes. */
  and(other: LongPredicateLike): LongPredicate {
    const test = asFunction(other, "test");
    return lambda(LongPredicate, "test", (value: Int64) => this.test(value) && test(value));
  }

  /** Asks `other` only if this test fails. */
  or(other: LongPredicateLike): LongPredicate {
    const test = asFunction(other, "test");
    return lambda(LongPredicate, "test", (value: Int64) => this.test(value) || test(value));
  }

  /** The opposite test. */
  negate(): LongPredicate {
    return lambda(LongPredicate, "test", (value: Int64) => !this.test(value));
  }
}
