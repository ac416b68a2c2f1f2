// The bits, hash codes and total order of floating-point values, with every NaN taken as Java's `NaN` constant.
// Engines differ in what they do to a NaN's sign and payload, so only this gives one answer on all of them.
import { floatBits, highWord, lowWord } from "./bits.js";
import type { double, float, int } from "./types.js";

const HIGH_WORD_OF_NAN = 0x7ff80000;
const BITS_OF_FLOAT_NAN = 0x7fc00000;

/** The high word of `Double.doubleToLongBits`. */
export function doubleToLongBitsHigh(x: double): int {
  return x === x ? highWord(x) : HIGH_WORD_OF_NAN;
}

/** The low word of `Double.doubleToLongBits`. */
export function doubleToLongBitsLow(x: double): int {
  return x === x ? lowWord(x) : 0;
}

/** The 32 bits of a `float`. Every NaN gives 0x7fc00000. */
export function floatToIntBits(x: float): int {
  return x === x ? floatBits(x) : BITS_OF_FLOAT_NAN;
}

/** The two halves of the bits, joined by exclusive or. */
export function doubleHashCode(x: double): int {
  return doubleToLongBitsHigh(x) ^ doubleToLongBitsLow(x);
}

/** -1, 0 or 1 in Java's total order, where -0 comes before 0, and NaN comes last and equals itself. */
export function compareFloating(a: double, b: double): int {
  if (a < b) return -1;
  if (a > b) return 1;
  if (a !== b) return +(a !== a) - +(b !== b);
  return a === 0 ? (highWord(a) >> 31) - (highWord(b) >> 31) : 0;
}
