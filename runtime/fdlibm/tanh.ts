// Method: from 1 on, 1 - 2 / (t + 2) with t = e^(2|x|) - 1; below 1, -t / (t + 2) with t = e^(-2|x|) - 1. From 22 on
// it is 1. The error is under 2.5 ulps.
import type { double } from "../primitives/types.js";
import { TWO_TO_MINUS_55 } from "./constants.js";
import { signOf } from "./exactSteps.js";
import { expm1InRange } from "./expm1.js";
import { TAIL_FROM } from "./hyperbolicTail.js";

/** The hyperbolic tangent. A zero keeps its sign. */
export function tanh(x: double): double {
  const size = Math.abs(x);
  if (size < TWO_TO_MINUS_55) return x;
  const sign = signOf(x);
  if (size >= TAIL_FROM) return sign;
  const isLarge = size >= 1;
  const t = expm1InRange(isLarge ? 2 * size : -2 * size);
  return sign * (isLarge ? 1 - 2 / (t + 2) : -t / (t + 2));
}
