// How a seed becomes the state of a named generator. A state is an array of words, in which a `long` takes two, the
// low one first. Its last part belongs to an xor-based generator, which would stay at zero if it started there.
import { Int64 } from "../../../primitives/Int64.js";
import type { int } from "../../../primitives/types.js";
import { lastHigh } from "../../../primitives/words.js";
import { GOLDEN_RATIO, murmur32, murmur64, staffordWords } from "./mixers.js";

/** 2^64 times the fraction of the square root of 2, made odd. */
export const SILVER_RATIO: Int64 = /* @__PURE__ */ new Int64(0xf3bcc909, 0x6a09e667);

export function longAt(state: Int32Array, at: int): Int64 {
  return new Int64(state[at], state[at + 1]);
}

export function setLong(state: Int32Array, at: int, { low, high }: Int64): void {
  state[at] = low;
  state[at + 1] = high;
}

export function isZeroFrom(state: Int32Array, from: int): boolean {
  return state.every((word, at) => at < from || word === 0);
}

/** Fills the rest of the state with the outputs of SplitMix64, the first of which is the hash of `counter`. */
export function fillBySplitMix(state: Int32Array, from: int, counter: Int64): void {
  for (let at = from; at < state.length; at += 2, counter = counter.add(GOLDEN_RATIO)) {
    state[at] = staffordWords(counter.low, counter.high);
    state[at + 1] = lastHigh();
  }
}

/** Fills the rest of the state, in values of `width` words, with hashes of a counter that starts at the first value. */
function fillByMurmur(state: Int32Array, from: int, width: 1 | 2, mask: int): void {
  let counter = new Int64(state[0] & mask, state[1]);
  for (let at = from; at < state.length; at += width) {
    counter = counter.add(width === 2 ? SILVER_RATIO : Int64.fromInt(SILVER_RATIO.high));
    if (width === 2) setLong(state, at, murmur64(counter));
    else state[at] = murmur32(counter.low);
  }
}

/** The bytes are the first values, big-endian; a last value that has too few is not padded. Hashes make up the rest. */
export function stateFromBytes(seed: Int8Array | Uint8Array, length: int, xorStart: int, width: 1 | 2): Int32Array {
  const state = new Int32Array(length);
  const count = Math.min(seed.length, 4 * length);
  for (let i = 0; i < count; i++) {
    const at = (i >> 2) & -width;
    if (width === 2) state[at + 1] = (state[at + 1] << 8) | (state[at] >>> 24);
    state[at] = (state[at] << 8) | (seed[i] & 0xff);
  }
  fillByMurmur(state, width * Math.ceil(count / (4 * width)), width, -1);
  if (isZeroFrom(state, xorStart)) fillByMurmur(state, xorStart, width, ~1);
  return state;
}
