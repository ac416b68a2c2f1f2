// The rational function R that asin and acos share: asin x = x + x R(x^2) for |x| up to 1/2, to within 2^-58 of x.
import type { double } from "../primitives/types.js";

const P0 = 1.66666666666666657415e-1;
const P1 = -3.25565818622400915405e-1;
const P2 = 2.01212532134862925881e-1;
const P3 = -4.00555345006794114027e-2;
const P4 = 7.91534994289814532176e-4;
const P5 = 3.4793310759602116757e-5;
const Q1 = -2.40339491173441421878;
const Q2 = 2.02094576023350569471;
const Q3 = -6.8828397160545329303e-1;
const Q4 = 7.70381505559019352791e-2;

export function asinKernel(square: double): double {
  const numerator = square * (P0 + square * (P1 + square * (P2 + square * (P3 + square * (P4 + square * P5)))));
  return numerator / (1 + square * (Q1 + square * (Q2 + square * (Q3 + square * Q4))));
}
