// Bit twiddling on one 32-bit word. The methods are from Hacker's Delight, chapters 2, 5 and 7.
import type { int } from "./types.js";

/** The number of one bits. */
export function bitCount(value: int): int {
  const pairs = (value - ((value >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** 32 for zero. */
export function numberOfLeadingZeros(value: int): int {
  return Math.clz32(value);
}

/** 32 for zero. */
export function numberOfTrailingZeros(value: int): int {
  return 32 - Math.clz32(~value & (value - 1));
}

/** The value with all but its highest one bit cleared. */
export function highestOneBit(value: int): int {
  return value & (0x80000000 >>> Math.clz32(value));
}

/** The value with all but its lowest one bit cleared. */
export function lowestOneBit(value: int): int {
  return value & (0 - value);
}

/** A negative distance rotates the other way. */
export function rotateLeft(value: int, distance: int): int {
  return (value << distance) | (value >>> (32 - distance));
}

/** A negative distance rotates the other way. */
export function rotateRight(value: int, distance: int): int {
  return (value >>> distance) | (value << (32 - distance));
}

/** The bytes in the opposite order. */
export function reverseBytes(value: int): int {
  return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
}

/** The bits in the opposite order. */
export function reverse(value: int): int {
  const pairs = ((value & 0x55555555) << 1) | ((value >>> 1) & 0x55555555);
  const nibbles = ((pairs & 0x33333333) << 2) | ((pairs >>> 2) & 0x33333333);
  return reverseBytes(((nibbles & 0x0f0f0f0f) << 4) | ((nibbles >>> 4) & 0x0f0f0f0f));
}

/** Gathers the bits that `mask` selects into the low end. */
export function compress(value: int, mask: int): int {
  let result = 0;
  for (let rest = mask | 0, count = 0; rest !== 0; rest &= rest - 1) {
    result |= +((value & lowestOneBit(rest)) !== 0) << count++;
  }
  return result;
}

/** Scatters the low bits to the places that `mask` selects. */
export function expand(value: int, mask: int): int {
  let result = 0;
  for (let rest = mask | 0; rest !== 0; rest &= rest - 1, value >>= 1) {
    result |= lowestOneBit(rest) & (0 - (value & 1));
  }
  return result;
}
