// Method: x = 2^k (1 + f) with 1 + f between about sqrt(1/2) and sqrt(2); then log x = k ln 2 + log(1 + f), by the
// series of logKernel.ts, or by three terms of Taylor's when f is below 2^-20. The error is under 1 ulp.
import { highWord } from "../primitives/bits.js";
import { MIN_NORMAL, powerOfTwo, TWO_TO_54 } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";
import { LN2_HEAD, LN2_TAIL } from "./constants.js";
import { FRACTION_MASK } from "./exactSteps.js";
import { LG1, LG2, LG3, LG4, LG5, LG6, LG7 } from "./logKernel.js";

/** Added to a high word, this carries into the exponent from a significand of about sqrt(2) on. */
const CARRY_FROM_SQRT2 = 0x95f64;
// Between these fractions, around sqrt(2), |f| is largest and f^2 / 2 is taken out of the series.
const LARGE_F_FROM = 0x6147a;
const LARGE_F_TO = 0x6b851;

/** The natural logarithm. Zero gives -Infinity, and anything below it NaN. */
export function log(x: double): double {
  return logOfScaled(x, 0);
}

/** log(x / 2^shift) */
export function logOfScaled(x: double, shift: int): double {
  let bias = 1023 + shift;
  if (!(x >= MIN_NORMAL && x < Infinity)) {
    if (!(x > 0 && x < Infinity)) return +logAtLimit(x);
    x *= TWO_TO_54;
    bias += 54;
  }
  const high = highWord(x);
  const field = (high + CARRY_FROM_SQRT2) >> 20;
  const k = field - bias;
  const f = x * powerOfTwo(1023 - field) - 1;
  const head = k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  if (((high + 2) & FRACTION_MASK) < 3) return head - (f * f * (0.5 - 0.3333333333333333 * f) - tail - f);

  const s = f / (2 + f);
  const square = s * s;
  const fourth = square * square;
  const series =
    square * (LG1 + fourth * (LG3 + fourth * (LG5 + fourth * LG7))) + fourth * (LG2 + fourth * (LG4 + fourth * LG6));
  // One test for both bounds: a fraction below the lower one wraps around.
  if (((high - LARGE_F_FROM) & FRACTION_MASK) > LARGE_F_TO - LARGE_F_FROM) return head - (s * (f - series) - tail - f);
  const halfSquare = 0.5 * f * f;
  return head - (halfSquare - (s * (halfSquare + series) + tail) - f);
}

/** Any logarithm of an x that is not both positive and finite. */
export function logAtLimit(x: double): double {
  if (x === 0) return -Infinity;
  return x > 0 ? x : NaN;
}
