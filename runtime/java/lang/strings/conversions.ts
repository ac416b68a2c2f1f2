// Values and `char` arrays as text, and text as `char` arrays.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { char, int } from "../../../primitives/types.js";
import { doubleToString } from "../../../text/printDecimal.js";
import { checkStringLength, TextCollector } from "../../../text/TextCollector.js";
import { IllegalArgumentException } from "../IllegalArgumentException.js";
import { stringOf } from "../objectMethods.js";
import { Int64 } from "../../../primitives/Int64.js";
import { checkCount } from "./bounds.js";
import { isCodePoint } from "./codePoints.js";

/** A string, a `StringBuilder`, or an object like one. */
export type CharSequence = string | { length(): int; charAt(index: int): char; toString(): string };

/** Engines limit the number of arguments in a call. */
const UNITS_PER_CALL = 4096;

export { checkStringLength };

export function sequenceToString(sequence: CharSequence | null): string {
  return typeof sequence === "string" ? sequence : requireNonNull(sequence).toString();
}

/** The text that a sequence's `charAt` gives, for the members that do not ask its `toString`. */
export function unitsOf(sequence: CharSequence): string {
  if (typeof sequence === "string") return sequence;
  const units = new Uint16Array(sequence.length()).map((_, index) => sequence.charAt(index));
  return unitsToString(units, 0, units.length);
}

export function unitsToString(units: Uint16Array, begin: int, end: int): string {
  checkStringLength(end - begin);
  let text = "";
  for (let i = begin; i < end; i += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(i, Math.min(i + UNITS_PER_CALL, end)));
  }
  return text;
}

/** A range of a `char[]`, or of an `int[]` of code points. */
export function textOfArray(given: Uint16Array | Int32Array | null, offset: int = 0, count?: int): string {
  const array = requireNonNull(given);
  const end = offset + (count ?? array.length);
  checkCount(offset, end - offset, array.length);
  if (array.BYTES_PER_ELEMENT === 2) return unitsToString(array as Uint16Array, offset, end);
  const text = new TextCollector();
  for (const codePoint of array.subarray(offset, end)) {
    if (!isCodePoint(codePoint)) throw new IllegalArgumentException(`${codePoint}`);
    text.add(String.fromCodePoint(codePoint));
  }
  return text.toString();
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

export function joinTexts(parts: readonly string[], separator: string): string {
  checkStringLength(parts.reduce((total, part) => total + separator.length + part.length, -separator.length));
  return parts.join(separator);
}

export function repeatText(text: string, count: int): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  checkStringLength(text.length * count);
  return text.repeat(count);
}

/** Replaces every occurrence, from the left. The empty target occurs around every code unit. */
export function replaceText(text: string, target: string, replacement: string): string {
  const result = new TextCollector();
  let done = 0;
  for (
    let at = text.indexOf(target);
    at >= 0;
    at = at === text.length ? -1 : text.indexOf(target, Math.max(done, at + 1))
  ) {
    result.add(text.slice(done, at));
    result.add(replacement);
    done = at + target.length;
  }
  result.add(text.slice(done));
  return result.toString();
}
