// Integers in any radix. Java takes a radix that is not from 2 to 36 to mean 10.
import type { int } from "../primitives/types.js";
import { divideUnsignedWords } from "../primitives/wordDivision.js";
import { lastHigh, negateHigh } from "../primitives/words.js";
import { unsignedWordsToString } from "../primitives/wordText.js";
import { isRadix } from "./characters.js";

/** Prints an integer of 32 bits, signed or not. Every digit of it is needed, so the engine has no choice to make. */
export function wordToRadixString(value: number, radix: int): string {
  return radix !== 10 && isRadix(radix) ? value.toString(radix) : `${value}`;
}

export function unsignedWordsToRadixString(low: int, high: int, radix: int): string {
  if (radix === 10 || !isRadix(radix)) return unsignedWordsToString(low, high);
  // Digits come off in groups, by the largest power of the radix that is a small integer on every engine.
  let group = radix;
  let width = 1;
  for (; group * radix < 0x40000000; group *= radix) width++;
  let text = "";
  while (high !== 0) {
    const quotient = divideUnsignedWords(low, high, group, 0);
    high = lastHigh();
    text = ((low - Math.imul(quotient, group)) | 0).toString(radix).padStart(width, "0") + text;
    low = quotient;
  }
  return (low >>> 0).toString(radix) + text;
}

export function wordsToRadixString(low: int, high: int, radix: int): string {
  if (high >= 0) return unsignedWordsToRadixString(low, high, radix);
  return `-${unsignedWordsToRadixString(-low | 0, negateHigh(low, high), radix)}`;
}
