// What exp, expm1 and pow share.
import type { double, int } from "../primitives/types.js";
import { ABOUT_HALF_LN2, INVERSE_LN2 } from "./constants.js";

const P1 = 1.66666666666666019037e-1;
const P2 = -2.77777777770155933842e-3;
const P3 = 6.61375632143793436117e-5;
const P4 = -1.6533902205465251539e-6;
const P5 = 4.13813679705723846039e-8;

/** The k for which |x - k ln 2| is at most about ln 2 / 2. Halves go away from zero. It takes no branch. */
export function multipleOfLn2(x: double): int {
  return (INVERSE_LN2 * x + (0.5 - +(x < 0))) & (0 - +(Math.abs(x) >= ABOUT_HALF_LN2));
}

/**
 * The c for which e^r = 1 + r + r c / (2 - c), where |r| is at most about ln 2 / 2. It comes from a polynomial that is
 * within 2^-59 of r (e^r + 1) / (e^r - 1).
 */
export function expKernel(r: double): double {
  const square = r * r;
  return r - square * (P1 + square * (P2 + square * (P3 + square * (P4 + square * P5))));
}
