// Exact steps that the functions share.
//
// This folder follows the methods and coefficients of Sun's fdlibm 5.3 (see NOTICE). Every rounding is part of the
// result, so sums and products may not be regrouped. What may change is how an exact value is reached: where fdlibm
// tests a high word, we compare with the double at which that word begins, which is why a threshold such as
// "about pi/4" has odd digits; and where it edits an exponent, we multiply by a power of two.
import { doubleFromWords, highWord } from "../primitives/bits.js";
import { powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";

/** The bits of a high word that belong to the fraction. */
export const FRACTION_MASK = 0xfffff;
/** The leading 1 of a normal number, beside those bits. Added to a high word, it raises the exponent by one. */
export const IMPLICIT_BIT = 0x100000;

/** -1 below zero, otherwise 1, without a branch that mixed signs would mispredict. */
export function signOf(x: double): int {
  return 1 - (+(x < 0) << 1);
}

/** The positive normal double with this high word and a low word of zero. */
export function fromHighWord(high: int): double {
  return ((high & FRACTION_MASK) | IMPLICIT_BIT) * powerOfTwo((high >> 20) - 1043);
}

/** x cut to its leading 21 bits, so that the product of two such values is exact. */
export function leadingPart(x: double): double {
  return doubleFromWords(0, highWord(x));
}
