// Aliases that make signatures read like Java's.

/** An integer from -128 to 127. */
export type byte = number;
/** An integer from -32768 to 32767. */
export type short = number;
/** A UTF-16 code unit: an integer from 0 to 65535. */
export type char = number;
/** A signed 32-bit integer, never `-0`. */
export type int = number;
/** A number that `Math.fround` leaves unchanged. */
export type float = number;
export type double = number;

/** A `long` as two words: an `Int64`, or a value of the `long` package or of protobuf.js. */
export interface Int64Like {
  /** Bits 0 to 31, signed or unsigned. */
  readonly low: int;
  /** Bits 32 to 63, signed or unsigned. */
  readonly high: int;
}

/** What a `long` parameter takes. A number must be a safe integer, and a `bigint` may be an unsigned 64-bit pattern. */
export type LongLike = Int64Like | bigint | number;
