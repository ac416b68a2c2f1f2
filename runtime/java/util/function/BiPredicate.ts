import { asFunction } from "../../lang/objectMethods.js";
import { lambda } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `test`. */
export type BiPredicateLike<T, U> = ((a: T, b: U) => boolean) | { test(a: T, b: U): boolean };

/** A test of two objects. */
export abstract class BiPredicate<T, U> {
  static readonly className: string = "java.util.function.BiPredicate";

  /** Runs the test. */
  abstract test(a: T, b: U): boolean;

  /** Asks `other` only if this test passes. */
  and(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    const test = asFunction(other, "test");
    return lambda(BiPredicate, "test", (a: T, b: U) => this.test(a, b) && test(a, b));
  }

  /** Asks `other` only if this test fails. */
  or(other: BiPredicateLike<T, U>): BiPredicate<T, U> {
    const test = asFunction(other, "test");
    return lambda(BiPredicate, "test", (a: T, b: U) => this.test(a, b) || test(a, b));
  }

  /** The opposite test. */
  negate(): BiPredicate<T, U> {
    return lambda(BiPredicate, "test", (a: T, b: U) => !this.test(a, b));
  }
}
