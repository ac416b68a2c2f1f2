import type { double, int } from "../../primitives/types.js";
import { doubleToString } from "../../text/printDecimal.js";
import { doubleHashCode } from "../../primitives/canonicalBits.js";
import { asFunction } from "../lang/objectMethods.js";
import { OptionalValue } from "./optionalValue.js";
import { type DoubleStream, of as streamOf } from "./stream/DoubleStream.js";

let absent: OptionalDouble | undefined;

/** The one without a value. */
export function empty(): OptionalDouble {
  return (absent ??= new OptionalDouble(undefined));
}

/** One with this value. */
export function of(value: double): OptionalDouble {
  return new OptionalDouble(value);
}

/** For the streams: `undefined` is no value. */
export function optionalDouble(value: double | undefined): OptionalDouble {
  return value === undefined ? empty() : new OptionalDouble(value);
}

/** A `double` that may be absent. */
export class OptionalDouble extends OptionalValue<double> {
  static readonly className: string = "java.util.OptionalDouble";
  static readonly empty = empty;
  static readonly of = of;

  /** The value, or `NoSuchElementException`. */
  getAsDouble(): double {
    return this.orElseThrow();
  }

  /** The value, or else what `supplier` gives. */
  orElseGet(supplier: (() => double) | { getAsDouble(): double } | null): double {
    return this.value ?? asFunction(supplier, "getAsDouble")();
  }

  /** A stream of the value, or an empty one. */
  stream(): DoubleStream {
    return this.value === undefined ? streamOf() : streamOf(this.value);
  }

  /** As for Java's `Double`, NaN equals NaN, and `-0.0` differs from `0.0`. */
  equals(other: unknown): boolean {
    return other instanceof OptionalDouble && Object.is(this.value, other.value);
  }

  /** That of the boxed value, or 0. */
  hashCode(): int {
    return this.value === undefined ? 0 : doubleHashCode(this.value);
  }

  /** Like `OptionalDouble[1.0]` or `OptionalDouble.empty`. */
  override toString(): string {
    return this.value === undefined ? "OptionalDouble.empty" : `OptionalDouble[${doubleToString(this.value)}]`;
  }
}
