// Method: with t = e^|x| - 1, sinh |x| = (t + t / (t + 1)) / 2, which below 1 is summed as (2t - t^2 / (t + 1)) / 2.
// From 22 on it is e^|x| / 2. The error is under 2.5 ulps.
import type { double } from "../primitives/types.js";
import { TWO_TO_MINUS_28 } from "./constants.js";
import { signOf } from "./exactSteps.js";
import { expm1InRange } from "./expm1.js";
import { halfExp, TAIL_FROM } from "./hyperbolicTail.js";

/** The hyperbolic sine. A zero keeps its sign. */
export function sinh(x: double): double {
  const size = Math.abs(x);
  if (size < TWO_TO_MINUS_28) return x;
  const sign = signOf(x);
  if (size >= TAIL_FROM) return sign * halfExp(size);
  const t = expm1InRange(size);
  return 0.5 * sign * (size < 1 ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}
