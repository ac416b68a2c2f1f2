import { areEqual, asFunction } from "../../lang/objectMethods.js";
import { lambda, lambdaOf } from "./lambda.js";

/** What a parameter of this type takes: a function, or an object with `test`. */
export type PredicateLike<T> = ((value: T) => boolean) | { test(value: T): boolean };

/** A test for being equal to `target`, by its `equals`. */
export function isEqual<T>(target: unknown): Predicate<T> {
  return lambda(Predicate, "test", (value: T) => areEqual(target, value));
}

/** The opposite of `target`. */
export function not<T>(target: PredicateLike<T>): Predicate<T> {
  return lambdaOf<Predicate<T>>(Predicate, "test", target).negate();
}

/** A test of one object. */
export abstract class Predicate<T> {
  static readonly className: string = "java.util.function.Predicate";
  static readonly isEqual = isEqual;
  static readonly not = not;

  /** Runs the test. */
  abstract test(value: T): boolean;

  /** Asks `other` only if this test passes. */
  and(other: PredicateLike<T>): Predicate<T> {
    const test = asFunction(other, "test");
    return lambda(Predicate, "test", (value: T) => this.test(value) && test(value));
  }

  /** Asks `other` only if this test fails. */
  or(other: PredicateLike<T>): Predicate<T> {
    const test = asFunction(other, "test");
    return lambda(Predicate, "test", (value: T) => this.test(value) || test(value));
  }

  /** The opposite test. */
  negate(): Predicate<T> {
    return lambda(Predicate, "test", (value: T) => !this.test(value));
  }
}
