// Java's two notions of white space. Neither is JavaScript's.
import type { char } from "../../../primitives/types.js";

export type SpaceTest = (unit: char) => boolean;

const WIDE_SPACES = /[\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** What `trim` removes. */
export function isSpaceOrControl(unit: char): boolean {
  return unit <= 0x20;
}

/** What `strip` removes: `Character.isWhitespace`, which leaves out the spaces that do not break. */
export function isWhitespace(unit: char): boolean {
  if (unit <= 0x20) return unit >= 0x1c || (unit >= 0x09 && unit <= 0x0d);
  return unit >= 0x1680 && unit <= 0x3000 && WIDE_SPACES.test(String.fromCharCode(unit));
}

export function dropLeading(text: string, isSpace: SpaceTest): string {
  let start = 0;
  while (start < text.length && isSpace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function dropTrailing(text: string, isSpace: SpaceTest): string {
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}
