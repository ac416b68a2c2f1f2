// Method: a third of the high word, rebiased, is the root to 5 bits. A rational function brings that to 23 bits. Cut to
// 21 bits and rounded up, its square is exact, and one step of Halley's method ends within 0.667 ulp.
import { doubleFromWords, highWord, lowWord } from "../primitives/bits.js";
import { MIN_NORMAL, TWO_TO_54 } from "../primitives/powersOfTwo.js";
import type { double } from "../primitives/types.js";
import { fromHighWord, signOf } from "./exactSteps.js";

/** (682 - 0.03306235651) * 2^20: two thirds of the exponent bias, less what centres the error. */
const BIAS = 715094163;
/** The same, less a third of 54 in the exponent. */
const SUBNORMAL_BIAS = 696219795;

const C = 5.42857142857142815906e-1; // 19/35
const D = -7.0530612244897961105e-1; // -864/1225
const E = 1.41428571428571436819; // 99/70
const F = 1.6071428571428572063; // 45/28
const G = 3.57142857142857150787e-1; // 5/14

/** The cube root, with the sign of x. */
export function cbrt(x: double): double {
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return x;
  const rough = size < MIN_NORMAL ? +roughRootOfSubnormal(size) : fromHighWord(((highWord(size) / 3) | 0) + BIAS);
  const s = C + ((rough * rough) / size) * rough;
  const root = fromHighWord(highWord(rough * (G + F / (s + E + D / s))) + 1);
  const quotient = size / (root * root);
  return signOf(x) * (root + root * ((quotient - root) / (root + root + quotient)));
}

function roughRootOfSubnormal(x: double): double {
  const scaled = x * TWO_TO_54;
  return doubleFromWords(lowWord(scaled), ((highWord(scaled) / 3) | 0) + SUBNORMAL_BIAS);
}
