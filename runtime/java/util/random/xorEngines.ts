// The linear engines of Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021), on words.
// They take the state and places in it, and never a word itself, which an engine may have to box to pass it on.
import type { int } from "../../../primitives/types.js";

/**
 * Xoroshiro on the `long`s at `first` and `second`: rotate by `a`, shift by `b`, rotate by `c`. The new first value goes
 * to `target`, which is one of the two places, and the new second one to the other. `b` is below 32, and no rotation
 * is by a multiple of 32.
 */
export function stepXoroshiro(x: Int32Array, first: int, second: int, target: int, a: int, b: int, c: int): void {
  const low = x[first];
  const high = x[first + 1];
  const mixedLow = x[second] ^ low;
  const mixedHigh = x[second + 1] ^ high;
  const other = first + second - target;
  // A rotation by 32 or more is one by the rest, with the words swapped.
  const left = (low << a) | (high >>> -a);
  const right = (high << a) | (low >>> -a);
  x[target] = (a < 32 ? left : right) ^ mixedLow ^ (mixedLow << b);
  x[target + 1] = (a < 32 ? right : left) ^ mixedHigh ^ ((mixedHigh << b) | (mixedLow >>> -b));
  x[other + (c >> 5)] = (mixedLow << c) | (mixedHigh >>> -c);
  x[other + 1 - (c >> 5)] = (mixedHigh << c) | (mixedLow >>> -c);
}

/** Xoshiro256 on the four `long`s from `at`: a shift by 17, and a rotation by 45. */
export function stepXoshiro(x: Int32Array, at: int): void {
  const low1 = x[at + 2];
  const high1 = x[at + 3];
  const low2 = x[at + 4] ^ x[at];
  const high2 = x[at + 5] ^ x[at + 1];
  const low3 = x[at + 6] ^ low1;
  const high3 = x[at + 7] ^ high1;
  x[at] ^= low3;
  x[at + 1] ^= high3;
  x[at + 2] = low1 ^ low2;
  x[at + 3] = high1 ^ high2;
  x[at + 4] = low2 ^ (low1 << 17);
  x[at + 5] = high2 ^ ((high1 << 17) | (low1 >>> 15));
  x[at + 6] = (high3 << 13) | (low3 >>> 19);
  x[at + 7] = (low3 << 13) | (high3 >>> 19);
}
