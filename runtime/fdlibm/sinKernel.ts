// The sine on [-pi/4, pi/4].
//
// Method: sin x = x + S1 x^3 + ... + S6 x^13, to within 2^-58 of x. A tail t adds t cos x, taken as t (1 - x^2 / 2).
import type { double } from "../primitives/types.js";
import { TWO_TO_MINUS_27 } from "./constants.js";

const S1 = -1.66666666666666324348e-1;
const S2 = 8.33333333332248946124e-3;
const S3 = -1.98412698298579493134e-4;
const S4 = 2.75573137070700676789e-6;
const S5 = -2.50507602534068634195e-8;
const S6 = 1.58969099521155010221e-10;

function higherTerms(square: double): double {
  return S2 + square * (S3 + square * (S4 + square * (S5 + square * S6)));
}

/** For an argument that needed no reduction. It rounds differently from `sinKernel(x, 0)`. */
export function sinOfSmall(x: double): double {
  const square = x * x;
  return x + square * x * (S1 + square * higherTerms(square));
}

/** sin(head + tail) */
export function sinKernel(head: double, tail: double): double {
  if (Math.abs(head) < TWO_TO_MINUS_27) return head;
  const square = head * head;
  const cube = square * head;
  return head - (square * (0.5 * tail - cube * higherTerms(square)) - tail - cube * S1);
}
