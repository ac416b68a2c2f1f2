// `Long`'s bit twiddling on two words, without allocation. See words.ts for the calling convention.
// A function named `words...` takes a `long` and returns an `int`.
import {
  bitCount,
  compress,
  expand,
  highestOneBit,
  lowestOneBit,
  numberOfTrailingZeros,
  reverse,
  reverseBytes,
} from "./intBits.js";
import type { int } from "./types.js";
import { compare, returnWords, shiftLeftHigh, shiftLeftLow, shiftRightUnsignedLow } from "./words.js";

export function wordsBitCount(low: int, high: int): int {
  return bitCount(low) + bitCount(high);
}

export function wordsLeadingZeros(low: int, high: int): int {
  return high === 0 ? 32 + Math.clz32(low) : Math.clz32(high);
}

export function wordsTrailingZeros(low: int, high: int): int {
  return low === 0 ? 32 + numberOfTrailingZeros(high) : numberOfTrailingZeros(low);
}

export function wordsHashCode(low: int, high: int): int {
  return low ^ high;
}

export function wordsSignum(low: int, high: int): int {
  return (high >> 31) | +((low | high) !== 0);
}

/** -1, 0 or 1. */
export function compareUnsigned(aLow: int, aHigh: int, bLow: int, bHigh: int): int {
  return compare(aLow, aHigh ^ 0x80000000, bLow, bHigh ^ 0x80000000);
}

export function rotateLeftHigh(low: int, high: int, distance: int): int {
  // A rotation by 32 swaps the words. The rest is a shift that the other word fills, as in `shiftLeftHigh`.
  return distance & 32
    ? (low << distance) | ((high >>> 1) >>> ~distance)
    : (high << distance) | ((low >>> 1) >>> ~distance);
}

export function rotateLeftLow(low: int, high: int, distance: int): int {
  return rotateLeftHigh(high, low, distance);
}

export function rotateRightHigh(low: int, high: int, distance: int): int {
  return rotateLeftHigh(low, high, (0 - distance) | 0);
}

export function rotateRightLow(low: int, high: int, distance: int): int {
  return rotateLeftHigh(high, low, (0 - distance) | 0);
}

export function reverseWords(low: int, high: int): int {
  return returnWords(reverse(high), reverse(low));
}

export function reverseBytesWords(low: int, high: int): int {
  return returnWords(reverseBytes(high), reverseBytes(low));
}

export function highestOneBitWords(low: int, high: int): int {
  return returnWords(high === 0 ? highestOneBit(low) : 0, highestOneBit(high));
}

export function lowestOneBitWords(low: int, high: int): int {
  return returnWords(lowestOneBit(low), low === 0 ? lowestOneBit(high) : 0);
}

export function compressWords(low: int, high: int, maskLow: int, maskHigh: int): int {
  const fromHigh = compress(high, maskHigh);
  const lowCount = bitCount(maskLow);
  return returnWords(compress(low, maskLow) | shiftLeftLow(fromHigh, lowCount), shiftLeftHigh(fromHigh, 0, lowCount));
}

export function expandWords(low: int, high: int, maskLow: int, maskHigh: int): int {
  return returnWords(expand(low, maskLow), expand(shiftRightUnsignedLow(low, high, bitCount(maskLow)), maskHigh));
}
