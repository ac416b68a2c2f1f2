// `Double.toString` and `Float.toString`: the layout of the digits that shortestDecimal.ts chooses.
import type { double, float, int } from "../primitives/types.js";
import { DIGIT_ZERO, MINUS, POINT } from "./characters.js";
import { readText, text, writeExponent } from "./numberBuffer.js";
import { findShortestDouble, findShortestFloat, shortest } from "./shortestDecimal.js";

const LETTER_E = 0x45;
/** Values from 10^-3 up to but excluding 10^7 print without an exponent. */
const MIN_PLAIN_EXPONENT = -3;
const MAX_PLAIN_EXPONENT = 6;
/** The digits are written to end here. That leaves room for "-0.00" before 18 of them, and for "E-324" after. */
const DIGITS_END = 24;

/** Writes `value`, which is below 10^4, as four digits. */
function writeFour(value: int, at: int): void {
  // Each multiplication and shift is a division, by 100 or by 10, that is exact in this range.
  const high = (value * 5243) >> 19;
  const low = value - high * 100;
  const first = (high * 103) >> 10;
  const third = (low * 103) >> 10;
  text[at] = DIGIT_ZERO + first;
  text[at + 1] = DIGIT_ZERO + high - first * 10;
  text[at + 2] = DIGIT_ZERO + third;
  text[at + 3] = DIGIT_ZERO + low - third * 10;
}

/** Writes `value`, which is below 10^8, as eight digits. */
function writeEight(value: int, at: int): void {
  const high = (value / 10_000) | 0;
  writeFour(high, at);
  writeFour(value - high * 10_000, at + 4);
}

function printShortest(negative: boolean): string {
  const upper = shortest[0];
  let start = DIGITS_END - 8;
  writeEight(shortest[1], start);
  if (upper >= 10) {
    const top = (upper / 100_000_000) | 0;
    writeEight(upper - top * 100_000_000, (start -= 8));
    text[--start] = DIGIT_ZERO + top;
  } else {
    text[--start] = DIGIT_ZERO + upper;
  }
  while (text[start] === DIGIT_ZERO) start++;
  let end = DIGITS_END;
  while (text[end - 1] === DIGIT_ZERO) end--;

  const exponent = shortest[2] + DIGITS_END - start - 1;
  const plain = exponent >= MIN_PLAIN_EXPONENT && exponent <= MAX_PLAIN_EXPONENT;
  if (plain && exponent < 0) {
    for (let zeros = -1 - exponent; zeros > 0; zeros--) text[--start] = DIGIT_ZERO;
    text[--start] = POINT;
    text[--start] = DIGIT_ZERO;
  } else {
    // The whole part moves left to make room for the point. At least one digit follows that.
    const point = plain ? start + exponent : start;
    while (end <= point + 1) text[end++] = DIGIT_ZERO;
    for (let i = start--; i <= point; i++) text[i - 1] = text[i];
    text[point] = POINT;
    if (!plain) end = writeExponent(LETTER_E, exponent, end);
  }
  if (negative) text[--start] = MINUS;
  return readText(start, end - start);
}

/** The text of a small whole number, NaN or an infinity, which is the same in both widths; null for other values. */
function printSimple(x: double): string | null {
  if (x === (x | 0) && Math.abs(x) < 1e7) return Object.is(x, -0) ? "-0.0" : `${x | 0}.0`;
  return Number.isFinite(x) ? null : `${x}`;
}

/** Java's text for a `double`: "1.0", "0.001", "1.0E7", "-0.0". */
export function doubleToString(x: double): string {
  const simple = printSimple(x);
  if (simple !== null) return simple;
  findShortestDouble(Math.abs(x));
  return printShortest(x < 0);
}

/** Java's text for a `float`: "0.1", where JavaScript prints 0.10000000149011612. */
export function floatToString(value: float): string {
  // A caller that writes 0.1 means the float nearest to it.
  const x = Math.fround(value);
  const simple = printSimple(x);
  if (simple !== null) return simple;
  findShortestFloat(Math.abs(x));
  return printShortest(x < 0);
}
