// Upper and lower case as Java has them in the root locale.
import { uncatchable } from "../java/lang/unsupported.js";
import { UnsupportedOperationException } from "../java/lang/UnsupportedOperationException.js";
import type { int } from "../primitives/types.js";
import { CASE_PAIRS, LOWER_ONE_WAY, UPPER_EXPANSIONS, UPPER_ONE_WAY } from "./caseTables.js";
import { replaceCodePoints } from "./TextCollector.js";

interface CaseMaps {
  readonly lower: Map<int, int>;
  readonly upper: Map<int, int>;
  readonly expansions: Map<int, string>;
}

const NOT_ASCII = /[\x80-\uffff]/;
const CAPITAL_I_WITH_DOT = 0x130;
const CAPITAL_SIGMA = 0x3a3;
const END_OF_CYRILLIC = 0x530;
const COMBINING_IOTA = 0x345;

let maps: CaseMaps | undefined;

function readTable(table: string, visit: (from: int, to: int, appended: int[]) => void): void {
  for (const entry of table.split(" ")) {
    const [range, image] = entry.split(":");
    const [first, last = first] = range.split(/[-~]/).map((digits) => parseInt(digits, 16));
    const [to, ...appended] = image.split(",").map((digits) => parseInt(digits, 16));
    const step = range.includes("~") ? 2 : 1;
    for (let from = first; from <= last; from += step) visit(from, to + from - first, appended);
  }
}

function caseMaps(): CaseMaps {
  if (maps !== undefined) return maps;
  const { lower, upper, expansions } = (maps = { lower: new Map(), upper: new Map(), expansions: new Map() });
  readTable(CASE_PAIRS, (capital, small) => {
    lower.set(capital, small);
    upper.set(small, capital);
  });
  readTable(LOWER_ONE_WAY, (from, to) => lower.set(from, to));
  readTable(UPPER_ONE_WAY, (from, to) => upper.set(from, to));
  readTable(UPPER_EXPANSIONS, (from, to, appended) => expansions.set(from, String.fromCodePoint(to, ...appended)));
  return maps;
}

/** `Character.toUpperCase` */
export function toUpperCase(codePoint: int): int {
  return caseMaps().upper.get(codePoint) ?? codePoint;
}

/** `Character.toLowerCase` */
export function toLowerCase(codePoint: int): int {
  return caseMaps().lower.get(codePoint) ?? codePoint;
}

/** The form in which Java compares a code point when it ignores case: the lower case of its upper case. */
export function foldCase(codePoint: int): int {
  if (codePoint < 0x80) return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 0x20 : codePoint;
  const { lower, upper } = caseMaps();
  const capital = upper.get(codePoint) ?? codePoint;
  return lower.get(capital) ?? capital;
}

export function upperCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toUpperCase();
  const { upper, expansions } = caseMaps();
  return replaceCodePoints(text, /[a-z\x80-\uffff]/g, (codePoint) => {
    return expansions.get(codePoint) ?? String.fromCodePoint(upper.get(codePoint) ?? codePoint);
  });
}

export function lowerCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const { lower } = caseMaps();
  return replaceCodePoints(text, /[A-Z\x80-\uffff]/g, (codePoint, index) => {
    if (codePoint === CAPITAL_I_WITH_DOT) return "i\u0307";
    if (codePoint !== CAPITAL_SIGMA) return String.fromCodePoint(lower.get(codePoint) ?? codePoint);
    return isFinalSigma(text, index) ? "\u03c2" : "\u03c3";
  });
}

/**
 * Whether a letter's word has another cased letter on the side given by `step`. Java asks its word-break rules, which
 * are known here for Latin, Greek and Cyrillic letters, white space and ASCII punctuation; else this is undefined.
 */
function wordGoesOn(text: string, index: int, step: int): boolean | undefined {
  let next = index + step;
  // One such mark between two letters is part of the word.
  if (/["'._-]/.test(text.charAt(next))) next += step;
  if (/^[\t-\r -/:-@[-`{-~]?$/.test(text.charAt(next))) return false;
  const unit = text.charCodeAt(next);
  const { lower, upper } = caseMaps();
  const isKnownLetter = unit < END_OF_CYRILLIC && unit !== COMBINING_IOTA && (lower.has(unit) || upper.has(unit));
  return isKnownLetter || undefined;
}

/** A sigma that ends a word, and does not also start it, takes the form ς. */
function isFinalSigma(text: string, index: int): boolean {
  const before = wordGoesOn(text, index, -1);
  const after = wordGoesOn(text, index, 1);
  if (before === false || after === true) return false;
  if (before === true && after === false) return true;
  const problem = `The lower case of the capital sigma at index ${index} depends on word-break rules that are not supported`;
  throw uncatchable(new UnsupportedOperationException(problem));
}
