// Method: reduce |x| to n * pi/2 + r; the cosine is the sine a quarter turn later. The error is under 1 ulp.
import type { double } from "../primitives/types.js";
import { sinInQuadrant } from "./quadrant.js";
import { reduce } from "./reduce.js";

/** The cosine of an angle in radians. An infinity gives NaN. */
export function cos(x: double): double {
  return sinInQuadrant(reduce(Math.abs(x)) + 1);
}
