import type { double } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `test`. */
export type DoublePredicateLike = ((value: double) => boolean) | { test(value: double): boolean };

/** A test of a `double`. */
export abstract class DoublePredicate {
  static readonly className: string = "java.util.function.DoublePredicate";

  /** Runs the test. */
  abstract test(value: double): boolean;

  /** Asks `other` only if this test passes. */
  and(other: DoublePredicateLike): DoublePredicate {
    const test = asFunction(other, "test");
    return lambda(DoublePredicate, "test", (value: double) => this.test(value) && test(value));
  }

  /** Asks `other` only if this test fails. */
  or(other: DoublePredicateLike): DoublePredicate {
    const test = asFunction(other, "test");
    return lambda(DoublePredicate, "test", (value: double) => this.test(value) || test(value));
  }

  /** The opposite test. */
  negate(): DoublePredicate {
    return lambda(DoublePredicate, "test", (value: double) => !this.test(value));
  }
}
