// Method: atan |y / x|, taken from pi when x is negative, with the sign of y. A quotient that overflows or underflows
// needs no care, since the angle has long since rounded to its limit. The error is under 2 ulps.
import { highWord } from "../primitives/bits.js";
import type { double } from "../primitives/types.js";
import { atanOfSize } from "./atan.js";
import { HALF_PI, INFINITY, PI, PI_TAIL, QUARTER_PI } from "./constants.js";

/** The angle of the point (x, y), from -pi to pi. The signs of zeros choose the side. */
export function atan2(y: double, x: double): double {
  const sign = (highWord(y) >> 31) | 1;
  const slope = Math.abs(y / x);
  if (!(slope >= 0) || Math.abs(y) === INFINITY) return sign * angleAtLimit(y, x);
  // As a number, the flag chooses between `angle` and `PI - (angle - PI_TAIL)` without a branch.
  const isLeft = +(x < 0);
  return sign * (isLeft * PI + (1 - 2 * isLeft) * (atanOfSize(slope) - isLeft * PI_TAIL));
}

/** The size of the angle when y is infinite, both are zero, or one is NaN. */
function angleAtLimit(y: double, x: double): double {
  if (x !== x || y !== y) return NaN;
  if (y === 0) return 1 / x < 0 ? PI : 0;
  if (x === Infinity) return QUARTER_PI;
  return x === -Infinity ? 3 * QUARTER_PI : HALF_PI;
}
