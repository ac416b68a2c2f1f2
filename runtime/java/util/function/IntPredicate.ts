import type { int } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `test`. */
export type IntPredicateLike = ((value: int) => boolean) | { test(value: int): boolean };

/** A test of an `int`. */
export abstract class IntPredicate {
  static readonly className: string = "java.util.function.IntPredicate";

  /** Runs the test. */
  abstract test(value: int): boolean;

  /** Asks `other` only if this test passes. */
  and(other: IntPredicateLike): IntPredicate {
    const test = asFunction(other, "test");
    return lambda(IntPredicate, "test", (value: int) => this.test(value) && test(value));
  }

  /** Asks `other` only if this test fails. */
  or(other: IntPredicateLike): IntPredicate {
    const test = asFunction(other, "test");
    return lambda(IntPredicate, "test", (value: int) => this.test(value) || test(value));
  }

  /** The opposite test. */
  negate(): IntPredicate {
    return lambda(IntPredicate, "test", (value: int) => !this.test(value));
  }
}
