// Method: below 1/2 in size, pi/2 - asin x. Otherwise, with s = sqrt((1 - |x|) / 2), it is pi - 2 asin s for a negative
// x and 2 asin s for a positive one, where s is split into a head and a correction. The error is under 1 ulp.
import type { double } from "../primitives/types.js";
import { asinKernel } from "./asinKernel.js";
import { HALF_PI, HALF_PI_TAIL, PI } from "./constants.js";
import { leadingPart } from "./exactSteps.js";

/** The arc cosine, from 0 to pi. Anything beyond 1 in size gives NaN. */
export function acos(x: double): double {
  const size = Math.abs(x);
  if (size < 0.5) return HALF_PI - (x - (HALF_PI_TAIL - x * asinKernel(x * x)));
  const square = (1 - size) * 0.5;
  const root = Math.sqrt(square);
  const excess = asinKernel(square) * root;
  if (x < 0) return PI - 2 * (root + (excess - HALF_PI_TAIL));
  if (x === 1) return 0;
  const head = leadingPart(root);
  return 2 * (head + (excess + (square - head * head) / (root + head)));
}
