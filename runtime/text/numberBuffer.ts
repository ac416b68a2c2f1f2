// The buffer in which the floating-point printers lay out their text.
import type { char, int } from "../primitives/types.js";
import { DIGIT_ZERO, MINUS } from "./characters.js";

export const text: Uint8Array = /* @__PURE__ */ new Uint8Array(56);

/**
 * Up to 24 characters from `i` on. One call of fixed arity and a slice is several times as fast as `apply`, and gives a
 * flat string, unlike a concatenation.
 */
export function readText(i: int, length: int): string {
  const t = text;
  // prettier-ignore
  const padded = length <= 12
    ? String.fromCharCode(
        t[i], t[i + 1], t[i + 2], t[i + 3], t[i + 4], t[i + 5], t[i + 6], t[i + 7], t[i + 8], t[i + 9], t[i + 10],
        t[i + 11],
      )
    : String.fromCharCode(
        t[i], t[i + 1], t[i + 2], t[i + 3], t[i + 4], t[i + 5], t[i + 6], t[i + 7], t[i + 8], t[i + 9], t[i + 10],
        t[i + 11], t[i + 12], t[i + 13], t[i + 14], t[i + 15], t[i + 16], t[i + 17], t[i + 18], t[i + 19], t[i + 20],
        t[i + 21], t[i + 22], t[i + 23],
      );
  return padded.slice(0, length);
}

/** Writes `letter` and `exponent`, which has at most four digits, at `end`. Returns the new end. */
export function writeExponent(letter: char, exponent: int, end: int): int {
  text[end++] = letter;
  if (exponent < 0) text[end++] = MINUS;
  const magnitude = Math.abs(exponent);
  if (magnitude >= 1000) text[end++] = DIGIT_ZERO + ((magnitude / 1000) | 0);
  if (magnitude >= 100) text[end++] = DIGIT_ZERO + (((magnitude / 100) | 0) % 10);
  if (magnitude >= 10) text[end++] = DIGIT_ZERO + (((magnitude / 10) | 0) % 10);
  text[end++] = DIGIT_ZERO + (magnitude % 10);
  return end;
}
