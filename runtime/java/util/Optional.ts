import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { areEqual, asFunction, hashOf, stringOf } from "../lang/objectMethods.js";
import type { FunctionLike } from "./function/Function.js";
import { asApply } from "./function/lambda.js";
import type { PredicateLike } from "./function/Predicate.js";
import type { SupplierLike } from "./function/Supplier.js";
import { OptionalValue } from "./optionalValue.js";

let absent: Optional<never> | undefined;

/** The one without a value. */
export function empty<T>(): Optional<T> {
  return (absent ??= new Optional<never>(undefined));
}

/** One with this value, which must not be null. */
export function of<T>(value: T | null): Optional<T> {
  return new Optional(requireNonNull(value));
}

/** One with this value, or without for null. */
export function ofNullable<T>(value: T | null | undefined): Optional<T> {
  return value == null ? empty() : of(value);
}

/** An object that may be absent. */
export class Optional<T> extends OptionalValue<T> {
  static readonly className: string = "java.util.Optional";
  static readonly empty = empty;
  static readonly of = of;
  static readonly ofNullable = ofNullable;

  /** The value, or `NoSuchElementException`. */
  get(): T {
    return this.orElseThrow();
  }

  /** The value, or else `other`, which may be null. */
  override orElse<U = T>(other: U): T | U {
    return this.value ?? other;
  }

  /** The value, or else what `supplier` gives. */
  orElseGet<U = T>(supplier: SupplierLike<U> | null): T | U {
    return this.value ?? asFunction<"get", () => U>(supplier, "get")();
  }

  /** This one if it has a value, or else the one that `supplier` gives. */
  or(supplier: SupplierLike<Optional<T>> | null): Optional<T> {
    const get = asFunction(supplier, "get");
    return this.value === undefined ? requireNonNull(get()) : this;
  }

  /** Loses the value unless it passes. */
  filter(predicate: PredicateLike<T> | null): Optional<T> {
    const test = asFunction(predicate, "test");
    return this.value === undefined || test(this.value) ? this : empty();
  }

  /** What the function makes of the value. Null is no value. */
  map<R>(mapper: FunctionLike<T, R | null>): Optional<R> {
    const apply = asApply<[T], R | null>(mapper);
    return this.value === undefined ? empty() : ofNullable(apply(this.value));
  }

  /** The optional that the function makes of the value. */
  flatMap<R>(mapper: FunctionLike<T, Optional<R>>): Optional<R> {
    const apply = asApply<[T], Optional<R>>(mapper);
    return this.value === undefined ? empty() : requireNonNull(apply(this.value));
  }

  /** Whether both have equal values, or both have none. */
  equals(other: unknown): boolean {
    return other instanceof Optional && areEqual(this.value, other.value ?? null);
  }

  /** That of the value, or 0. */
  hashCode(): int {
    return hashOf(this.value);
  }

  /** Like `Optional[a]` or `Optional.empty`. */
  override toString(): string {
    return this.value === undefined ? "Optional.empty" : `Optional[${stringOf(this.value)}]`;
  }
}
