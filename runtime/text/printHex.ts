// `Double.toHexString` and `Float.toHexString`.
import { getExponent, powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double, float, int } from "../primitives/types.js";
import { highWord, lowWord } from "../primitives/bits.js";
import { DIGIT_ZERO, MINUS, POINT } from "./characters.js";
import { readText, text, writeExponent } from "./numberBuffer.js";

const HEX_DIGITS = "0123456789abcdef";
const LETTER_X = 0x78;
const LETTER_P = 0x70;

/** Prints `x` in a format whose smallest normal value is 2^`minExponent`. */
function printHex(x: double, minExponent: int): string {
  if (!Number.isFinite(x)) return `${x}`;
  const exponent = x === 0 ? 0 : Math.max(getExponent(x), minExponent);
  const significand = Math.abs(x) / powerOfTwo(exponent);
  let end = 0;
  if (highWord(x) < 0) text[end++] = MINUS;
  text[end++] = DIGIT_ZERO;
  text[end++] = LETTER_X;
  text[end++] = DIGIT_ZERO + (significand | 0);
  text[end++] = POINT;
  // From 1 to 2, a double's fraction field is just the digits after the point. They leave `high` at its top.
  const aligned = significand < 1 ? significand + 1 : significand;
  let low = lowWord(aligned);
  let high = (highWord(aligned) << 12) | (low >>> 20);
  low <<= 12;
  do {
    text[end++] = HEX_DIGITS.charCodeAt(high >>> 28);
    high = (high << 4) | (low >>> 28);
    low <<= 4;
  } while ((high | low) !== 0);
  return readText(0, writeExponent(LETTER_P, exponent, end));
}

/** The exact value in hexadecimal: "0x1.8p1" for 3. A subnormal starts with "0x0." and has the exponent -1022. */
export function doubleToHexString(x: double): string {
  return printHex(x, -1022);
}

/** The exact value in hexadecimal: "0x1.8p1" for 3. A subnormal starts with "0x0." and has the exponent -126. */
export function floatToHexString(x: float): string {
  return printHex(Math.fround(x), -126);
}
