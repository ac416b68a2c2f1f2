import type { int } from "../../primitives/types.js";
import { asFunction } from "../lang/objectMethods.js";
import { OptionalValue } from "./optionalValue.js";
import { type IntStream, of as streamOf } from "./stream/IntStream.js";

let absent: OptionalInt | undefined;

/** The one without a value. */
export function empty(): OptionalInt {
  return (absent ??= new OptionalInt(undefined));
}

/** One with this value. */
export function of(value: int): OptionalInt {
  return new OptionalInt(value);
}

/** For the streams: `undefined` is no value. */
export function optionalInt(value: int | undefined): OptionalInt {
  return value === undefined ? empty() : new OptionalInt(value);
}

/** An `int` that may be absent. */
export class OptionalInt extends OptionalValue<int> {
  static readonly className: string = "java.util.OptionalInt";
  static readonly empty = empty;
  static readonly of = of;

  /** The value, or `NoSuchElementException`. */
  getAsInt(): int {
    return this.orElseThrow();
  }

  /** The value, or else what `supplier` gives. */
  orElseGet(supplier: (() => int) | { getAsInt(): int } | null): int {
    return this.value ?? asFunction(supplier, "getAsInt")();
  }

  /** A stream of the value, or an empty one. */
  stream(): IntStream {
    return this.value === undefined ? streamOf() : streamOf(this.value);
  }

  /** Whether both have the same value, or both have none. */
  equals(other: unknown): boolean {
    return other instanceof OptionalInt && this.value === other.value;
  }

  /** That of the boxed value, or 0. */
  hashCode(): int {
    return this.value ?? 0;
  }

  /** Like `OptionalInt[1]` or `OptionalInt.empty`. */
  override toString(): string {
    return this.value === undefined ? "OptionalInt.empty" : `OptionalInt[${this.value}]`;
  }
}
