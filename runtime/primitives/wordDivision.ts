// 64-bit division through one floating-point division, by the method of Doeraene and Schlatter,
// "64-bit Integer Division for the JavaScript Platform". See words.ts for the calling convention.
import { divisionByZero } from "./int.js";
import type { int } from "./types.js";
import {
  addHigh,
  lastHigh,
  lessThan,
  productHigh,
  returnWords,
  subtractHigh,
  TWO_TO_32,
  TWO_TO_MINUS_32,
} from "./words.js";

const SMALL_DIVISOR_BITS = 21;
/** 2^-8: more than the error of an estimated quotient, and far less than 1. */
const ESTIMATE_BIAS = 0.00390625;

/** Unsigned division, for a divisor of at most 2^63. */
function divideMagnitudes(aLow: int, aHigh: int, bLow: int, bHigh: int, wantRemainder: boolean): int {
  if ((bHigh | (bLow >>> SMALL_DIVISOR_BITS)) === 0) {
    if (bLow === 0) divisionByZero();
    // Long division by words. What the high word leaves over is below 2^21, so the second dividend is below 2^53
    // and exact. Its quotient is below 2^32 and at least 2^-21 short of the next integer, so it never rounds up to it.
    const high = ((aHigh >>> 0) / bLow) | 0;
    const low = (((aHigh - Math.imul(high, bLow)) | 0) * TWO_TO_32 + (aLow >>> 0)) / bLow;
    return wantRemainder ? returnWords((aLow - Math.imul(low | 0, bLow)) | 0, 0) : returnWords(low | 0, high);
  }
  // The quotient is below 2^43, so rounding both operands, the division and the sum errs by less than 2^-8.
  // With the bias, the estimate's integer part is the quotient or one more, and the remainder's sign tells which.
  const estimate =
    ((aHigh >>> 0) * TWO_TO_32 + (aLow >>> 0)) / ((bHigh >>> 0) * TWO_TO_32 + (bLow >>> 0)) + ESTIMATE_BIAS;
  const low = estimate | 0;
  const high = (estimate * TWO_TO_MINUS_32) | 0;
  const usedLow = Math.imul(low, bLow);
  const restLow = (aLow - usedLow) | 0;
  const restHigh = subtractHigh(aLow, aHigh, usedLow, productHigh(low, high, bLow, bHigh));
  if (restHigh >= 0) return wantRemainder ? returnWords(restLow, restHigh) : returnWords(low, high);
  return wantRemainder
    ? returnWords((restLow + bLow) | 0, addHigh(restLow, restHigh, bLow, bHigh))
    : returnWords((low - 1) | 0, subtractHigh(low, high, 1, 0));
}

/** The high word of a value, negated if `sign` is -1 and left alone if it is 0. */
function withSignHigh(low: int, high: int, sign: int): int {
  // -x is ~x + 1, and the 1 carries into the high word only when the low word is zero.
  return ((high ^ sign) + (low === 0 ? sign & 1 : 0)) | 0;
}

function divideSigned(aLow: int, aHigh: int, bLow: int, bHigh: int, wantRemainder: boolean): int {
  const aSign = aHigh >> 31;
  const bSign = bHigh >> 31;
  // `MIN_VALUE` negates to itself, which read as unsigned is its magnitude.
  const low = divideMagnitudes(
    ((aLow ^ aSign) - aSign) | 0,
    withSignHigh(aLow, aHigh, aSign),
    ((bLow ^ bSign) - bSign) | 0,
    withSignHigh(bLow, bHigh, bSign),
    wantRemainder,
  );
  const sign = wantRemainder ? aSign : aSign ^ bSign;
  return returnWords(((low ^ sign) - sign) | 0, withSignHigh(low, lastHigh(), sign));
}

/** Java's `a / b`: truncates, wraps `MIN_VALUE / -1`, and throws on zero. */
export function divideWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return divideSigned(aLow, aHigh, bLow, bHigh, false);
}

/** Java's `a % b`: takes the dividend's sign, and throws on zero. */
export function remainderWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return divideSigned(aLow, aHigh, bLow, bHigh, true);
}

/** For a divisor of 2^63 or more, which goes into the dividend once or not at all. */
function holdsHugeDivisor(aLow: int, aHigh: int, bLow: int, bHigh: int): boolean {
  return aHigh < 0 && !lessThan(aLow, aHigh, bLow, bHigh);
}

export function divideUnsignedWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  if (bHigh >= 0) return divideMagnitudes(aLow, aHigh, bLow, bHigh, false);
  return returnWords(holdsHugeDivisor(aLow, aHigh, bLow, bHigh) ? 1 : 0, 0);
}

export function remainderUnsignedWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  if (bHigh >= 0) return divideMagnitudes(aLow, aHigh, bLow, bHigh, true);
  if (!holdsHugeDivisor(aLow, aHigh, bLow, bHigh)) return returnWords(aLow, aHigh);
  return returnWords((aLow - bLow) | 0, subtractHigh(aLow, aHigh, bLow, bHigh));
}
