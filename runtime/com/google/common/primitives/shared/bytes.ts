// Big-endian bytes.
import { requireNonNull } from "../../../../../primitives/nulls.js";
import type { byte, int } from "../../../../../primitives/types.js";
import { badArgument } from "./preconditions.js";

/** A `byte[]`. Only the low eight bits of an element count, so unsigned bytes do as well. */
export type Bytes = Int8Array | Uint8Array | readonly byte[];

export function wordsToBytes(...words: int[]): Int8Array {
  return new Int8Array(words.length * 4).map((_, index) => words[index >> 2] >> (24 - (index & 3) * 8));
}

export function packWord(b1: byte, b2: byte, b3: byte, b4: byte): int {
  return (b1 << 24) | ((b2 & 0xff) << 16) | ((b3 & 0xff) << 8) | (b4 & 0xff);
}

/** The word at `offset` of a value that is `needed` bytes long. */
export function readWord(bytes: Bytes, offset: int, needed: int): int {
  if (requireNonNull(bytes).length < needed) badArgument(`array too small: ${bytes.length} < ${needed}`);
  return packWord(bytes[offset], bytes[offset + 1], bytes[offset + 2], bytes[offset + 3]);
}
