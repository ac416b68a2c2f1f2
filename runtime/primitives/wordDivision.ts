// 64-bit division through floating-point division, after Doeraene and Schlatter, "64-bit Integer Division for the
// JavaScript Platform": estimate the quotient as a double, and correct it by the exact remainder. See words.ts for the
// calling convention.
import { divisionByZero } from "./int.js";
import type { int } from "./types.js";
import { addHigh, returnWords, TWO_TO_32, TWO_TO_MINUS_32 } from "./words.js";

// Rounding both operands, their quotient and its product with one of these errs by at most 2^-51 of the result.
// So the true quotient lies between the two products.
/** 1 + 2^-50 */
const OVER = 1.0000000000000009;
/** 1 - 2^-50 */
const UNDER = 0.9999999999999991;
const TWO_TO_31 = 2147483648;

function divide(aLow: int, aHigh: int, bLow: int, bHigh: int, isUnsigned: boolean, wantRemainder: boolean): int {
  if ((bLow | bHigh) === 0) divisionByZero();
  const a = (isUnsigned ? aHigh >>> 0 : aHigh) * TWO_TO_32 + (aLow >>> 0);
  const b = (isUnsigned ? bHigh >>> 0 : bHigh) * TWO_TO_32 + (bLow >>> 0);
  const ratio = a / b;
  let estimate = Math.trunc(ratio * OVER);
  const upper = Math.floor(estimate * TWO_TO_MINUS_32);
  let high = upper | 0;
  // JavaScriptCore leaves its compiled code to apply `| 0` to a number outside the range of `int`.
  let low = (estimate - upper * TWO_TO_32 - TWO_TO_31) ^ -TWO_TO_31;
  if (estimate !== Math.trunc(ratio * UNDER)) {
    // The estimate lies between the two products, so it is within 2^-49 of the true quotient, relatively. What it
    // leaves of `a` is therefore at most 2^15, and the low words give all of it. Only its sign matters if `b` is inexact.
    const fraction = ((aLow - Math.imul(low, bLow)) | 0) / b;
    const correction = (ratio > 0 ? Math.floor(fraction) : Math.ceil(fraction)) | 0;
    high = addHigh(low, high, correction, correction >> 31);
    low = (low + correction) | 0;
    estimate += correction;
  }
  if (!wantRemainder) return returnWords(low, high);
  // In doubles the remainder is off by less than 2^14. Less its exact low word, it rounds to a multiple of 2^32.
  const restLow = (aLow - Math.imul(low, bLow)) | 0;
  return returnWords(restLow, Math.floor((a - estimate * b - (restLow >>> 0)) * TWO_TO_MINUS_32 + 0.5) | 0);
}

/** Java's `a / b`: truncates, wraps `MIN_VALUE / -1`, and throws on zero. */
export function divideWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return divide(aLow, aHigh, bLow, bHigh, false, false);
}

/** Java's `a % b`: takes the dividend's sign, and throws on zero. */
export function remainderWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return divide(aLow, aHigh, bLow, bHigh, false, true);
}

export function divideUnsignedWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return divide(aLow, aHigh, bLow, bHigh, true, false);
}

export function remainderUnsignedWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return divide(aLow, aHigh, bLow, bHigh, true, true);
}
