// A Java `String` is a JavaScript string, so each instance method is a function that takes the receiver first.
import { requireNonNull } from "../../primitives/nulls.js";
import type { char, float, int, Int64Like } from "../../primitives/types.js";
import { wordsToString } from "../../primitives/wordText.js";
import { floatToString } from "../../text/printDecimal.js";
import type { Charset } from "../nio/charset/Charset.js";
import { type ByteArguments, encode, stringFromBytes } from "../nio/charset/coding.js";
import type { FunctionLike } from "../util/function/Function.js";
import { asApply } from "../util/function/lambda.js";
import type { Locale } from "../util/Locale.js";
import { stringHashCode } from "./objectMethods.js";
import { checkCharIndex, checkCount, checkRange } from "./strings/bounds.js";
import { codePointEndingAt, countCodePoints, isCodePoint, skipCodePoints } from "./strings/codePoints.js";
import { compareFolded, compareUnits, regionMatches } from "./strings/comparison.js";
import {
  type CharSequence,
  checkStringLength,
  copyUnits,
  joinTexts,
  repeatText,
  replaceText,
  sequenceToString,
  textOfArray,
  valueToString,
} from "./strings/conversions.js";
import { formatOverloads } from "./strings/formatter.js";
import { indent, stripIndent, translateEscapes } from "./strings/lines.js";
import { lowerCaseIn, upperCaseIn } from "./strings/locales.js";
import { matches, replaceAll, replaceFirst, split, splitWithDelimiters } from "./strings/patterns.js";
import { dropLeading, dropTrailing, isSpaceOrControl, isWhitespace } from "./strings/whitespace.js";

/** Java's constructors: from nothing, from text, from a `char[]`, from an `int[]` of code points, or from bytes. */
export function create(source?: CharSequence | Uint16Array | null): string;
export function create(source: Uint16Array | Int32Array | null, offset: int, count: int): string;
export function create(bytes: Int8Array | null, ...rest: ByteArguments): string;
export function create(
  source: CharSequence | Int8Array | Uint16Array | Int32Array | null = "",
  ...rest: unknown[]
): string {
  if (!ArrayBuffer.isView(source)) return sequenceToString(source);
  if (source.BYTES_PER_ELEMENT === 1) return stringFromBytes(source as Int8Array, ...(rest as ByteArguments));
  return textOfArray(source as Uint16Array, ...(rest as int[]));
}

/**
 * Java's `String.format`. A plain number counts as an integer for `%d` if it is one, and as a `double` for `%f`.
 * A `char` is a `Character` or its code.
 */
export function format(format: string | null, ...args: unknown[]): string;
export function format(locale: Locale | null, format: string | null, ...args: unknown[]): string;
export function format(first: Locale | string | null, ...rest: unknown[]): string {
  return formatOverloads(first, rest, null);
}

export function formatted(text: string | null, ...args: unknown[]): string {
  return formatOverloads(requireNonNull(text), args, null);
}

/** A number prints as a `double`: `valueOf(1)` is "1.0". A `char[]` gives its characters. */
export function valueOf(value: unknown): string;
export function valueOf(chars: Uint16Array | null, offset: int, count: int): string;
export function valueOf(value: unknown, offset?: int, count?: int): string {
  if (offset !== undefined) return textOfArray(value as Uint16Array | null, offset, count);
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
  // Here alone, a `toString` that gives null is not turned into "null".
  return isObject && value.toString !== Object.prototype.toString ? value.toString() : valueToString(value);
}

export function valueOfBoolean(value: boolean): string {
  return `${value}`;
}

export function valueOfChar(value: char): string {
  return String.fromCharCode(value);
}

export function valueOfInt(value: int): string {
  return `${value}`;
}

export function valueOfLong(value: Int64Like): string {
  return wordsToString(value.low, value.high);
}

export function valueOfFloat(value: float): string {
  return floatToString(value);
}

export function copyValueOf(chars: Uint16Array | null, offset: int = 0, count?: int): string {
  return textOfArray(chars, offset, count);
}

/** Takes the elements spread, or in one array or other iterable. A null element prints as "null". */
export function join(delimiter: CharSequence | null, elements: Iterable<CharSequence | null> | null): string;
export function join(delimiter: CharSequence | null, ...elements: (CharSequence | null)[]): string;
export function join(delimiter: CharSequence | null, ...rest: unknown[]): string {
  const separator = sequenceToString(delimiter);
  const only = requireNonNull(rest.length === 1 ? (rest[0] as object | string | null) : "");
  const elements = typeof only === "object" && Symbol.iterator in only ? (only as Iterable<unknown>) : rest;
  return joinTexts(Array.from(elements, valueToString), separator);
}

