// Bijections that scramble the bits of a value. The 64-bit constants are written as two signed words.
import { Int64 } from "../../../primitives/Int64.js";
import type { int } from "../../../primitives/types.js";
import { productHigh, returnWords } from "../../../primitives/words.js";

/** 2^64 divided by the golden ratio. */
export const GOLDEN_RATIO: Int64 = /* @__PURE__ */ new Int64(0x7f4a7c15, 0x9e3779b9);

/** Stafford's variant 13 of MurmurHash3's finalizer, with 0xbf58476d1ce4e5b9 and 0x94d049bb133111eb. */
export function staffordWords(low: int, high: int): int {
  low ^= (low >>> 30) | (high << 2);
  high = productHigh(low, high ^ (high >>> 30), 0x1ce4e5b9, -0x40a7b893);
  low = Math.imul(low, 0x1ce4e5b9);
  low ^= (low >>> 27) | (high << 5);
  high = productHigh(low, high ^ (high >>> 27), 0x133111eb, -0x6b2fb645);
  low = Math.imul(low, 0x133111eb);
  return returnWords(low ^ ((low >>> 31) | (high << 1)), high ^ (high >>> 31));
}

/** MurmurHash3's finalizer. */
export function murmur64(value: Int64): Int64 {
  const fold = (z: Int64): Int64 => z.xor(z.shiftRightUnsigned(33));
  const once = fold(value).multiply(new Int64(0xed558ccd, 0xff51afd7));
  return fold(fold(once).multiply(new Int64(0x1a85ec53, 0xc4ceb9fe)));
}

export function murmur32(z: int): int {
  z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
  z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
  return z ^ (z >>> 16);
}

/** Doug Lea's mixer, with 0xdaba0b6eb09322e3 twice. It shifts by 32, which is only a move between the words. */
export function leaWords(low: int, high: int): int {
  low ^= high;
  high = productHigh(low, high, -0x4f6cdd1d, -0x2545f492);
  low = Math.imul(low, -0x4f6cdd1d) ^ high;
  high = productHigh(low, high, -0x4f6cdd1d, -0x2545f492);
  return returnWords(Math.imul(low, -0x4f6cdd1d) ^ high, high);
}

export function lea32(z: int): int {
  z = Math.imul(z ^ (z >>> 16), 0xd36d884b);
  z = Math.imul(z ^ (z >>> 16), 0xd36d884b);
  return z ^ (z >>> 16);
}
