import { Int64 } from "../../primitives/Int64.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { wordsHashCode } from "../../primitives/wordBits.js";
import { OptionalNumber } from "./optionalNumber.js";
import { LongStream } from "./stream/LongStream.js";

let absent: OptionalLong | undefined;

export function empty(): OptionalLong {
  return (absent ??= new OptionalLong(undefined));
}

export function of(value: Int64Like | number | bigint): OptionalLong {
  return new OptionalLong(Int64.from(value));
}

/** A `long` that may be absent. */
export class OptionalLong extends OptionalNumber<Int64> {
  static readonly empty = empty;
  static readonly of = of;

  getAsLong(): Int64 {
    return this.orElseThrow();
  }

  override orElse(other: Int64Like | number | bigint): Int64 {
    return super.orElse(Int64.from(other));
  }

  stream(): LongStream {
    return this.value === undefined ? LongStream.empty() : LongStream.of(this.value);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof OptionalLong && this.value?.low === other.value?.low && this.value?.high === other.value?.high
    );
  }

  hashCode(): int {
    return this.value === undefined ? 0 : wordsHashCode(this.value.low, this.value.high);
  }

  override toString(): string {
    return this.value === undefined ? "OptionalLong.empty" : `OptionalLong[${this.value}]`;
  }
}
