// Decimals from text.
import type { char, int } from "../../../primitives/types.js";
import { digit, DIGIT_ZERO, LOWER_CASE, MINUS, PLUS, POINT } from "../../../text/characters.js";
import { NumberFormatException } from "../../lang/NumberFormatException.js";
import { fromDigits, toAsciiDigits } from "../integer/parse.js";
import type { Mode } from "./rounding.js";
import { round } from "./scale.js";
import { type Decimal, MAX_SAFE, narrow, negated, type Unscaled } from "./unscaled.js";

const LOWER_E: char = 0x65;

const MAX_EXPONENT_DIGITS = 10;
/** The JDK words its complaint about a stray character differently in text longer than this. */
const SHORT_TEXT = 18;
/** Text of this length is checked by a pattern, which beats a loop over its characters. */
const LONG_TEXT = 40;
const PLAIN = /^[+-]?[0-9]+(?:\.[0-9]*)?$/;

function fail(message: string | null): never {
  throw new NumberFormatException(message);
}

/** Where the JDK runs off the end of the text, its exception has no message. */
function codeAt(text: string, index: int): char {
  return index < text.length ? text.charCodeAt(index) : fail(null);
}

function parseExponent(text: string, start: int, end: int): number {
  const sign = codeAt(text, start);
  if (sign === MINUS || sign === PLUS) codeAt(text, ++start);
  if (start >= end) fail("No exponent digits.");
  while (end - start > MAX_EXPONENT_DIGITS && digit(text.charCodeAt(start), 10) === 0) start++;
  if (end - start > MAX_EXPONENT_DIGITS) fail("Too many nonzero exponent digits.");
  let exponent = 0;
  for (let i = start; i < end; i++) {
    const value = digit(text.charCodeAt(i), 10);
    if (value < 0) fail("Not a digit.");
    exponent = exponent * 10 + value;
  }
  return sign === MINUS ? -exponent : exponent;
}

function strayCharacter(character: string, length: int): never {
  if (length > SHORT_TEXT) fail('Character array is missing "e" notation exponential mark.');
  fail(`Character ${character} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`);
}

/**
 * Reads `text` up to `end`. The scale of the result is not yet checked to be an `int`. What follows `end` matters
 * only to the message for text that stops short.
 */
export function scan(text: string, end: int): Decimal {
  const sign = codeAt(text, 0);
  const start = sign === MINUS || sign === PLUS ? 1 : 0;
  let point = -1;
  let value = 0;
  let ascii = true;
  let i = start;
  if (end >= LONG_TEXT && end === text.length && PLAIN.test(text)) {
    point = text.indexOf(".");
    value = Infinity;
    i = end;
  }
  for (; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code >= DIGIT_ZERO && code <= DIGIT_ZERO + 9) {
      value = value * 10 + (code - DIGIT_ZERO);
    } else if (code === POINT) {
      if (point >= 0) fail("Character array contains more than one decimal point.");
      point = i;
    } else if ((code | LOWER_CASE) === LOWER_E) {
      break;
    } else {
      if (digit(code, 10) < 0) strayCharacter(text[i], end - start);
      value = value * 10 + digit(code, 10);
      ascii = false;
    }
  }
  let places = point < 0 ? 0 : i - point - 1;
  if (i < end) places -= parseExponent(text, i + 1, end);
  if (i - start <= (point < 0 ? 0 : 1)) fail("No digits found.");
  const magnitude = value <= MAX_SAFE ? value : readLong(text, start, point, i, ascii);
  return { unscaled: sign === MINUS ? negated(magnitude) : magnitude, places };
}

function readLong(text: string, start: int, point: int, end: int, ascii: boolean): Unscaled {
  const digits = point < 0 ? text.slice(start, end) : text.slice(start, point) + text.slice(point + 1, end);
  return narrow(fromDigits(ascii ? digits : toAsciiDigits(digits), 10));
}

export function parseDecimal(text: string, end: int, precision: int, mode: Mode): Decimal {
  let result = scan(text, end);
  // Rounding may bring a scale back into range.
  if (precision !== 0) result = round(result, precision, mode, (places) => places);
  return result.places === (result.places | 0) ? result : fail("Exponent overflow.");
}

/** The characters from `offset` on: `length` of them, and the two more that can affect a message. */
export function textOf(characters: Uint16Array, offset: int, length: int): string {
  if (offset < 0 || length < 0 || offset + length > characters.length) {
    fail("Bad offset or len arguments for char[] input.");
  }
  const part = characters.subarray(offset, offset + length + 2);
  let text = "";
  // In pieces, since engines limit the number of arguments.
  for (let i = 0; i < part.length; i += 4096) text += String.fromCharCode(...part.subarray(i, i + 4096));
  return text;
}
