// Exact steps that the functions share.
//
// This folder follows the methods and coefficients of Sun's fdlibm 5.3 (see NOTICE). Every rounding is part of the
// result, so sums and products may not be regrouped. What may change is how an exact value is reached: where fdlibm
// tests a high word, we compare with the double at which that word begins, which is why a threshold such as
// "about pi/4" has odd digits; and where it edits an exponent, we multiply by a power of two.
//
// A `+` before a rare call tells the engine that it gives a number, so that the usual result need not be boxed.
import { powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";

/** The bits of a high word that belong to the fraction. */
export const FRACTION_MASK = 0xfffff;
/** The leading 1 of a normal number, beside those bits. Added to a high word, it raises the exponent by one. */
export const IMPLICIT_BIT = 0x100000;

/** Adding this and taking it off again rounds a value below 2^51 to an integer, sooner than a conversion does. */
export const ROUNDER = 6755399441055744;
/** A value closer than this to an integer rounds to it by any rule, fdlibm's inexact bounds at 1/2 included. */
const CLEAR_OF_A_TIE = 0.499999;

/** (2^52 + 1) * 2^32 */
const SPREAD = 1.934281311383407e25;
const JUST_BELOW_ONE = 0.9999999999999999;
const TWO_TO_MINUS_53 = 1.1102230246251565e-16;

/** -1 below zero, otherwise 1, without a branch that mixed signs would mispredict. */
export function signOf(x: double): int {
  return 1 - (+(x < 0) << 1);
}

/** The integer nearest to x, with halves away from zero; but 0 while |x| is below `zeroBelow`, just over 1/2. */
export function nearestInteger(x: double, zeroBelow: double): double {
  const nearest = x + ROUNDER - ROUNDER;
  return Math.abs(x - nearest) < CLEAR_OF_A_TIE ? nearest : roundNearTie(x, zeroBelow) | 0;
}

function roundNearTie(x: double, zeroBelow: double): int {
  return Math.abs(x) < zeroBelow ? 0 : (x + (x < 0 ? -0.5 : 0.5)) | 0;
}

/** The positive normal double with this high word and a low word of zero. */
export function fromHighWord(high: int): double {
  return ((high & FRACTION_MASK) | IMPLICIT_BIT) * powerOfTwo((high >> 20) - 1043);
}

/**
 * x cut to its leading 21 bits, so that the product of two such values is exact. For 0 and sizes from 2^-1000 to 2^900.
 * Clearing the low word in a scratch buffer gives the same, and was measured to take five times as long.
 */
export function leadingPart(x: double): double {
  // Rump's "unit in the first place": `grid` is 2^32 times the leading bit of x, with its sign, so adding it rounds to
  // 21 bits. Taking half a step off first makes that a cut, unless x was short already and the tie went the wrong way.
  const spread = x * SPREAD;
  const grid = spread - spread * JUST_BELOW_ONE;
  const halfStep = grid * TWO_TO_MINUS_53;
  const head = x - halfStep + grid - grid;
  return x - head === halfStep + halfStep ? x : head;
}
