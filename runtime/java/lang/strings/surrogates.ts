// `Character`'s statics for code points and their UTF-16 form.
import { checkIndex } from "../../../primitives/arrays.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { char, int } from "../../../primitives/types.js";
import { IndexOutOfBoundsException } from "../IndexOutOfBoundsException.js";
import { checkCharIndex } from "./bounds.js";
import { codePointToString, isCodePoint, isHighSurrogate, isLowSurrogate, MAX_CHAR } from "./codePoints.js";
import type { CharSequence } from "./conversions.js";

type Units = CharSequence | Uint16Array;

/** Either half of a pair. */
export function isSurrogate(unit: char): boolean {
  return isHighSurrogate(unit) || isLowSurrogate(unit);
}

/** Whether the two make one code point. */
export function isSurrogatePair(high: char, low: char): boolean {
  return isHighSurrogate(high) && isLowSurrogate(low);
}

/** Whether it fits a `char`. */
export function isBmpCodePoint(codePoint: int): boolean {
  return codePoint >>> 16 === 0;
}

/** From U+10000 to U+10FFFF. */
export function isSupplementaryCodePoint(codePoint: int): boolean {
  return codePoint > MAX_CHAR && isCodePoint(codePoint);
}

/** U+0000 to U+001F, and U+007F to U+009F. */
export function isISOControl(codePoint: int): boolean {
  return codePoint >>> 5 === 0 || (codePoint >= 0x7f && codePoint <= 0x9f);
}

/** How many code units it takes. The code point is not checked. */
export function charCount(codePoint: int): int {
  return codePoint > MAX_CHAR ? 2 : 1;
}

/** The pair is not checked. */
export function toCodePoint(high: char, low: char): int {
  return ((high - 0xd800) << 10) + (low - 0xdc00) + 0x10000;
}

/** The first half of its pair. The code point is not checked. */
export function highSurrogate(codePoint: int): char {
  return (((codePoint - 0x10000) >>> 10) + 0xd800) & MAX_CHAR;
}

/** The second half of its pair. The code point is not checked. */
export function lowSurrogate(codePoint: int): char {
  return (codePoint & 0x3ff) + 0xdc00;
}

/** Returns its one or two code units, or else stores them and returns their number. */
export function toChars(codePoint: int): Uint16Array;
export function toChars(codePoint: int, target: Uint16Array | null, at: int): int;
export function toChars(codePoint: int, target?: Uint16Array | null, at: int = 0): Uint16Array | int {
  const units = Uint16Array.from(codePointToString(codePoint).split(""), (unit) => unit.charCodeAt(0));
  if (target === undefined) return units;
  const chars = requireNonNull(target);
  // The JDK stores the second half first.
  for (let i = units.length - 1; i >= 0; i--) chars[checkIndex((at + i) | 0, chars.length)] = units[i];
  return units.length;
}

function lengthOf(units: Units): int {
  return typeof units.length === "number" ? units.length : units.length();
}

function unitAt(units: Units, index: int): char {
  if (typeof units === "string") return units.charCodeAt(checkCharIndex(index, units.length));
  return ArrayBuffer.isView(units) ? units[checkIndex(index, units.length)] : units.charAt(index);
}

/** The code point that starts at `index`. In an array, nothing from `limit` on is read. */
export function codePointAt(text: Units | null, index: int, limit?: int): int {
  const units = requireNonNull(text);
  if (limit !== undefined && (index < 0 || index >= limit || limit > lengthOf(units)))
    throw new IndexOutOfBoundsException();
  const first = unitAt(units, index);
  const second = isHighSurrogate(first) && index + 1 < (limit ?? lengthOf(units)) ? unitAt(units, index + 1) : 0;
  return isLowSurrogate(second) ? toCodePoint(first, second) : first;
}

/** The code point that ends before `index`. In an array, nothing before `start` is read. */
export function codePointBefore(text: Units | null, index: int, start?: int): int {
  const units = requireNonNull(text);
  if (start !== undefined && (start < 0 || index <= start || index > lengthOf(units)))
    throw new IndexOutOfBoundsException();
  const last = unitAt(units, (index - 1) | 0);
  const before = isLowSurrogate(last) && index - 1 > (start ?? 0) ? unitAt(units, index - 2) : 0;
  return isHighSurrogate(before) ? toCodePoint(before, last) : last;
}
