// Method: x = k ln 2 + r. A rational function of r^2 / 2 gives the small e in e^r - 1 = r - e, with the rounding of r
// folded in. Then 2^k (1 + r - e) - 1 is summed in the order that loses least for that k. The error is under 1 ulp.
import { powerOfTwo, scalb } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";
import { EXP_OVERFLOW, INFINITY, LN2_HEAD, LN2_TAIL, TWO_TO_MINUS_54 } from "./constants.js";
import { multipleOfLn2 } from "./expKernel.js";

const Q1 = -3.33333333333331316428e-2;
const Q2 = 1.58730158725481460165e-3;
const Q3 = -7.93650757867487942473e-5;
const Q4 = 4.00821782732936239552e-6;
const Q5 = -2.01099218183624371326e-7;

const ABOUT_56_LN2 = 38.81622314453125; // high word 0x4043687a

/** e^x - 1, accurate near zero too. A zero keeps its sign. */
export function expm1(x: double): double {
  if (x > EXP_OVERFLOW) return INFINITY;
  if (x <= -ABOUT_56_LN2) return -1;
  return Math.abs(x) < TWO_TO_MINUS_54 ? x : expm1InRange(x);
}

/** For an x that is neither tiny nor beyond the bounds above. */
export function expm1InRange(x: double): double {
  const k = multipleOfLn2(x);
  const head = x - k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  const r = head - tail;
  const lost = head - r - tail;

  const half = 0.5 * r;
  const halfSquare = r * half;
  const series = 1 + halfSquare * (Q1 + halfSquare * (Q2 + halfSquare * (Q3 + halfSquare * (Q4 + halfSquare * Q5))));
  const t = 3 - series * half;
  const quotient = halfSquare * ((series - t) / (6 - r * t));
  // With k = 0 nothing was lost, and this is r * quotient - halfSquare.
  const e = r * (quotient - lost) - lost - halfSquare;
  return scaleAndSubtractOne(r, e, k | 0);
}

/** 2^k (1 + r - e) - 1 */
function scaleAndSubtractOne(r: double, e: double, k: int): double {
  if (k < -1 || k > 56) return scalb(1 - (e - r), k) - 1;
  const scale = powerOfTwo(k);
  const inverse = powerOfTwo(0 - k);
  if (k >= 20) return (r - (e + inverse) + 1) * scale;
  if (k === 1 && r < -0.25) return -2 * (e - (r + 0.5));
  // For k from -1 to 1 this rounds just as fdlibm's three separate sums do, since scaling by 2 is exact.
  return (1 - inverse - (e - r)) * scale;
}
