// The parts of a pattern that match in at most one way: anchors, references to groups, and looking around.
import type { char, int } from "../../../../primitives/types.js";
import { getType, isLetterOrDigit } from "../../../../text/categories.js";
import { NON_SPACING_MARK } from "../../../../text/categoryNumbers.js";
import { codePointEndingAt, MAX_CHAR } from "../../../lang/strings/codePoints.js";
import { type Behind, extentOf } from "../syntax/tree.js";
import type { Search, Step } from "./Search.js";

const LINE_FEED: char = 10;
const RETURN: char = 13;

export function isLineEnd(unit: char, isUnix: boolean): boolean {
  return unit === LINE_FEED || (!isUnix && (unit === RETURN || unit === 0x85 || (unit | 1) === 0x2029));
}

function splitsLineEnd({ text }: Search, at: int, isUnix: boolean): boolean {
  return !isUnix && text.charCodeAt(at - 1) === RETURN && text.charCodeAt(at) === LINE_FEED;
}

function anchoredStart(search: Search): int {
  return search.isAnchoring ? search.from : 0;
}

function anchoredEnd(search: Search): int {
  return search.isAnchoring ? search.to : search.text.length;
}

export function startOfInput(search: Search, at: int): int {
  return at === anchoredStart(search) ? at : -1;
}

export function endOfInput(search: Search, at: int): int {
  return at === anchoredEnd(search) ? at : -1;
}

export function endOfPreviousMatch(search: Search, at: int): int {
  return at === search.previousEnd ? at : -1;
}

/** No line starts at the very end. */
export function startOfLine(isUnix: boolean): Step {
  return (search, at) => {
    const followsLine = isLineEnd(search.text.charCodeAt(at - 1), isUnix) && !splitsLineEnd(search, at, isUnix);
    return at !== anchoredEnd(search) && (at <= anchoredStart(search) || followsLine) ? at : -1;
  };
}

export function endOfLine(isUnix: boolean, isAnyLine: boolean): Step {
  return (search, at) => {
    const left = anchoredEnd(search) - at;
    if (left <= 0) return at;
    if (!isLineEnd(search.text.charCodeAt(at), isUnix) || splitsLineEnd(search, at, isUnix)) return -1;
    return isAnyLine || left === 1 || (left === 2 && splitsLineEnd(search, at + 1, isUnix)) ? at : -1;
  };
}

/** Words are ASCII. A combining mark at `at` is part of one too, if it belongs to a letter or digit of any script. */
function isInWord(text: string, codePoint: int, at: int, start: int): boolean {
  if (codePoint < 0x80) return codePoint === 0x5f || isLetterOrDigit(codePoint);
  if (getType(codePoint) !== NON_SPACING_MARK) return false;
  let base = at;
  while (base >= start && getType(text.codePointAt(base) as int) === NON_SPACING_MARK) base--;
  return base >= start && isLetterOrDigit(text.codePointAt(base) as int);
}

export function wordBoundary(isWanted: boolean): Step {
  return ({ text, from, to, isTransparent }, at) => {
    const start = isTransparent ? 0 : from;
    const before = at > start && isInWord(text, codePointEndingAt(text, at), at - 1, start);
    const after = at < (isTransparent ? text.length : to) && isInWord(text, text.codePointAt(at) as int, at, start);
    return (before !== after) === isWanted ? at : -1;
  };
}

/** A group that has not matched, or that the pattern lacks, matches nothing. */
export function reference(group: int, fold: ((codePoint: int) => int) | undefined): Step {
  return ({ text, to, slots, program }, at) => {
    const start = group <= program.groupCount ? slots[2 * group] : -1;
    const length = slots[2 * group + 1] - start;
    if (start < 0 || at + length > to) return -1;
    if (fold === undefined) return text.startsWith(text.slice(start, start + length), at) ? at + length : -1;
    for (let i = 0; i < length;) {
      const codePoint = text.codePointAt(at + i) as int;
      if (fold(codePoint) !== fold(text.codePointAt(start + i) as int)) return -1;
      i += codePoint > MAX_CHAR ? 2 : 1;
    }
    return at + length;
  };
}

export function lookAhead(body: Step, isNegated: boolean): Step {
  return (search, at) => {
    const { to } = search;
    if (search.isTransparent) search.to = search.text.length;
    const isFound = body(search, at) >= 0;
    search.to = to;
    return isFound === isNegated ? -1 : at;
  };
}

/** Where the body of a look-behind must end. */
export function endOfLookBehind(search: Search, at: int): int {
  return at === search.lookBehindEnd ? at : -1;
}

function stepBack(text: string, at: int, byCodePoints: boolean): int {
  return at - (byCodePoints && at > 1 && (text.codePointAt(at - 2) as int) > MAX_CHAR ? 2 : 1);
}

/** Matches the body forward, from the nearest start to the farthest. */
export function lookBehind(body: Step, { body: tree, isNegated, byCodePoints }: Behind): Step {
  const { min, max } = extentOf(tree);
  return (search, at) => {
    const { text, from, lookBehindEnd } = search;
    if (search.isTransparent) search.from = 0;
    search.lookBehindEnd = at;
    let isFound = false;
    for (let start = at, length = 0; !isFound && length <= max && start >= search.from; length++) {
      isFound = (length >= min || (byCodePoints && start === 0)) && body(search, start) >= 0;
      start = stepBack(text, start, byCodePoints);
    }
    search.from = from;
    search.lookBehindEnd = lookBehindEnd;
    return isFound === isNegated ? -1 : at;
  };
}
