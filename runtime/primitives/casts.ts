// The conversions that need more than a JavaScript operator. A `float` is a `double` here, so it shares these.
import { INT_MAX, INT_MIN } from "./int.js";
import type { double, float, int } from "./types.js";
import { returnWords, TWO_TO_32, TWO_TO_MINUS_32 } from "./words.js";

export const TWO_TO_63 = 9223372036854775808;

/** Java's `(int) x`: truncates toward zero, saturates at the ends, and maps NaN to 0. */
export function doubleToInt(x: double): int {
  if (x >= INT_MAX) return INT_MAX;
  if (x <= INT_MIN) return INT_MIN;
  // `| 0` wraps, so it is right only inside the range. It also turns NaN and -0 into 0.
  return x | 0;
}

/** Java's `(long) x`, as words: truncates toward zero, saturates at the ends, and maps NaN to 0. */
export function doubleToWords(x: double): int {
  if (x >= TWO_TO_63) return returnWords(-1, INT_MAX);
  if (x <= -TWO_TO_63) return returnWords(0, INT_MIN);
  const low = x | 0;
  // Scaling is exact, and `| 0` truncates it. Two's complement wants the floor: one less, unless no low bit is set.
  const high = (x * TWO_TO_MINUS_32) | 0;
  return returnWords(low, x < 0 && low !== 0 ? (high - 1) | 0 : high);
}

/** Java's `(double) x` for a `long`. Both terms are exact, so the sum rounds once. */
export function wordsToDouble(low: int, high: int): double {
  return high * TWO_TO_32 + (low >>> 0);
}

/** The high words of the values that a double always holds exactly are below this in magnitude. */
const HIGH_WORD_OF_TWO_TO_53 = 0x200000;
const BITS_BEYOND_A_DOUBLE = 0x7ff;

/** Java's `(float) x` for a `long`, rounded once. `Math.fround` of the nearest double would round twice. */
export function wordsToFloat(low: int, high: int): float {
  const mayBeInexact = high >= HIGH_WORD_OF_TWO_TO_53 || high < -HIGH_WORD_OF_TWO_TO_53;
  // Rounding to odd: the 11 lowest bits fold into the twelfth. The double is then exact, and still on the same
  // side of every tie between two floats, since those are multiples of 2^29.
  if (mayBeInexact && (low & BITS_BEYOND_A_DOUBLE) !== 0) low = (low & ~BITS_BEYOND_A_DOUBLE) | 0x800;
  return Math.fround(wordsToDouble(low, high));
}
