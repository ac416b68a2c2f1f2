// The two orders of strings.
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
