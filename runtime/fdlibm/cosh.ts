// Method: (e^|x| + 1 / e^|x|) / 2, which near zero is 1 + t^2 / (2 (1 + t)) with t = e^|x| - 1. From 22 on it is
// e^|x| / 2. The error is under 2.5 ulps.
import type { double } from "../primitives/types.js";
import { ABOUT_HALF_LN2, TWO_TO_MINUS_55 } from "./constants.js";
import { exp } from "./exp.js";
import { expm1InRange } from "./expm1.js";
import { halfExp, TAIL_FROM } from "./hyperbolicTail.js";

/** The hyperbolic cosine. */
export function cosh(x: double): double {
  const size = Math.abs(x);
  if (size >= TAIL_FROM) return +halfExp(size);
  if (size >= ABOUT_HALF_LN2) {
    const power = exp(size);
    return 0.5 * power + 0.5 / power;
  }
  if (size < TWO_TO_MINUS_55) return 1;
  const t = expm1InRange(size);
  return 1 + (t * t) / (2 * (1 + t));
}
