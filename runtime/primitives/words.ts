// `long` arithmetic on two signed 32-bit words, without allocation. `Int64` and generated code both call it.
//
// A `...High` or `...Low` function gives one word of a result; words that a plain operator gives, such as the low
// word of a sum, have no function. Where both words come out of one costly computation, a `...Words` function returns
// the low word and leaves the high one for `lastHigh()`.
import type { int } from "./types.js";

export const TWO_TO_32 = 4294967296;
export const TWO_TO_MINUS_32 = 2.3283064365386963e-10;

// A typed array, because engines box a variable or field that outgrows their 31-bit small integers.
const spilledHigh: Int32Array = /* @__PURE__ */ new Int32Array(1);

/** Ends a `...Words` function: `return returnWords(low, high)`. */
export function returnWords(low: int, high: int): int {
  spilledHigh[0] = high;
  return low;
}

/** The high word of the latest `...Words` result. Read it before any other call into the runtime. */
export function lastHigh(): int {
  return spilledHigh[0];
}

export function addHigh(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  // The carry out of bit 31, without a branch that random data would mispredict (Hacker's Delight, 2-16).
  const carry = ((aLow & bLow) | ((aLow | bLow) & ~(aLow + bLow))) >>> 31;
  return (aHigh + bHigh + carry) | 0;
}

export function subtractHigh(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const borrow = ((~aLow & bLow) | (~(aLow ^ bLow) & (aLow - bLow))) >>> 31;
  return (aHigh - bHigh - borrow) | 0;
}

export function negateHigh(low: int, high: int): int {
  // `low | -low` has its sign bit set unless `low` is zero: exactly when negating it borrows.
  return (((low | (0 - low)) >> 31) - high) | 0;
}

/** Bits 32 to 63 of the product of two words read as unsigned (Hacker's Delight, 8-2). */
export function unsignedProductHigh(a: int, b: int): int {
  const a0 = a & 0xffff;
  const a1 = a >>> 16;
  const b0 = b & 0xffff;
  const b1 = b >>> 16;
  // A product of two 16-bit digits plus a third digit stays below 2^32, so neither sum loses a carry.
  const first = (Math.imul(a1, b0) + (Math.imul(a0, b0) >>> 16)) | 0;
  const second = (Math.imul(a0, b1) + (first & 0xffff)) | 0;
  return (Math.imul(a1, b1) + (first >>> 16) + (second >>> 16)) | 0;
}

/** The high word of a product, whose low word is `Math.imul(aLow, bLow)`. */
export function productHigh(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return (unsignedProductHigh(aLow, bLow) + Math.imul(aLow, bHigh) + Math.imul(aHigh, bLow)) | 0;
}

// JavaScript masks a shift count to 5 bits, and `count & 32` is the sixth that Java keeps. The bits that cross
// between the words move by `32 - count`, done as 1 and then `~count` so that a count of 0 moves none.

export function shiftLeftLow(low: int, count: int): int {
  return count & 32 ? 0 : low << count;
}

export function shiftLeftHigh(low: int, high: int, count: int): int {
  return count & 32 ? low << count : (high << count) | ((low >>> 1) >>> ~count);
}

export function shiftRightLow(low: int, high: int, count: int): int {
  return count & 32 ? high >> count : (low >>> count) | ((high << 1) << ~count);
}

export function shiftRightHigh(high: int, count: int): int {
  return high >> (count & 32 ? 31 : count);
}

export function shiftRightUnsignedLow(low: int, high: int, count: int): int {
  return count & 32 ? (high >>> count) | 0 : (low >>> count) | ((high << 1) << ~count);
}

export function shiftRightUnsignedHigh(high: int, count: int): int {
  return count & 32 ? 0 : (high >>> count) | 0;
}

// Comparing without a branch was measured to be slower.

export function lessThan(aLow: int, aHigh: int, bLow: int, bHigh: int): boolean {
  return aHigh === bHigh ? aLow >>> 0 < bLow >>> 0 : aHigh < bHigh;
}

/** -1, 0 or 1. Flip the sign bit of both high words to compare as unsigned. */
export function compare(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  if (aHigh !== bHigh) return (+(aHigh > bHigh) << 1) - 1;
  return aLow === bLow ? 0 : aLow >>> 0 < bLow >>> 0 ? -1 : 1;
}
