// Aliases that make signatures read like Java's. The caller keeps each value in its type's range.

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

/** What a `long` parameter accepts: an `Int64`, or a value of the `long` package or of protobuf.js. */
export interface Int64Like {
  /** Bits 0 to 31, as a signed integer. */
  readonly low: int;
  /** Bits 32 to 63, as a signed integer. */
  readonly high: int;
}
