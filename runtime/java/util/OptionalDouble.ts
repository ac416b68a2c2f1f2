import type { double, int } from "../../primitives/types.js";
import { doubleToString } from "../../text/printDecimal.js";
import { doubleHashCode } from "../../primitives/canonicalBits.js";
import { OptionalNumber } from "./optionalNumber.js";
import { DoubleStream } from "./stream/DoubleStream.js";

let absent: OptionalDouble | undefined;

export function empty(): OptionalDouble {
  return (absent ??= new OptionalDouble(undefined));
}

export function of(value: double): OptionalDouble {
  return new OptionalDouble(value);
}

/** A `double` that may be absent. */
export class OptionalDouble extends OptionalNumber<double> {
  static readonly empty = empty;
  static readonly of = of;

  getAsDouble(): double {
    return this.orElseThrow();
  }

  stream(): DoubleStream {
    return this.value === undefined ? DoubleStream.empty() : DoubleStream.of(this.value);
  }

  /** As for Java's `Double`, NaN equals NaN, and `-0.0` differs from `0.0`. */
  equals(other: unknown): boolean {
    return other instanceof OptionalDouble && Object.is(this.value, other.value);
  }

  hashCode(): int {
    return this.value === undefined ? 0 : doubleHashCode(this.value);
  }

  override toString(): string {
    return this.value === undefined ? "OptionalDouble.empty" : `OptionalDouble[${doubleToString(this.value)}]`;
  }
}
