// Method: below 1/2, the kernel. Above, asin x = pi/2 - 2 asin s with s = sqrt((1 - x) / 2). Up to 0.975 the rounding
// of s would show, so s is split into a head and a correction. The error is under 1 ulp.
import type { double } from "../primitives/types.js";
import { asinKernel } from "./asinKernel.js";
import { HALF_PI, HALF_PI_TAIL, QUARTER_PI, TWO_TO_MINUS_27 } from "./constants.js";
import { leadingPart, signOf } from "./exactSteps.js";

const NEAR_ONE = 0.9749999046325684; // high word 0x3fef3333

/** The arc sine, from -pi/2 to pi/2. A zero keeps its sign, and anything beyond 1 in size gives NaN. */
export function asin(x: double): double {
  const size = Math.abs(x);
  if (size < 0.5) return size < TWO_TO_MINUS_27 ? x : x + x * asinKernel(x * x);
  const square = (1 - size) * 0.5;
  const root = Math.sqrt(square);
  const ratio = asinKernel(square);
  if (size >= NEAR_ONE) return signOf(x) * (HALF_PI - (2 * (root + root * ratio) - HALF_PI_TAIL));
  const head = leadingPart(root);
  const correction = (square - head * head) / (root + head);
  const small = 2 * root * ratio - (HALF_PI_TAIL - 2 * correction);
  return signOf(x) * (QUARTER_PI - (small - (QUARTER_PI - 2 * head)));
}
