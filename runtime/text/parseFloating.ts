// `Double.parseDouble` and `Float.parseFloat`. One pass reads the text, and only a bounded number of its digits ever
// reach `bigint`, so the time is linear in its length.
import { NumberFormatException } from "../java/lang/NumberFormatException.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { char, double, float, int } from "../primitives/types.js";
import { BINARY32, BINARY64, type BinaryFormat, roundBinary } from "./binaryFormats.js";
import { asciiDigitValue, DIGIT_ZERO, LOWER_CASE, MINUS, PLUS, POINT } from "./characters.js";
import { estimateDouble, EXACT_TEN_POWERS, narrowEstimate, roundDecimal, UNDECIDED } from "./decimalToBinary.js";

const SPACE: char = 0x20;
const LETTER_D: char = 0x64;
const LETTER_E: char = 0x65;
const LETTER_F: char = 0x66;
const LETTER_P: char = 0x70;
const LETTER_X: char = 0x78;

/** Below this, an integer can take another digit and have at most 15. */
const ROOM_FOR_A_DIGIT = 1e14;
/** No tie between two doubles has more significant digits, so beyond these it only matters whether all are zero. */
const DECISIVE_DECIMAL_DIGITS = 768;
const DECISIVE_HEX_DIGITS = 15;
/** No string is long enough for its digits to make up for an exponent this large. */
const EXPONENT_LIMIT = 1e11;
const LONGEST_QUOTE = 1000;

function refuse(text: string): never {
  const quoted = text.length > LONGEST_QUOTE ? `${text.slice(0, 497)} ... ${text.slice(-498)}` : text;
  throw new NumberFormatException(`For input string: "${quoted}"`);
}

function refuseSecondPoint(): never {
  throw new NumberFormatException("multiple points");
}

/** Refuses `text` unless what remains of it is nothing, or one type suffix. */
function checkSuffix(text: string, i: int, end: int): void {
  if (i === end) return;
  const suffix = text.charCodeAt(i) | LOWER_CASE;
  if (i + 1 < end || (suffix !== LETTER_D && suffix !== LETTER_F)) refuse(text);
}

/** Reads the rest of `text` after an "e" or a "p". */
function readExponent(text: string, i: int, end: int): number {
  const sign = i < end ? text.charCodeAt(i) : 0;
  if (sign === MINUS || sign === PLUS) i++;
  const start = i;
  let exponent = 0;
  for (; i < end; i++) {
    const digit = text.charCodeAt(i) - DIGIT_ZERO;
    if (digit >>> 0 > 9) break;
    if (exponent < EXPONENT_LIMIT) exponent = exponent * 10 + digit;
  }
  if (i === start) refuse(text);
  checkSuffix(text, i, end);
  return sign === MINUS ? 0 - exponent : exponent;
}

/**
 * The digits from `start` to `end` without the point or leading zeros, and the power of the radix that scales them.
 * Of those past `limit`, a single 1 remains if any is not zero, which rounds the same.
 */
function decisiveDigits(text: string, start: int, end: int, point: int, limit: int): [digits: string, scale: int] {
  const all = point < 0 ? text.slice(start, end) : text.slice(start, point) + text.slice(point + 1, end);
  const scale = point < 0 ? 0 : point + 1 - end;
  const first = all.search(/[^0]/);
  if (first < 0) return ["0", 0];
  const sticky = /[^0]/.test(all.slice(first + limit)) ? "1" : "";
  const digits = all.slice(first, first + limit) + sticky;
  return [digits, scale + all.length - first - digits.length];
}

/** Reads what follows "0x". */
function readHex(text: string, start: int, end: int, format: BinaryFormat): double {
  let point = -1;
  let i = start;
  for (; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code === POINT) point = point < 0 ? i : refuseSecondPoint();
    else if (asciiDigitValue(code) >>> 0 > 15) break;
  }
  if (i - start === (point < 0 ? 0 : 1) || (text.charCodeAt(i) | LOWER_CASE) !== LETTER_P) refuse(text);
  const exponent = readExponent(text, i + 1, end);
  const [digits, scale] = decisiveDigits(text, start, i, point, DECISIVE_HEX_DIGITS);
  return roundBinary(BigInt(`0x${digits}`), exponent + 4 * scale, format);
}

/** Reads what has no digit where a number's would be. */
function readName(text: string, start: int, end: int): double {
  const name = text.slice(start, end);
  return name === "NaN" ? NaN : name === "Infinity" ? Infinity : refuse(text);
}

/** Reads what follows the sign. */
function readMagnitude(text: string, start: int, end: int, format: BinaryFormat): double {
  // The first 15 significant digits make `whole`, and the next 15 `extra`. Both are exact.
  let whole = 0;
  let extra = 0;
  let pastWhole = 0;
  let point = -1;
  let code = 0;
  let i = start;
  for (; i < end; i++) {
    code = text.charCodeAt(i);
    const digit = code - DIGIT_ZERO;
    if (digit >>> 0 > 9) {
      if (code !== POINT) break;
      point = point < 0 ? i : refuseSecondPoint();
    } else if (whole < ROOM_FOR_A_DIGIT) {
      whole = whole * 10 + digit;
    } else if (pastWhole++ < 15) {
      extra = extra * 10 + digit;
    }
  }
  if (i - start === (point < 0 ? 0 : 1)) return readName(text, start, end);

  let exponent = 0;
  if (i < end) {
    const letter = code | LOWER_CASE;
    if (letter === LETTER_X && i === start + 1 && whole === 0) return readHex(text, i + 1, end, format);
    if (letter === LETTER_E) exponent = readExponent(text, i + 1, end);
    else checkSuffix(text, i, end);
  }

  // Digits past the thirtieth are unread. Any fraction but 0 tells the estimate not to take the rest as exact.
  const fraction = pastWhole > 15 ? (extra + 0.5) / 1e15 : extra / EXACT_TEN_POWERS[pastWhole];
  const wide = estimateDouble(whole, fraction, exponent + pastWhole + (point < 0 ? 0 : point + 1 - i));
  const estimate = format === BINARY32 ? narrowEstimate(wide) : wide;
  if (estimate !== UNDECIDED) return estimate;
  const [digits, scale] = decisiveDigits(text, start, i, point, DECISIVE_DECIMAL_DIGITS);
  return roundDecimal(BigInt(digits), exponent + scale, format);
}

function parse(text: string, format: BinaryFormat): double {
  // Java trims every control character, and no space beyond ASCII.
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  if (start === end) throw new NumberFormatException("empty String");
  while (text.charCodeAt(end - 1) <= SPACE) end--;
  const sign = text.charCodeAt(start);
  const magnitude = readMagnitude(text, sign === MINUS || sign === PLUS ? start + 1 : start, end, format);
  return sign === MINUS ? -magnitude : magnitude;
}

/**
 * Reads Java's forms: "1.5", " 1e3 ", "2.5f", "0x1.8p1", "NaN", "-Infinity". Unlike `Number`, it throws
 * `NumberFormatException` for anything else, the empty string and "0x10" included.
 */
export function parseDouble(text: string | null): double {
  return parse(requireNonNull(text), BINARY64);
}

/** Reads what `parseDouble` reads, and rounds once, straight to a `float`. */
export function parseFloat(text: string | null): float {
  return parse(requireNonNull(text), BINARY32);
}
