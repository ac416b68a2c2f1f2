// The parsers of `Integer`, `Long`, `Short` and `Byte`. They take a sign and the digits of any script, and no spaces.
import { IndexOutOfBoundsException } from "../java/lang/IndexOutOfBoundsException.js";
import { NumberFormatException } from "../java/lang/NumberFormatException.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";
import { negateHigh, returnWords, TWO_TO_32, TWO_TO_MINUS_32 } from "../primitives/words.js";
import { digitValue, MAX_RADIX, MIN_RADIX, MINUS, PLUS } from "./characters.js";

export interface IntegerType {
  readonly name: "int" | "long";
  readonly unsigned: boolean;
  /** The words of the largest value, read as unsigned. */
  readonly maxLow: number;
  readonly maxHigh: number;
}

export const INT: IntegerType = { name: "int", unsigned: false, maxLow: 0x7fffffff, maxHigh: 0 };
export const UNSIGNED_INT: IntegerType = { name: "int", unsigned: true, maxLow: 0xffffffff, maxHigh: 0 };
export const LONG: IntegerType = { name: "long", unsigned: false, maxLow: 0xffffffff, maxHigh: 0x7fffffff };
export const UNSIGNED_LONG: IntegerType = { name: "long", unsigned: true, maxLow: 0xffffffff, maxHigh: 0xffffffff };

function refuse(message: string): never {
  throw new NumberFormatException(message);
}

function refuseText(text: string, radix: int): never {
  refuse(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

/** The overloads that take a range say where it goes wrong; the others only quote the text. */
function refuseAt(index: int, text: string, begin: int, end: int, radix: int, ranged: boolean): never {
  if (ranged) refuse(`Error at index ${index - begin} in: "${text.slice(begin, end)}"`);
  refuseText(text, radix);
}

function readWords(type: IntegerType, text: string, begin: int, end: int, radix: int, ranged: boolean): int {
  if (radix < MIN_RADIX) refuse(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > MAX_RADIX) refuse(`radix ${radix} greater than Character.MAX_RADIX`);
  if (begin === end) refuseText("", radix);
  const sign = text.charCodeAt(begin);
  const negative = sign === MINUS;
  if (negative && type.unsigned) refuse(`Illegal leading minus sign on unsigned string ${text}.`);
  let i = negative || sign === PLUS ? begin + 1 : begin;
  if (i === end) refuseAt(i, text, begin, end, radix, ranged);

  // The magnitude, as two unsigned words in doubles, which have room to show an overflow.
  let low = 0;
  let high = 0;
  // A negative value may be one larger than the largest.
  const maxLow = negative ? type.maxLow + 1 : type.maxLow;
  for (; i < end; i++) {
    const digit = digitValue(text.charCodeAt(i));
    if (digit < 0 || digit >= radix) refuseAt(i, text, begin, end, radix, ranged);
    low = low * radix + digit;
    if (low <= 0x7fffffff && high === 0) continue;
    const carry = (low * TWO_TO_MINUS_32) | 0;
    low -= carry * TWO_TO_32;
    high = high * radix + carry;
    if ((high - type.maxHigh) * TWO_TO_32 + low > maxLow) {
      if (type.unsigned) refuse(`String value ${text} exceeds range of unsigned ${type.name}.`);
      refuseAt(i, text, begin, end, radix, ranged);
    }
  }
  return negative ? returnWords(-low | 0, negateHigh(low | 0, high | 0)) : returnWords(low | 0, high | 0);
}

/** Parses all of `text`. The result is in words; an `int` is the low one. */
export function parseWords(type: IntegerType, text: string | null, radix: int): int {
  if (text == null) refuse("Cannot parse null string");
  return readWords(type, text, 0, text.length, radix, false);
}

/** Serves Java's three overloads: `(text)`, `(text, radix)` and `(text, begin, end, radix)`. */
export function parseOverloadWords(
  type: IntegerType,
  text: { toString(): string } | null,
  second?: int,
  end?: int,
  radix?: int,
): int {
  if (second === undefined || end === undefined) return parseWords(type, text as string | null, second ?? 10);
  // As the callback of `Array.prototype.map`, this would get an index and an array.
  if (radix === undefined) throw new TypeError("Pass (text), (text, radix) or (text, begin, end, radix)");
  const whole = requireNonNull(text).toString();
  if (second < 0 || second > end || end > whole.length) {
    throw new IndexOutOfBoundsException(`Range [${second}, ${end}) out of bounds for length ${whole.length}`);
  }
  return readWords(type, whole, second, end, radix, true);
}

/** Parses a sign, then "0x", "0X" or "#" for hexadecimal or "0" for octal, then digits. The result is in words. */
export function decodeWords(type: IntegerType, nullable: string | null): int {
  const text = requireNonNull(nullable);
  if (text === "") refuse("Zero length string");
  const [head, sign, hex, octal] = /^([+-]?)(?:(0[xX]|#)|(0(?!$)))?/.exec(text) as RegExpExecArray;
  const digits = text.slice(head.length);
  if (digits[0] === "-" || digits[0] === "+") refuse("Sign character in wrong position");
  return parseWords(type, sign === "-" ? sign + digits : digits, hex ? 16 : octal ? 8 : 10);
}

/** Parses a `byte` or a `short`, whose largest value is `max`. */
export function parseNarrow(text: string | null, radix: int, max: int): int {
  const value = parseWords(INT, text, radix);
  if (value > max || value < ~max) refuse(`Value out of range. Value:"${text}" Radix:${radix}`);
  return value;
}

/** Decodes a `byte` or a `short`, whose largest value is `max`. */
export function decodeNarrow(text: string | null, max: int): int {
  const value = decodeWords(INT, text);
  if (value > max || value < ~max) refuse(`Value ${value} out of range from input ${text}`);
  return value;
}