export function length(text: string | null): int {
  return requireNonNull(text).length;
}

export function isEmpty(text: string | null): boolean {
  return length(text) === 0;
}

export function isBlank(text: string | null): boolean {
  return stripLeading(text) === "";
}

/** The code unit, as a number. */
export function charAt(text: string | null, index: int): char {
  return requireNonNull(text).charCodeAt(checkCharIndex(index, length(text)));
}

export function codePointAt(text: string | null, index: int): int {
  return requireNonNull(text).codePointAt(checkCharIndex(index, length(text))) as int;
}

export function codePointBefore(text: string | null, index: int): int {
  return codePointEndingAt(requireNonNull(text), index);
}

export function codePointCount(text: string | null, begin: int, end: int): int {
  return countCodePoints(requireNonNull(text), begin, end);
}

export function offsetByCodePoints(text: string | null, index: int, offset: int): int {
  return skipCodePoints(requireNonNull(text), index, offset);
}

/** Throws for a range that JavaScript's `substring` would clamp or swap. */
export function substring(text: string | null, begin: int, end: int = length(text)): string {
  checkRange(begin, end, length(text));
  return requireNonNull(text).slice(begin, end);
}

export function subSequence(text: string | null, begin: int, end: int): string {
  return substring(text, begin, end);
}

/** `target` is a string or a code point. Only the form with `end` checks its range. */
export function indexOf(text: string | null, target: string | int | null, from: int = 0, end?: int): int {
  const sought = requireNonNull(target);
  if (end !== undefined) checkRange(from, end, length(text));
  const searched = requireNonNull(text).slice(0, end);
  if (typeof sought === "string") return searched.indexOf(sought, from);
  return isCodePoint(sought) ? searched.indexOf(String.fromCodePoint(sought), from) : -1;
}

/** `target` is a string or a code point. A negative `from` finds nothing. */
export function lastIndexOf(text: string | null, target: string | int | null, from: int = length(text)): int {
  const searched = requireNonNull(text);
  if (typeof target === "number" && !isCodePoint(target)) return -1;
  const sought = typeof target === "number" ? String.fromCodePoint(target) : requireNonNull(target);
  return from < 0 ? -1 : searched.lastIndexOf(sought, from);
}

export function contains(text: string | null, part: CharSequence | null): boolean {
  return requireNonNull(text).includes(sequenceToString(part));
}

export function startsWith(text: string | null, prefix: string | null, offset: int = 0): boolean {
  const searched = requireNonNull(text);
  return offset >= 0 && searched.startsWith(requireNonNull(prefix), offset) && offset <= searched.length;
}

export function endsWith(text: string | null, suffix: string | null): boolean {
  return requireNonNull(text).endsWith(requireNonNull(suffix));
}

export function equals(text: string | null, other: unknown): boolean {
  return requireNonNull(text) === other;
}

export function contentEquals(text: string | null, other: CharSequence | null): boolean {
  return requireNonNull(text) === sequenceToString(other);
}

export function equalsIgnoreCase(text: string | null, other: string | null): boolean {
  return length(text) === other?.length && compareToIgnoreCase(text, other) === 0;
}

/** The difference of the first code units that differ, or else of the lengths. */
export function compareTo(text: string | null, other: string | null): int {
  return compareUnits(requireNonNull(text), requireNonNull(other));
}

export function compareToIgnoreCase(text: string | null, other: string | null): int {
  return compareFolded(requireNonNull(text), requireNonNull(other));
}

export function hashCode(text: string | null): int {
  return stringHashCode(requireNonNull(text));
}

export function toString(text: string | null): string {
  return requireNonNull(text);
}

/** The text itself: equal strings are one value in JavaScript. */
export function intern(text: string | null): string {
  return requireNonNull(text);
}

/** What the function makes of the text. */
export function transform<R>(text: string | null, change: FunctionLike<string, R>): R {
  const given = requireNonNull(text);
  return asApply(change)(given);
}

/** Removes U+0000 to U+0020 from both ends. */
export function trim(text: string | null): string {
  return dropTrailing(dropLeading(requireNonNull(text), isSpaceOrControl), isSpaceOrControl);
}

/** Removes Unicode white space from both ends, but not the no-break spaces. */
export function strip(text: string | null): string {
  return stripTrailing(stripLeading(text));
}

export function stripLeading(text: string | null): string {
  return dropLeading(requireNonNull(text), isWhitespace);
}

