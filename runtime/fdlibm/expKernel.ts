// What exp, expm1 and pow share.
import type { double } from "../primitives/types.js";
import { INVERSE_LN2 } from "./constants.js";
import { nearestInteger } from "./exactSteps.js";

const P1 = 1.66666666666666019037e-1;
const P2 = -2.77777777770155933842e-3;
const P3 = 6.61375632143793436117e-5;
const P4 = -1.6533902205465251539e-6;
const P5 = 4.13813679705723846039e-8;

/** ABOUT_HALF_LN2 * INVERSE_LN2. The product for the double before is smaller, so the bound carries over. */
const FIRST_STEP = 0.5000000013739176;

/** The integer k for which |x - k ln 2| is at most about ln 2 / 2. */
export function multipleOfLn2(x: double): double {
  return nearestInteger(INVERSE_LN2 * x, FIRST_STEP);
}

/**
 * The c for which e^r = 1 + r + r c / (2 - c), where |r| is at most about ln 2 / 2. It comes from a polynomial that is
 * within 2^-59 of r (e^r + 1) / (e^r - 1).
 */
export function expKernel(r: double): double {
  const square = r * r;
  return r - square * (P1 + square * (P2 + square * (P3 + square * (P4 + square * P5))));
}
