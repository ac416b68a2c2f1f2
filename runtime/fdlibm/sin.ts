// Method: reduce |x| to n * pi/2 + r, and take the sine or cosine of r as n says. The error is under 1 ulp.
import type { double } from "../primitives/types.js";
import { ABOUT_QUARTER_PI, TWO_TO_MINUS_27 } from "./constants.js";
import { sinInQuadrant } from "./quadrant.js";
import { reduce } from "./reduce.js";
import { sinOfSmall } from "./sinKernel.js";

/** The sine of an angle in radians. A zero keeps its sign, and an infinity gives NaN. */
export function sin(x: double): double {
  const size = Math.abs(x);
  if (size < ABOUT_QUARTER_PI) return size < TWO_TO_MINUS_27 ? x : sinOfSmall(x);
  // Half a turn more changes the sign.
  return sinInQuadrant(reduce(size) + (+(x < 0) << 1));
}
