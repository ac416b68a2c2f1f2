// A magnitude as a string of decimal digits.
import { OutOfMemoryError } from "../java/lang/OutOfMemoryError.js";
import type { char, int } from "../primitives/types.js";

/** The value 0.`digits` * 10^`point`. The first digit is not a zero, and zero has no digits. */
export interface Digits {
  readonly digits: string;
  readonly point: number;
  /** The sign of this value less the true one. */
  readonly error: int;
}

/** `digits` plus one unit of their last place, less the zeros that a carry leaves. Nines alone give "1". */
export function incremented(digits: string): string {
  let last = digits.length - 1;
  while (last >= 0 && digits[last] === "9") last--;
  return last < 0 ? "1" : digits.slice(0, last) + String.fromCharCode(digits.charCodeAt(last) + 1);
}

export function withoutEndingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Texts beyond this are built block by block, since one of millions of pieces takes many times its length in memory. */
const BLOCK = 3000;

/** Puts `separator` before every `size` digits, counted from the end. */
export function grouped(digits: string, size: int, separator: string): string {
  if (digits.length <= size) return digits;
  const first = digits.length % size || size;
  let text = digits.slice(0, first);
  if (digits.length <= BLOCK) {
    for (let i = first; i < digits.length; i += size) text += separator + digits.slice(i, i + size);
    return text;
  }
  const groups = new RegExp(`[^]{${size}}`, "g");
  for (let i = first; i < digits.length; i += BLOCK * size) {
    const block = digits.slice(i, i + BLOCK * size);
    text += separator + block.match(groups)?.join(separator);
  }
  return text;
}

/** Changes each code unit of `text`. */
export function mapUnits(text: string, change: (unit: char) => char): string {
  let changed = "";
  for (let start = 0; start < text.length; start += BLOCK) {
    const units: char[] = [];
    for (let i = start; i < text.length && i < start + BLOCK; i++) units.push(change(text.charCodeAt(i)));
    changed += String.fromCharCode(...units);
  }
  return changed;
}

/** So many digits of any script, with separators between them and the steps on the way, still fit a heap of 256 MB. */
const MAX_LOCALIZED_LENGTH = 20_000_000;

export function checkLocalizedLength(length: number): void {
  if (length > MAX_LOCALIZED_LENGTH) {
    throw new OutOfMemoryError(`A localized number is limited to ${MAX_LOCALIZED_LENGTH} digits`);
  }
}