export function stripTrailing(text: string | null): string {
  return dropTrailing(requireNonNull(text), isWhitespace);
}

export function repeat(text: string | null, count: int): string {
  return repeatText(requireNonNull(text), count);
}

export function concat(text: string | null, other: string | null): string {
  checkStringLength(length(text) + length(other));
  return `${text}${other}`;
}

/** Replaces every occurrence. Both arguments are literal text: `$` means nothing. */
export function replace(text: string | null, target: char, replacement: char): string;
export function replace(text: string | null, target: CharSequence | null, replacement: CharSequence | null): string;
export function replace(text: string | null, ...pair: (char | CharSequence | null)[]): string {
  const [target, replacement] = pair.map((x) => (typeof x === "number" ? valueOfChar(x) : sequenceToString(x)));
  return replaceText(requireNonNull(text), target, replacement);
}

export { regionMatches, indent, stripIndent, translateEscapes };
export { matches, replaceAll, replaceFirst, split, splitWithDelimiters };

export function toUpperCase(text: string | null, locale?: Locale | null): string {
  return upperCaseIn(requireNonNull(text), locale);
}

export function toLowerCase(text: string | null, locale?: Locale | null): string {
  return lowerCaseIn(requireNonNull(text), locale);
}

export function toCharArray(text: string | null): Uint16Array {
  const chars = new Uint16Array(length(text));
  getChars(text, 0, chars.length, chars, 0);
  return chars;
}

export function getChars(text: string | null, begin: int, end: int, target: Uint16Array | null, at: int): void {
  checkRange(begin, end, length(text));
  checkCount(at, end - begin, requireNonNull(target).length);
  copyUnits(requireNonNull(text), begin, end, requireNonNull(target), at);
}

/** In UTF-8 unless a charset is given. What the charset cannot hold, such as half a surrogate pair, becomes `?`. */
export function getBytes(text: string | null, charset?: Charset | string | null): Int8Array {
  return encode(requireNonNull(text), charset);
}

/** Java's `String`. It has no instances: `JavaString.charAt(text, 0)` stands for `text.charAt(0)`. */
export class JavaString {
  static readonly className: string = "java.lang.String";

  static readonly create = create;
  static readonly format = format;
  static readonly formatted = formatted;
  static readonly valueOf = valueOf;
  static readonly valueOfBoolean = valueOfBoolean;
  static readonly valueOfChar = valueOfChar;
  static readonly valueOfInt = valueOfInt;
  static readonly valueOfLong = valueOfLong;
  static readonly valueOfFloat = valueOfFloat;
  static readonly copyValueOf = copyValueOf;
  static readonly join = join;
  static readonly length = length;
  static readonly isEmpty = isEmpty;
  static readonly isBlank = isBlank;
  static readonly charAt = charAt;
  static readonly codePointAt = codePointAt;
  static readonly codePointBefore = codePointBefore;
  static readonly codePointCount = codePointCount;
  static readonly offsetByCodePoints = offsetByCodePoints;
  static readonly substring = substring;
  static readonly subSequence = subSequence;
  static readonly indexOf = indexOf;
  static readonly lastIndexOf = lastIndexOf;
  static readonly contains = contains;
  static readonly startsWith = startsWith;
  static readonly endsWith = endsWith;
  static readonly equals = equals;
  static readonly contentEquals = contentEquals;
  static readonly equalsIgnoreCase = equalsIgnoreCase;
  static readonly compareTo = compareTo;
  static readonly compareToIgnoreCase = compareToIgnoreCase;
  static readonly hashCode = hashCode;
  static readonly toString = toString;
  static readonly trim = trim;
  static readonly strip = strip;
  static readonly stripLeading = stripLeading;
  static readonly stripTrailing = stripTrailing;
  static readonly repeat = repeat;
  static readonly concat = concat;
  static readonly replace = replace;
  static readonly split = split;
  static readonly splitWithDelimiters = splitWithDelimiters;
  static readonly matches = matches;
  static readonly replaceAll = replaceAll;
  static readonly replaceFirst = replaceFirst;
  static readonly toUpperCase = toUpperCase;
  static readonly toLowerCase = toLowerCase;
  static readonly toCharArray = toCharArray;
  static readonly getChars = getChars;
  static readonly getBytes = getBytes;
  static readonly regionMatches = regionMatches;
  static readonly intern = intern;
  static readonly transform = transform;
  static readonly indent = indent;
  static readonly stripIndent = stripIndent;
  static readonly translateEscapes = translateEscapes;
}

export { JavaString as String };
