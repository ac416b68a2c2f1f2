// Which code points are digits and numerals. The data is JDK 25's, whatever Unicode version the engine has.
import type { char, int } from "../primitives/types.js";
import { DECIMAL_DIGIT_RUNS, OTHER_NUMERAL_RUNS } from "./unicodeTables.js";

export const MIN_RADIX: int = 2;
export const MAX_RADIX: int = 36;

export const PLUS: char = 0x2b;
export const MINUS: char = 0x2d;
export const POINT: char = 0x2e;
export const DIGIT_ZERO: char = 0x30;
/** The bit that makes an ASCII letter lower case. */
export const LOWER_CASE: int = 0x20;

const LETTER_A: char = 0x61;
const FULLWIDTH_CAPITAL_A: char = 0xff21;
const FULLWIDTH_SMALL_A: char = 0xff41;
const LETTERS = 26;

let decimalDigits: Map<int, int> | undefined;
let otherNumerals: Map<int, int> | undefined;

function expandRuns(runs: string): Map<int, int> {
  const fields = runs.split(",").map((field) => parseInt(field, 36));
  const values = new Map<int, int>();
  for (let i = 0, codePoint = 0; i < fields.length; i += 3) {
    codePoint += fields[i];
    for (let step = 0; step < fields[i + 1]; step++) values.set(codePoint++, fields[i + 2] + step);
  }
  return values;
}

/** The value of an ASCII digit or letter in radix 36, or -1. */
export function asciiDigitValue(codePoint: int): int {
  if ((codePoint - DIGIT_ZERO) >>> 0 < 10) return codePoint - DIGIT_ZERO;
  const letter = (codePoint | LOWER_CASE) - LETTER_A;
  return letter >>> 0 < LETTERS ? letter + 10 : -1;
}

function nonAsciiDigitValue(codePoint: int): int {
  if ((codePoint - FULLWIDTH_CAPITAL_A) >>> 0 < LETTERS) return codePoint - FULLWIDTH_CAPITAL_A + 10;
  if ((codePoint - FULLWIDTH_SMALL_A) >>> 0 < LETTERS) return codePoint - FULLWIDTH_SMALL_A + 10;
  return (decimalDigits ??= expandRuns(DECIMAL_DIGIT_RUNS)).get(codePoint) ?? -1;
}

/** The value of a digit in radix 36, or -1. Any script's decimal digits count, and so do full-width Latin letters. */
export function digitValue(codePoint: int): int {
  return codePoint < 0x80 ? asciiDigitValue(codePoint) : nonAsciiDigitValue(codePoint);
}

export function isRadix(radix: int): boolean {
  return radix >= MIN_RADIX && radix <= MAX_RADIX;
}

/** The value of a digit of any script in `radix`, or -1 if it is none or `radix` is not from 2 to 36. */
export function digit(codePoint: int, radix: int): int {
  const value = digitValue(codePoint);
  return value < radix && isRadix(radix) ? value : -1;
}

/** Whether this is a decimal digit in any script. */
export function isDigit(codePoint: int): boolean {
  return digit(codePoint, 10) >= 0;
}

/** The lower-case ASCII character for a digit, or 0 if `radix` has no such digit. */
export function forDigit(value: int, radix: int): char {
  if (value < 0 || value >= radix || !isRadix(radix)) return 0;
  return value < 10 ? DIGIT_ZERO + value : LETTER_A + value - 10;
}

/** What a digit, Latin letter or numeral such as Ⅻ stands for: -1 if nothing, -2 if no `int` from 0 up, as for ½. */
export function getNumericValue(codePoint: int): int {
  const value = digitValue(codePoint);
  return value >= 0 ? value : ((otherNumerals ??= expandRuns(OTHER_NUMERAL_RUNS)).get(codePoint) ?? -1);
}
