// 32-bit cyclic redundancy checks, eight bytes at a time: Kounavis and Berry, "A Systematic Approach to Building High
// Performance, Software-based, CRC Generators" (2005).
import type { int } from "../../../primitives/types.js";

const SLICES = 8;

/** Entry `256 * k + b` is the remainder of the byte `b` followed by `k` zero bytes. The polynomial's bits are reversed. */
export function crcTable(polynomial: int): Int32Array {
  const table = new Int32Array(256 * SLICES);
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte;
    for (let slice = 0; slice < SLICES; slice++) {
      for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (polynomial & -(remainder & 1));
      table[256 * slice + byte] = remainder;
    }
  }
  return table;
}

export function extendCrc(table: Int32Array, value: int, bytes: Int8Array, at: int, end: int): int {
  let remainder = ~value;
  for (; at + SLICES <= end; at += SLICES) {
    remainder =
      table[0x700 | ((bytes[at] ^ remainder) & 0xff)] ^
      table[0x600 | ((bytes[at + 1] ^ (remainder >> 8)) & 0xff)] ^
      table[0x500 | ((bytes[at + 2] ^ (remainder >> 16)) & 0xff)] ^
      table[0x400 | ((bytes[at + 3] ^ (remainder >> 24)) & 0xff)] ^
      table[0x300 | (bytes[at + 4] & 0xff)] ^
      table[0x200 | (bytes[at + 5] & 0xff)] ^
      table[0x100 | (bytes[at + 6] & 0xff)] ^
      table[bytes[at + 7] & 0xff];
  }
  for (; at < end; at++) remainder = (remainder >>> 8) ^ table[(bytes[at] ^ remainder) & 0xff];
  return ~remainder;
}
