// Rounding to integers, and the remainder of a rounded quotient.
import { doubleToInt, doubleToWords } from "../../../primitives/casts.js";
import { Int64 } from "../../../primitives/Int64.js";
import type { double, float, int } from "../../../primitives/types.js";
import { lastHigh } from "../../../primitives/words.js";

/** From here on, every double is an integer. */
const TWO_TO_52 = 4503599627370496;

/** Rounds up to a whole number, which is `-0.0` between -1 and 0. */
export function ceil(x: double): double {
  return Math.ceil(x);
}

/** Rounds down to a whole number. */
export function floor(x: double): double {
  return Math.floor(x);
}

/** The nearest integer, with halves going to the even one. A zero result has the sign of x. */
export function rint(x: double): double {
  const size = Math.abs(x);
  // The sum has no room for a fraction, so the addition does the rounding.
  return size < TWO_TO_52 ? Math.sign(x) * (size + TWO_TO_52 - TWO_TO_52) : x;
}

/** `x + 0.5` could round up to the next integer, whereas this difference is exact wherever it is near 1/2. */
function roundHalfUp(x: double): double {
  const below = Math.floor(x);
  return below + +(x - below >= 0.5);
}

export function roundWords(x: double): int {
  return doubleToWords(roundHalfUp(x));
}

/** The nearest `long`, with halves going up. It saturates at the ends, and maps NaN to 0. */
export function round(x: double): Int64 {
  return new Int64(roundWords(x), lastHigh());
}

/** The nearest `int`, with halves going up. It saturates at the ends, and maps NaN to 0. */
export function roundFloat(x: float): int {
  return doubleToInt(roundHalfUp(x));
}

/** x - n y, exactly, where n is the integer nearest x / y, with halves going to the even one. */
export function IEEEremainder(x: double, y: double): double {
  const divisor = Math.abs(y);
  // `%` is exact, and by twice the divisor it takes off an even n. Where a doubling here overflows, the true value
  // would compare the same way. Each subtraction is of values within a factor of two, hence exact.
  let rest = Math.abs(x) % (divisor + divisor);
  if (rest + rest > divisor) {
    rest -= divisor;
    if (rest + rest >= divisor) rest -= divisor;
  }
  return Math.sign(x) * rest;
}
