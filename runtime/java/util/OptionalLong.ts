import { Int64 } from "../../primitives/Int64.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { wordsHashCode } from "../../primitives/wordBits.js";
import { asFunction } from "../lang/objectMethods.js";
import { OptionalValue } from "./optionalValue.js";
import { type LongStream, of as streamOf } from "./stream/LongStream.js";

let absent: OptionalLong | undefined;

/** The one without a value. */
export function empty(): OptionalLong {
  return (absent ??= new OptionalLong(undefined));
}

/** One with this value. */
export function of(value: Int64Like | number | bigint): OptionalLong {
  return new OptionalLong(Int64.from(value));
}

/** For the streams: `undefined` is no value. */
export function optionalLong(value: Int64 | undefined): OptionalLong {
  return value === undefined ? empty() : new OptionalLong(value);
}

/** A `long` that may be absent. */
export class OptionalLong extends OptionalValue<Int64> {
  static readonly className: string = "java.util.OptionalLong";
  static readonly empty = empty;
  static readonly of = of;

  /** The value, or `NoSuchElementException`. */
  getAsLong(): Int64 {
    return this.orElseThrow();
  }

  /** The value, or else `other`. */
  override orElse(other: Int64Like | number | bigint): Int64 {
    return super.orElse(Int64.from(other));
  }

  /** The value, or else what `supplier` gives. */
  orElseGet(
    supplier: (() => Int64Like | number | bigint) | { getAsLong(): Int64Like | number | bigint } | null,
  ): Int64 {
    return this.value ?? Int64.from(asFunction(supplier, "getAsLong")());
  }

  /** A stream of the value, or an empty one. */
  stream(): LongStream {
    return this.value === undefined ? streamOf() : streamOf(this.value);
  }

  /** Whether both have the same value, or both have none. */
  equals(other: unknown): boolean {
    return (
      other instanceof OptionalLong && this.value?.low === other.value?.low && this.value?.high === other.value?.high
    );
  }

  /** That of the boxed value, or 0. */
  hashCode(): int {
    return this.value === undefined ? 0 : wordsHashCode(this.value.low, this.value.high);
  }

  /** Like `OptionalLong[1]` or `OptionalLong.empty`. */
  override toString(): string {
    return this.value === undefined ? "OptionalLong.empty" : `OptionalLong[${this.value}]`;
  }
}
