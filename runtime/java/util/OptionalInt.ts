import type { int } from "../../primitives/types.js";
import { OptionalNumber } from "./optionalNumber.js";
import { IntStream } from "./stream/IntStream.js";

let absent: OptionalInt | undefined;

export function empty(): OptionalInt {
  return (absent ??= new OptionalInt(undefined));
}

export function of(value: int): OptionalInt {
  return new OptionalInt(value);
}

/** An `int` that may be absent. */
export class OptionalInt extends OptionalNumber<int> {
  static readonly empty = empty;
  static readonly of = of;

  getAsInt(): int {
    return this.orElseThrow();
  }

  stream(): IntStream {
    return this.value === undefined ? IntStream.empty() : IntStream.of(this.value);
  }

  equals(other: unknown): boolean {
    return other instanceof OptionalInt && this.value === other.value;
  }

  hashCode(): int {
    return this.value ?? 0;
  }

  override toString(): string {
    return this.value === undefined ? "OptionalInt.empty" : `OptionalInt[${this.value}]`;
  }
}
