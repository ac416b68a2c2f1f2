// Method: x = 2^k m, with m in [1, 2) from 1 on and in [1/2, 1) below, so that the two terms of
// k log10(2) + log(m) / ln 10 never cancel. The powers of ten up to 10^22 give exact results.
import { floorLog2 } from "../primitives/powersOfTwo.js";
import type { double } from "../primitives/types.js";
import { logAtLimit, logOfScaled } from "./log.js";

const INVERSE_LN10 = 4.34294481903251816668e-1;
const LOG10_2_HEAD = 3.01029995663611771306e-1;
const LOG10_2_TAIL = 3.69423907715893078616e-13;

/** The logarithm to base 10. Zero gives -Infinity, and anything below it NaN. */
export function log10(x: double): double {
  if (!(x > 0 && x < Infinity)) return +logAtLimit(x);
  const k = floorLog2(x) + +(x < 1);
  return k * LOG10_2_TAIL + INVERSE_LN10 * logOfScaled(x, k) + k * LOG10_2_HEAD;
}
