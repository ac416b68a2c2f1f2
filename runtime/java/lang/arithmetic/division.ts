// Integer division that rounds down or up, and the remainders that go with it. A zero divisor throws.
import { wordsToDouble } from "../../../primitives/casts.js";
import { divisionByZero, remainderInt } from "../../../primitives/int.js";
import { Int64 } from "../../../primitives/Int64.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { divideWords, remainderWords } from "../../../primitives/wordDivision.js";
import { addHigh, lastHigh, productHigh, returnWords, subtractHigh } from "../../../primitives/words.js";

/** Rounds toward negative infinity. `MIN_VALUE / -1` wraps. */
export function floorDiv(a: int, b: int): int {
  if (b === 0) divisionByZero();
  // A quotient that is no integer is at least 2^-31 of itself away from one, so the double never rounds to one.
  return Math.floor(a / b) | 0;
}

/** Rounds toward positive infinity. `MIN_VALUE / -1` wraps. */
export function ceilDiv(a: int, b: int): int {
  if (b === 0) divisionByZero();
  return Math.ceil(a / b) | 0;
}

/** Has the divisor's sign, unlike `%`. */
export function floorMod(a: int, b: int): int {
  const remainder = remainderInt(a, b);
  return (remainder ^ b) < 0 && remainder !== 0 ? remainder + b : remainder;
}

/** Has the sign opposite to the divisor's. */
export function ceilMod(a: int, b: int): int {
  const remainder = remainderInt(a, b);
  return (remainder ^ b) >= 0 && remainder !== 0 ? remainder - b : remainder;
}

/** The truncated quotient, plus `step` (-1, 0 or 1) unless the division is exact. */
function steppedQuotientWords(aLow: int, aHigh: int, bLow: int, bHigh: int, step: int): int {
  const low = divideWords(aLow, aHigh, bLow, bHigh);
  if (step === 0) return low;
  const high = lastHigh();
  if (Math.imul(low, bLow) === aLow && productHigh(low, high, bLow, bHigh) === aHigh) return low;
  return returnWords((low + step) | 0, addHigh(low, high, step, step >> 31));
}

export function floorDivWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return steppedQuotientWords(aLow, aHigh, bLow, bHigh, (aHigh ^ bHigh) >> 31);
}

export function ceilDivWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return steppedQuotientWords(aLow, aHigh, bLow, bHigh, ((aHigh ^ bHigh) >> 31) + 1);
}

export function floorModWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const low = remainderWords(aLow, aHigh, bLow, bHigh);
  const high = lastHigh();
  if ((high ^ bHigh) >= 0 || (low | high) === 0) return low;
  return returnWords((low + bLow) | 0, addHigh(low, high, bLow, bHigh));
}

export function ceilModWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const low = remainderWords(aLow, aHigh, bLow, bHigh);
  const high = lastHigh();
  if ((high ^ bHigh) < 0 || (low | high) === 0) return low;
  return returnWords((low - bLow) | 0, subtractHigh(low, high, bLow, bHigh));
}

/** Rounds toward negative infinity. `MIN_VALUE / -1` wraps. */
export function floorDivLong(a: Int64Like, b: Int64Like | int): Int64 {
  const low =
    typeof b === "number" ? floorDivWords(a.low, a.high, b, b >> 31) : floorDivWords(a.low, a.high, b.low, b.high);
  return new Int64(low, lastHigh());
}

/** Rounds toward positive infinity. `MIN_VALUE / -1` wraps. */
export function ceilDivLong(a: Int64Like, b: Int64Like | int): Int64 {
  const low =
    typeof b === "number" ? ceilDivWords(a.low, a.high, b, b >> 31) : ceilDivWords(a.low, a.high, b.low, b.high);
  return new Int64(low, lastHigh());
}

/** The remainder is smaller than the divisor, a safe integer, and so is one too. */
function byWideNumber(modulo: typeof floorModWords, a: Int64Like, divisor: number): number {
  const { low, high } = Int64.fromDouble(divisor);
  return wordsToDouble(modulo(a.low, a.high, low, high), lastHigh());
}

/** Has the divisor's sign, and its type too: a number gives a number. */
export function floorModLong(a: Int64Like, b: int): int;
export function floorModLong(a: Int64Like, b: Int64Like): Int64;
export function floorModLong(a: Int64Like, b: Int64Like | int): Int64 | int {
  if (typeof b === "number")
    return (b | 0) === b ? floorModWords(a.low, a.high, b, b >> 31) : byWideNumber(floorModWords, a, b);
  return new Int64(floorModWords(a.low, a.high, b.low, b.high), lastHigh());
}

/** Has the sign opposite to the divisor's, and the divisor's type: a number gives a number. */
export function ceilModLong(a: Int64Like, b: int): int;
export function ceilModLong(a: Int64Like, b: Int64Like): Int64;
export function ceilModLong(a: Int64Like, b: Int64Like | int): Int64 | int {
  if (typeof b === "number")
    return (b | 0) === b ? ceilModWords(a.low, a.high, b, b >> 31) : byWideNumber(ceilModWords, a, b);
  return new Int64(ceilModWords(a.low, a.high, b.low, b.high), lastHigh());
}
