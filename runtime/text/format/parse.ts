// Format strings, parsed and checked whole before anything is printed, and remembered.
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.js";
import { DuplicateFormatFlagsException } from "../../java/util/DuplicateFormatFlagsException.js";
import { IllegalFormatArgumentIndexException } from "../../java/util/IllegalFormatArgumentIndexException.js";
import { IllegalFormatPrecisionException } from "../../java/util/IllegalFormatPrecisionException.js";
import { IllegalFormatWidthException } from "../../java/util/IllegalFormatWidthException.js";
import { UnknownFormatConversionException } from "../../java/util/UnknownFormatConversionException.js";
import type { int } from "../../primitives/types.js";
import { checkSpecifier } from "./checks.js";
import { ABSENT, FLAG_CHARACTERS, PREVIOUS, type Specifier, UPPER_CASE } from "./specifier.js";

export interface ParsedFormat {
  readonly specifiers: readonly Specifier[];
  /** The plain text after the last specifier. */
  readonly suffix: string;
}

// Index, flags, width, precision, and then a date or a plain conversion. A width never starts with 0, which is a
// flag; saying so keeps a long run of zeros from backtracking.
const SPECIFIER = /(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?(?:([tT])(?=[^])([a-zA-Z%])?|([a-zA-Z%]))/y;
const CONVERSIONS = "bBhHsScCdoxXeEfgGaAn%";

/** What Java's messages show for a number too large for an `int`. */
const TOO_LARGE = -0x80000000;

/** The cache is charged each format string's length, and a fixed cost for its entry. */
const CACHE_BUDGET = 200_000;
const ENTRY_COST = 50;

const cache: Map<string, ParsedFormat> = /* @__PURE__ */ new Map();
let cacheCost = 0;

/** Parses `format`, or throws as Java does. A string seen lately is not parsed again. */
export function parseFormat(format: string): ParsedFormat {
  return cache.get(format) ?? remember(format, parse(format));
}

function remember(format: string, parsed: ParsedFormat): ParsedFormat {
  const cost = format.length + ENTRY_COST;
  if (cost > CACHE_BUDGET) return parsed;
  // Starting afresh costs a program with few formats nothing, and needs no bookkeeping on a hit.
  if (cacheCost + cost > CACHE_BUDGET) {
    cache.clear();
    cacheCost = 0;
  }
  cacheCost += cost;
  cache.set(format, parsed);
  return parsed;
}

function parse(format: string): ParsedFormat {
  const specifiers: Specifier[] = [];
  let end = 0;
  let nextInOrder = 0;
  let argument = -1;
  for (let percent = format.indexOf("%"); percent >= 0; percent = format.indexOf("%", end)) {
    SPECIFIER.lastIndex = percent + 1;
    const match = SPECIFIER.exec(format);
    if (match === null) throw new UnknownFormatConversionException(format[percent + 1] ?? "%");
    const [text, indexDigits, flagText, widthDigits, precisionDigits, dateMark, dateField, plainLetter] = match;

    let index = parseCount(indexDigits);
    if (index === 0 || index === TOO_LARGE) throw new IllegalFormatArgumentIndexException(index);
    let flags = parseFlags(flagText);
    const width = parseCount(widthDigits);
    if (width === TOO_LARGE) throw new IllegalFormatWidthException(width);
    const precision = parseCount(precisionDigits);
    if (precision === TOO_LARGE) throw new IllegalFormatPrecisionException(precision);

    const isDate = dateField !== undefined;
    // Where no letter follows a `t`, Java names the `t` only if nothing else was in the specifier.
    const letter = isDate ? dateMark : (plainLetter ?? (text === dateMark ? dateMark : "\0"));
    if (!isDate && !CONVERSIONS.includes(letter)) throw new UnknownFormatConversionException(letter);
    if (letter !== letter.toLowerCase()) flags |= UPPER_CASE;

    if (letter === "%" || letter === "n" || flags & PREVIOUS) index = 0;
    else if (index === ABSENT) [index, argument] = [0, nextInOrder++];
    else argument = index - 1;

    const conversion = dateField ?? letter.toLowerCase();
    const prefix = format.slice(end, percent);
    const specifier = { prefix, index, argument, flags, width, precision, conversion, isDate };
    checkSpecifier(specifier);
    specifiers.push(specifier);
    end = percent + 1 + text.length;
  }
  const date = specifiers.find(({ isDate }) => isDate);
  if (date !== undefined) {
    throw new UnsupportedOperationException(`Date and time conversions are not supported: %t${date.conversion}`);
  }
  return { specifiers, suffix: format.slice(end) };
}

function parseCount(digits: string | undefined): int {
  if (digits === undefined) return ABSENT;
  const count = Number(digits);
  return count > 0x7fffffff ? TOO_LARGE : count | 0;
}

function parseFlags(text: string): int {
  let flags = 0;
  for (const character of text) {
    const flag = 1 << FLAG_CHARACTERS.indexOf(character);
    if (flags & flag) throw new DuplicateFormatFlagsException(character);
    flags |= flag;
  }
  return flags;
}
