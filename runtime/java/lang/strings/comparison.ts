// The two orders of strings.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { foldCase } from "../../../text/letterCase.js";
import { isHighSurrogate, isLowSurrogate, MAX_CHAR } from "./codePoints.js";

const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** The difference of the first code units that differ, or else of the lengths. */
export function compareUnits(a: string, b: string): int {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** The code point of which the unit at `index` is the whole or either half. */
function codePointAround(text: string, index: int): int {
  const isSecondHalf = isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));
  return text.codePointAt(isSecondHalf ? index - 1 : index) as int;
}

/** As `compareUnits`, but the difference is that of the folded code points. */
export function compareFolded(a: string, b: string): int {
  for (let i = 0, j = 0; i < a.length && j < b.length; i++, j++) {
    const unitDifference = foldCase(a.charCodeAt(i)) - foldCase(b.charCodeAt(j));
    if (unitDifference === 0) continue;
    const first = codePointAround(a, i);
    const second = codePointAround(b, j);
    if (Math.max(first, second) <= MAX_CHAR) return unitDifference;
    const difference = foldCase(first) - foldCase(second);
    // Against a string that it stores in Latin-1, the JDK does not pair surrogates.
    if (difference !== 0) return BEYOND_LATIN_1.test(a) && BEYOND_LATIN_1.test(b) ? difference : unitDifference;
    // A stray surrogate can put the two strings out of step, as it does in the JDK.
    if (isHighSurrogate(a.charCodeAt(i))) i++;
    if (isHighSurrogate(b.charCodeAt(j))) j++;
  }
  return a.length - b.length;
}

type Regions = [offset: int, other: string | null, otherOffset: int, length: int];

/** Whether two parts of one length are equal. A part that lies outside its text equals nothing. */
export function regionMatches(text: string | null, ...regions: Regions): boolean;
export function regionMatches(text: string | null, ignoreCase: boolean, ...regions: Regions): boolean;
export function regionMatches(text: string | null, ...rest: unknown[]): boolean {
  const own = requireNonNull(text);
  const [offset, other, otherOffset, length] = rest.slice(-4) as Regions;
  if (offset < 0 || otherOffset < 0 || offset + length > own.length) return false;
  if (otherOffset + length > requireNonNull(other).length) return false;
  if (length <= 0) return true;
  const [a, b] = [own.slice(offset, offset + length), (other as string).slice(otherOffset, otherOffset + length)];
  return rest[0] === true ? compareFolded(a, b) === 0 : a === b;
}
