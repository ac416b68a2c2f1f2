// What kind of character a code point is, by JDK 25's data, whatever Unicode version the engine has.
import type { int } from "../primitives/types.js";
import {
  COMBINING_SPACING_MARK,
  CONNECTOR_PUNCTUATION,
  CURRENCY_SYMBOL,
  DECIMAL_DIGIT_NUMBER,
  FORMAT,
  LETTER_NUMBER,
  LOWERCASE_LETTER,
  NON_SPACING_MARK,
  OTHER_LETTER,
  PARAGRAPH_SEPARATOR,
  SPACE_SEPARATOR,
  TITLECASE_LETTER,
  UNASSIGNED,
  UPPERCASE_LETTER,
} from "./categoryNumbers.js";
import {
  CATEGORY_RUNS,
  OTHER_ALPHABETIC_EDGES,
  OTHER_LOWER_CASE_EDGES,
  OTHER_UPPER_CASE_EDGES,
} from "./categoryTables.js";

/** Unicode's abbreviations, in the order of Java's numbers. One number is not used. */
export const CATEGORY_NAMES: string =
  "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf  Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

/** How many of the ascending `edges` are at most `codePoint`. */
function rankIn(edges: readonly int[], codePoint: int): int {
  let low = 0;
  for (let high = edges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A test for the code points of a table, which is read when it is first needed. */
function memberOf(table: string): (codePoint: int) => boolean {
  let edges: int[] | undefined;
  return (codePoint) => {
    let position = 0;
    edges ??= table.split(",").map((gap) => (position += parseInt(gap, 36)));
    return rankIn(edges, codePoint) % 2 === 1;
  };
}

const isOtherAlphabetic: (codePoint: int) => boolean = /* @__PURE__ */ memberOf(OTHER_ALPHABETIC_EDGES);
const isOtherUpperCase: (codePoint: int) => boolean = /* @__PURE__ */ memberOf(OTHER_UPPER_CASE_EDGES);
const isOtherLowerCase: (codePoint: int) => boolean = /* @__PURE__ */ memberOf(OTHER_LOWER_CASE_EDGES);

interface Categories {
  /** Where each run ends, and its category. */
  readonly ends: int[];
  readonly types: int[];
  readonly ofLatin1: Uint8Array;
}

let categories: Categories | undefined;

function readCategories(): Categories {
  const runs = CATEGORY_RUNS.replaceAll("!", "\\").match(/[@-^][\da-z]*/g) as string[];
  let position = 0;
  const ends = runs.map((run) => (position += parseInt(run.slice(1) || "1", 36)));
  const types = runs.map((run) => run.charCodeAt(0) - 0x40);
  return { ends, types, ofLatin1: new Uint8Array(0x100).map((_, unit) => types[rankIn(ends, unit)]) };
}

/** The general category, such as `Character.UPPERCASE_LETTER`. What is no code point is `UNASSIGNED`. */
export function getType(codePoint: int): int {
  const { ends, types, ofLatin1 } = (categories ??= readCategories());
  return codePoint >>> 8 === 0 ? ofLatin1[codePoint] : (types[rankIn(ends, codePoint >>> 0)] ?? UNASSIGNED);
}

/** Whether its category is one of the five kinds of letter. */
export function isLetter(codePoint: int): boolean {
  const type = getType(codePoint);
  return type >= UPPERCASE_LETTER && type <= OTHER_LETTER;
}

/** The digits are those of any script. */
export function isLetterOrDigit(codePoint: int): boolean {
  return isLetter(codePoint) || getType(codePoint) === DECIMAL_DIGIT_NUMBER;
}

/** Letters, numerals such as Ⅻ, and the marks that stand for vowels. */
export function isAlphabetic(codePoint: int): boolean {
  return isLetter(codePoint) || getType(codePoint) === LETTER_NUMBER || isOtherAlphabetic(codePoint);
}

/** Capital letters, and a few symbols such as Ⓐ. */
export function isUpperCase(codePoint: int): boolean {
  return getType(codePoint) === UPPERCASE_LETTER || isOtherUpperCase(codePoint);
}

/** Small letters, and a few symbols such as ⓐ. */
export function isLowerCase(codePoint: int): boolean {
  return getType(codePoint) === LOWERCASE_LETTER || isOtherLowerCase(codePoint);
}

/** The few letters like ǅ. */
export function isTitleCase(codePoint: int): boolean {
  return getType(codePoint) === TITLECASE_LETTER;
}

/** Unicode's separators. A tab or a line feed is none, and a no-break space is one. */
export function isSpaceChar(codePoint: int): boolean {
  const type = getType(codePoint);
  return type >= SPACE_SEPARATOR && type <= PARAGRAPH_SEPARATOR;
}

/** Whether Unicode 16 has assigned it. */
export function isDefined(codePoint: int): boolean {
  return getType(codePoint) !== UNASSIGNED;
}

/** Format characters, and the controls that are not white space. */
export function isIdentifierIgnorable(codePoint: int): boolean {
  if (codePoint < 0x20) return codePoint >= 0 && (codePoint <= 0x08 || (codePoint >= 0x0e && codePoint <= 0x1b));
  return (codePoint >= 0x7f && codePoint <= 0x9f) || getType(codePoint) === FORMAT;
}

/** Letters, and characters such as `$` and `_`. */
export function isJavaIdentifierStart(codePoint: int): boolean {
  const type = getType(codePoint);
  return isLetter(codePoint) || type === LETTER_NUMBER || type === CURRENCY_SYMBOL || type === CONNECTOR_PUNCTUATION;
}

/** What may start an identifier, and also digits, marks and what is ignored in one. */
export function isJavaIdentifierPart(codePoint: int): boolean {
  const type = getType(codePoint);
  const isMark = type === NON_SPACING_MARK || type === COMBINING_SPACING_MARK;
  return (
    isJavaIdentifierStart(codePoint) || type === DECIMAL_DIGIT_NUMBER || isMark || isIdentifierIgnorable(codePoint)
  );
}
