// Sets of code points: single characters, ranges, and the classes that have a name.
import type { int } from "../../../../primitives/types.js";
import {
  CATEGORY_NAMES,
  getType,
  isAlphabetic,
  isLetter,
  isLetterOrDigit,
  isLowerCase,
  isTitleCase,
  isUpperCase,
} from "../../../../text/categories.js";
import { foldCase, toLowerCase, toUpperCase } from "../../../../text/letterCase.js";
import { isWhitespace } from "../../../lang/strings/whitespace.js";
import { CASE_INSENSITIVE, UNICODE_CASE } from "./flags.js";
import type { Scanner } from "./Scanner.js";
import type { CodePointTest } from "./tree.js";

const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;
const MAX_CHAR = 0xffff;

/** Each is the first and last characters of its ranges. */
const ESCAPED: Readonly<Record<string, string | undefined>> = {
  d: "09",
  s: "\t\r  ",
  w: "09AZ__az",
  h: "\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000",
  v: "\n\r\x85\x85\u2028\u2029",
};
const POSIX: Readonly<Record<string, string>> = {
  ASCII: "\0\x7f",
  Alnum: "09AZaz",
  Alpha: "AZaz",
  Blank: "\t\t  ",
  Cntrl: "\0\x1f\x7f\x7f",
  Digit: "09",
  Graph: "!~",
  Lower: "az",
  Print: " ~",
  Punct: "!/:@[`{~",
  Space: "\t\r  ",
  Upper: "AZ",
  XDigit: "09AFaf",
};

function within(ranges: string): CodePointTest {
  return (codePoint) => {
    for (let i = 0; i < ranges.length; i += 2) {
      if (codePoint <= ranges.charCodeAt(i + 1)) return codePoint >= ranges.charCodeAt(i);
    }
    return false;
  };
}

/** Java counts a set as wide by how it is written, whether or not it holds anything beyond the basic plane. */
function wide(s: Scanner, has: CodePointTest): CodePointTest {
  s.isWide = true;
  return has;
}

export function complement(s: Scanner, has: CodePointTest): CodePointTest {
  return wide(s, (codePoint) => !has(codePoint));
}

function isAsciiLetter(codePoint: int): boolean {
  return ((codePoint | 0x20) - 0x61) >>> 0 < 26;
}

/** What characters must have in common to match each other, or undefined if case matters. */
export function foldingOf(s: Scanner): ((codePoint: int) => int) | undefined {
  if (!s.has(CASE_INSENSITIVE)) return undefined;
  return s.has(UNICODE_CASE) ? foldCase : (codePoint) => (isAsciiLetter(codePoint) ? codePoint | 0x20 : codePoint);
}

/** A character of a literal text that is longer than that. */
export function characterInText(s: Scanner, wanted: int): CodePointTest {
  const fold = foldingOf(s);
  if (fold === undefined) return (codePoint) => codePoint === wanted;
  const folded = fold(wanted);
  return (codePoint) => fold(codePoint) === folded;
}

/** A character by itself, or in a class. */
export function loneCharacter(s: Scanner, wanted: int, isInClass: boolean): CodePointTest {
  const foldsUnicode = foldingOf(s) === foldCase;
  const upper = foldsUnicode ? toUpperCase(wanted) : wanted;
  const hasCases = foldsUnicode && upper !== toLowerCase(upper);
  const staysInLatin1 = isInClass && wanted < 0x100 && !/[iIkKsS\xb5\xc5\xe5\xff]/.test(String.fromCharCode(wanted));
  if ((hasCases && !staysInLatin1) || wanted > MAX_CHAR || wanted >> 11 === FIRST_SURROGATE >> 11) s.isWide = true;
  return foldsUnicode && !hasCases ? (codePoint) => codePoint === wanted : characterInText(s, wanted);
}

export function range(s: Scanner, first: int, last: int): CodePointTest {
  const has: CodePointTest = (codePoint) => codePoint >= first && codePoint <= last;
  if (!s.has(CASE_INSENSITIVE)) {
    return last < FIRST_SURROGATE || (first > LAST_SURROGATE && last <= MAX_CHAR) ? has : wide(s, has);
  }
  if (!s.has(UNICODE_CASE))
    return wide(s, (codePoint) => has(codePoint) || (isAsciiLetter(codePoint) && has(codePoint ^ 0x20)));
  return wide(s, (codePoint) => has(codePoint) || has(toUpperCase(codePoint)) || has(foldCase(codePoint)));
}

/** `\d`, `\W` and their kin, by their letter. */
export function escapedClass(s: Scanner, letter: string): CodePointTest | undefined {
  if (!/[dswhvDSWHV]/.test(letter)) return undefined;
  const has = within(ESCAPED[letter.toLowerCase()] as string);
  return letter < "a" ? complement(s, has) : has;
}

function category(name: string, ignoresCase: boolean): CodePointTest | undefined {
  const isCased = name === "LC" || (ignoresCase && /^L[ult]$/.test(name));
  const members = CATEGORY_NAMES.split(" ").map((each) =>
    isCased ? /L[ult]/.test(each) : each === name || each[0] === name,
  );
  return members.includes(true) ? (codePoint) => members[getType(codePoint)] : undefined;
}

function property(name: string, ignoresCase: boolean): CodePointTest | undefined {
  const isCased: CodePointTest = (codePoint) =>
    isLowerCase(codePoint) || isUpperCase(codePoint) || isTitleCase(codePoint);
  if (/^(javaLowerCase|IsLowercase)$/.test(name)) return ignoresCase ? isCased : isLowerCase;
  if (/^(javaUpperCase|IsUppercase)$/.test(name)) return ignoresCase ? isCased : isUpperCase;
  if (/^(java|Is)Alphabetic$/.test(name)) return isAlphabetic;
  if (/^(java|Is)Letter$/.test(name)) return isLetter;
  if (/^(java|Is)Digit$/.test(name)) return category("Nd", false);
  if (name === "IsPunctuation") return category("P", false);
  if (name === "javaLetterOrDigit") return isLetterOrDigit;
  return name === "javaWhitespace"
    ? isWhitespace
    : category(name.replace(/^(Is|gc=|general_category=)/, ""), ignoresCase);
}

/** `\p{name}`. Whatever depends on Unicode has JDK 25's data. */
export function namedClass(s: Scanner, name: string): CodePointTest {
  const ignoresCase = s.has(CASE_INSENSITIVE);
  // Every name that Java knows starts with a letter.
  if (/^[^a-zA-Z=][^=]*$/.test(name)) s.fail(`Unknown character property name {${name}}`);
  if (Object.hasOwn(POSIX, name)) return within(POSIX[ignoresCase && /Lower|Upper/.test(name) ? "Alpha" : name]);
  return wide(s, property(name, ignoresCase) ?? s.refuse(`the property {${name}}`));
}
