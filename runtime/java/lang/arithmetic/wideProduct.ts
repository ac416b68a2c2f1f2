// Products twice as wide as their factors.
import { Int64 } from "../../../primitives/Int64.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import {
  lastHigh,
  productHigh,
  returnWords,
  subtractHigh,
  TWO_TO_MINUS_32,
  unsignedProductHigh,
} from "../../../primitives/words.js";

/** Bits 64 to 127 of the unsigned product. Columns of 32-bit words are summed as doubles, which keep the carries. */
export function unsignedMultiplyHighWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const second =
    (unsignedProductHigh(aLow, bLow) >>> 0) + (Math.imul(aLow, bHigh) >>> 0) + (Math.imul(aHigh, bLow) >>> 0);
  const third =
    (unsignedProductHigh(aLow, bHigh) >>> 0) +
    (unsignedProductHigh(aHigh, bLow) >>> 0) +
    (Math.imul(aHigh, bHigh) >>> 0) +
    ((second * TWO_TO_MINUS_32) | 0);
  return returnWords(third | 0, (unsignedProductHigh(aHigh, bHigh) + ((third * TWO_TO_MINUS_32) | 0)) | 0);
}

/** Read as unsigned, a negative factor is 2^64 too large, which adds the other factor to the upper half. */
export function multiplyHighWords(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  const aSign = aHigh >> 31;
  const bSign = bHigh >> 31;
  const unsignedLow = unsignedMultiplyHighWords(aLow, aHigh, bLow, bHigh);
  const high = subtractHigh(unsignedLow, lastHigh(), bLow & aSign, bHigh & aSign);
  const low = (unsignedLow - (bLow & aSign)) | 0;
  return returnWords((low - (aLow & bSign)) | 0, subtractHigh(low, high, aLow & bSign, aHigh & bSign));
}

/** The whole product of two `int`s. */
export function multiplyFull(a: int, b: int): Int64 {
  return new Int64(Math.imul(a, b), productHigh(a, a >> 31, b, b >> 31));
}

/** The upper 64 bits of the 128-bit product. */
export function multiplyHigh(a: Int64Like, b: Int64Like): Int64 {
  return new Int64(multiplyHighWords(a.low, a.high, b.low, b.high), lastHigh());
}

/** The upper 64 bits of the 128-bit product, with both factors read as unsigned. */
export function unsignedMultiplyHigh(a: Int64Like, b: Int64Like): Int64 {
  return new Int64(unsignedMultiplyHighWords(a.low, a.high, b.low, b.high), lastHigh());
}
