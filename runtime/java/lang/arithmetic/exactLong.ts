// `long` arithmetic that throws where the operators would wrap.
import { TWO_TO_63, wordsToDouble } from "../../../primitives/casts.js";
import { INT_MIN } from "../../../primitives/int.js";
import { Int64 } from "../../../primitives/Int64.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { divideWords } from "../../../primitives/wordDivision.js";
import { addHigh, lastHigh, productHigh, subtractHigh, TWO_TO_32 } from "../../../primitives/words.js";
import { ArithmeticException } from "../ArithmeticException.js";
import { absLong } from "./comparison.js";
import { ceilDivLong, floorDivLong } from "./division.js";

function overflow(): never {
  throw new ArithmeticException("long overflow");
}

/** The high word of a sum, which overflows when its sign differs from that of both terms. */
export function addExactHigh(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const high = addHigh(aLow, aHigh, bLow, bHigh);
  return ((aHigh ^ high) & (bHigh ^ high)) < 0 ? overflow() : high;
}

/** The high word of a difference, which overflows when its sign and that of b both differ from that of a. */
export function subtractExactHigh(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const high = subtractHigh(aLow, aHigh, bLow, bHigh);
  return ((aHigh ^ high) & (aHigh ^ bHigh)) < 0 ? overflow() : high;
}

/** The high word of a product. Wrapping moves it by a multiple of 2^64, which even a rounded product shows. */
export function multiplyExactHigh(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const high = productHigh(aLow, aHigh, bLow, bHigh);
  const estimate = wordsToDouble(aLow, aHigh) * wordsToDouble(bLow, bHigh);
  return Math.abs(estimate - high * TWO_TO_32) > TWO_TO_63 ? overflow() : high;
}

/** `a + b`. Throws `ArithmeticException` on overflow. */
export function addExactLong(a: Int64Like, b: Int64Like): Int64 {
  return new Int64(a.low + b.low, addExactHigh(a.low, a.high, b.low, b.high));
}

/** `a - b`. Throws `ArithmeticException` on overflow. */
export function subtractExactLong(a: Int64Like, b: Int64Like): Int64 {
  return new Int64(a.low - b.low, subtractExactHigh(a.low, a.high, b.low, b.high));
}

/** `a * b`. Throws `ArithmeticException` on overflow. */
export function multiplyExactLong(a: Int64Like, b: Int64Like | int): Int64 {
  const bLow = typeof b === "number" ? b : b.low;
  const bHigh = typeof b === "number" ? b >> 31 : b.high;
  return new Int64(Math.imul(a.low, bLow), multiplyExactHigh(a.low, a.high, bLow, bHigh));
}

/** One more. Throws `ArithmeticException` on overflow. */
export function incrementExactLong(a: Int64Like): Int64 {
  return new Int64(a.low + 1, addExactHigh(a.low, a.high, 1, 0));
}

/** One less. Throws `ArithmeticException` on overflow. */
export function decrementExactLong(a: Int64Like): Int64 {
  return new Int64(a.low - 1, subtractExactHigh(a.low, a.high, 1, 0));
}

/** Throws `ArithmeticException` for `MIN_VALUE`, which has no opposite. */
export function negateExactLong(a: Int64Like): Int64 {
  return new Int64(0 - a.low, subtractExactHigh(0, 0, a.low, a.high));
}

function isMinValue(a: Int64Like): boolean {
  return a.high === INT_MIN && a.low === 0;
}

/** Throws `ArithmeticException` for `MIN_VALUE`, which has no opposite. */
export function absExactLong(a: Int64Like): Int64 {
  if (isMinValue(a)) throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
  return absLong(a);
}

function checkQuotient(a: Int64Like, b: Int64Like): void {
  if (isMinValue(a) && (b.low & b.high) === -1) overflow();
}

/** Truncates toward zero. Only `MIN_VALUE / -1` overflows; a remainder is no error. */
export function divideExactLong(a: Int64Like, b: Int64Like): Int64 {
  checkQuotient(a, b);
  return new Int64(divideWords(a.low, a.high, b.low, b.high), lastHigh());
}

/** Like `floorDiv`, but `MIN_VALUE / -1` throws `ArithmeticException`. */
export function floorDivExactLong(a: Int64Like, b: Int64Like): Int64 {
  checkQuotient(a, b);
  return floorDivLong(a, b);
}

/** Like `ceilDiv`, but `MIN_VALUE / -1` throws `ArithmeticException`. */
export function ceilDivExactLong(a: Int64Like, b: Int64Like): Int64 {
  checkQuotient(a, b);
  return ceilDivLong(a, b);
}

/** Reads both arguments and the result as unsigned, an `int` too. */
export function unsignedMultiplyExactLong(a: Int64Like, b: Int64Like | int): Int64 {
  const bLow = typeof b === "number" ? b : b.low;
  const bHigh = typeof b === "number" ? 0 : b.high;
  const high = productHigh(a.low, a.high, bLow, bHigh);
  const estimate = wordsToDouble(a.low, a.high >>> 0) * wordsToDouble(bLow, bHigh >>> 0);
  if (estimate - (high >>> 0) * TWO_TO_32 > TWO_TO_63) throw new ArithmeticException("unsigned long overflow");
  return new Int64(Math.imul(a.low, bLow), high);
}
