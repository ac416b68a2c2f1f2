// Sizes, signs, and the larger or smaller of two values. ECMAScript defines the functions used here as Java does.
import { highWord } from "../../../primitives/bits.js";
import { Int64 } from "../../../primitives/Int64.js";
import type { double, int, Int64Like } from "../../../primitives/types.js";
import { lessThan, negateHigh } from "../../../primitives/words.js";

/** The magnitude. `-0.0` gives `0.0`. */
export function abs(x: double): double {
  return Math.abs(x);
}

/** `MIN_VALUE` has no positive counterpart, and stays as it is. */
export function absInt(a: int): int {
  return Math.abs(a) | 0;
}

/** `MIN_VALUE` has no positive counterpart, and stays as it is. */
export function absLong(a: Int64Like): Int64 {
  const isNegative = a.high < 0;
  return new Int64(isNegative ? 0 - a.low : a.low, isNegative ? negateHigh(a.low, a.high) : a.high);
}

/** NaN if either is NaN. 0 counts as above -0. */
export function max(a: double, b: double): double {
  return Math.max(a, b);
}

/** NaN if either is NaN. -0 counts as below 0. */
export function min(a: double, b: double): double {
  return Math.min(a, b);
}

// The `int` forms are functions of their own, so that engines keep them on integers.

/** The greater of the two. */
export function maxInt(a: int, b: int): int {
  return Math.max(a, b);
}

/** The lesser of the two. */
export function minInt(a: int, b: int): int {
  return Math.min(a, b);
}

/** The greater of the two. */
export function maxLong(a: Int64Like, b: Int64Like): Int64 {
  const larger = lessThan(a.low, a.high, b.low, b.high) ? b : a;
  return new Int64(larger.low, larger.high);
}

/** The lesser of the two. */
export function minLong(a: Int64Like, b: Int64Like): Int64 {
  const smaller = lessThan(a.low, a.high, b.low, b.high) ? a : b;
  return new Int64(smaller.low, smaller.high);
}

/** -1 or 1; a zero or NaN stays as it is. */
export function signum(x: double): double {
  return Math.sign(x);
}

/** `magnitude` with the sign of `sign`, where -0 is negative and every NaN positive. */
export function copySign(magnitude: double, sign: double): double {
  return highWord(sign) < 0 && sign === sign ? -Math.abs(magnitude) : Math.abs(magnitude);
}
