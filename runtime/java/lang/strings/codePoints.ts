// Code points in UTF-16 text. A surrogate without its partner counts as one.
import type { char, int } from "../../../primitives/types.js";
import { replaceCodePoints } from "../../../text/TextCollector.js";
import { IllegalArgumentException } from "../IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../IndexOutOfBoundsException.js";
import { checkCharIndex, checkRange } from "./bounds.js";

export const MAX_CHAR = 0xffff;

/** From 0 to U+10FFFF. */
export function isCodePoint(value: int): boolean {
  return value >>> 0 <= 0x10ffff;
}

/** The first half of a pair. */
export function isHighSurrogate(unit: char): boolean {
  return unit >> 10 === 0x36;
}

/** The second half of a pair. */
export function isLowSurrogate(unit: char): boolean {
  return unit >> 10 === 0x37;
}

/** Replaces each unpaired surrogate with `?`, as Java's encoders do. */
export function encodable(text: string): string {
  // With the flag `u`, JavaScriptCore takes a high surrogate and U+FFFF for a pair.
  return replaceCodePoints(text, /[\ud800-\udfff]/g, (codePoint) =>
    codePoint > MAX_CHAR ? String.fromCodePoint(codePoint) : "?",
  );
}

export function codePointToString(codePoint: int): string {
  if (isCodePoint(codePoint)) return String.fromCodePoint(codePoint);
  throw new IllegalArgumentException(
    `Not a valid Unicode code point: 0x${(codePoint >>> 0).toString(16).toUpperCase()}`,
  );
}

function isPairAt(text: string, index: int): boolean {
  return isHighSurrogate(text.charCodeAt(index)) && isLowSurrogate(text.charCodeAt(index + 1));
}

export function codePointEndingAt(text: string, index: int): int {
  checkCharIndex((index - 1) | 0, text.length);
  return isPairAt(text, index - 2) ? (text.codePointAt(index - 2) as int) : text.charCodeAt(index - 1);
}

export function countCodePoints(text: string, begin: int, end: int): int {
  checkRange(begin, end, text.length, IndexOutOfBoundsException);
  let count = end - begin;
  for (let i = begin; i < end - 1; i++) if (isPairAt(text, i)) count--;
  return count;
}

export function skipCodePoints(text: string, index: int, offset: int): int {
  let at = index;
  let left = offset;
  for (; left > 0 && at >= 0 && at < text.length; left--) at += isPairAt(text, at) ? 2 : 1;
  for (; left < 0 && at > 0 && at <= text.length; left++) at -= isPairAt(text, at - 2) ? 2 : 1;
  if (left !== 0 || at >>> 0 > text.length) throw new IndexOutOfBoundsException();
  return at;
}
