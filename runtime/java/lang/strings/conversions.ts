// Values and arrays as text, and text as arrays.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { char, int } from "../../../primitives/types.js";
import { doubleToString } from "../../../text/printDecimal.js";
import { IllegalArgumentException } from "../IllegalArgumentException.js";
import { stringOf } from "../objectMethods.js";
import { OutOfMemoryError } from "../OutOfMemoryError.js";
import { Int64 } from "../../../primitives/Int64.js";
import { encodable, MAX_CHAR } from "./codePoints.js";

/** A string, a `StringBuilder`, or an object like one. */
export type CharSequence = string | { length(): int; charAt(index: int): char; toString(): string };

/** V8's limit, the lowest among the engines. */
export const MAX_STRING_LENGTH = 536_870_888;

/** Engines limit the number of arguments in a call. */
const UNITS_PER_CALL = 4096;

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw new OutOfMemoryError("Required length exceeds implementation limit");
}

export function sequenceToString(sequence: CharSequence | null): string {
  return typeof sequence === "string" ? sequence : requireNonNull(sequence).toString();
}

export function unitsToString(units: Uint16Array, begin: int, end: int): string {
  checkStringLength(end - begin);
  let text = "";
  for (let i = begin; i < end; i += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(i, Math.min(i + UNITS_PER_CALL, end)));
  }
  return text;
}

export function copyUnits(text: string, begin: int, end: int, target: Uint16Array, at: int): void {
  for (let i = begin; i < end; i++) target[at++] = text.charCodeAt(i);
}

/** The text of the overloads that keep the plain name: `double`, `char[]`, `String` and `Object`. */
export function valueToString(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return doubleToString(value);
  if (value instanceof Uint16Array) return unitsToString(value, 0, value.length);
  // A `long` and its box print alike, so neither needs to be refused.
  return typeof value === "bigint" || value instanceof Int64 ? value.toString() : stringOf(value);
}

export function repeatText(text: string, count: int): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  checkStringLength(text.length * count);
  return text.repeat(count);
}

export function encodeUtf8(original: string): Int8Array {
  const text = encodable(original);
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    // Each half of a surrogate pair accounts for two of its four bytes.
    if (unit >= 0x80) size += unit < 0x800 || unit >> 11 === 0x1b ? 1 : 2;
  }
  const bytes = new Int8Array(size);
  for (let i = 0, at = 0; at < size; i++) {
    const codePoint = text.codePointAt(i) as int;
    if (codePoint > MAX_CHAR) i++;
    let following = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint <= MAX_CHAR ? 2 : 3;
    bytes[at++] = following === 0 ? codePoint : (-0x80 >> following) | (codePoint >> (6 * following));
    while (following-- > 0) bytes[at++] = 0x80 | ((codePoint >> (6 * following)) & 0x3f);
  }
  return bytes;
}
