import { allocate, checkLength } from "../../../primitives/arrays.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { char, float, int, Int64Like } from "../../../primitives/types.js";
import { wordsToString } from "../../../primitives/wordText.js";
import { floatToString } from "../../../text/printDecimal.js";
import { IndexOutOfBoundsException } from "../IndexOutOfBoundsException.js";
import { StringIndexOutOfBoundsException } from "../StringIndexOutOfBoundsException.js";
import { checkCharIndex, checkRange } from "./bounds.js";
import {
  codePointEndingAt,
  codePointToString,
  countCodePoints,
  isHighSurrogate,
  isLowSurrogate,
  skipCodePoints,
} from "./codePoints.js";
import { compareUnits } from "./comparison.js";
import {
  type CharSequence,
  checkStringLength,
  copyUnits,
  repeatText,
  sequenceToString,
  unitsToString,
  valueToString,
} from "./conversions.js";

/** Engines keep a concatenation as a tree of its pieces, which past this length costs too much memory. */
const MAX_TAIL_LENGTH = 4096;

const NO_UNITS: Uint16Array = /* @__PURE__ */ new Uint16Array(0);

/** All that `StringBuilder` and `StringBuffer` do. */
export abstract class AbstractStringBuilder {
  static readonly className: string = "java.lang.AbstractStringBuilder";

  // The text is `count` units of a buffer, and then `tail`. Text that does not fit the buffer is concatenated, so a
  // short-lived builder never needs one. Indexing moves the tail in: each unit is copied once, however calls alternate.
  declare private units: Uint16Array;
  declare private count: int;
  declare private tail: string;
  /** The buffer's text, until it changes. */
  declare private head: string | null;

  /** A capacity is checked and otherwise ignored. */
  constructor(initial: CharSequence | int | null = "") {
    this.units = NO_UNITS;
    this.count = 0;
    this.head = "";
    this.tail = "";
    if (typeof initial === "number") checkLength(initial);
    else this.tail = sequenceToString(initial);
  }

  /** The number of code units. */
  length(): int {
    return this.count + this.tail.length;
  }

  /** Whether there is no text. */
  isEmpty(): boolean {
    return this.length() === 0;
  }

  /** Adds the text of a value. A number prints as a `double`, and a `char[]` gives its characters. */
  append(value: unknown): this;
  append(chars: Uint16Array, offset: int, count: int): this;
  append(text: CharSequence | null, start: int, end: int): this;
  append(value: unknown, start?: int, endOrCount?: int): this {
    if (start === undefined) return this.appendText(valueToString(value));
    return this.appendText(partOf(value, start, endOrCount as int, IndexOutOfBoundsException));
  }

  /** Adds "true" or "false". */
  appendBoolean(value: boolean): this {
    return this.appendText(`${value}`);
  }

  /** Adds the code unit. */
  appendChar(value: char): this {
    if (this.count === this.units.length || this.tail.length > 0) return this.appendText(String.fromCharCode(value));
    this.units[this.count++] = value;
    this.head = null;
    return this;
  }

  /** Adds the decimal digits. */
  appendInt(value: int): this {
    return this.appendText(`${value}`);
  }

  /** Adds the decimal digits. */
  appendLong(value: Int64Like): this {
    return this.appendText(wordsToString(value.low, value.high));
  }

  /** Adds the text of `Float.toString`. */
  appendFloat(value: float): this {
    return this.appendText(floatToString(value));
  }

  /** Adds one or two code units. */
  appendCodePoint(codePoint: int): this {
    return this.appendText(codePointToString(codePoint));
  }

  /** Appends a code point or some text `count` times. */
  repeat(value: int | CharSequence | null, count: int): this {
    // With nothing to append, Java does not look at the code point.
    if (count <= 0) return this.appendText(repeatText("", count));
    const text = typeof value === "number" ? codePointToString(value) : valueToString(value);
    return this.appendText(repeatText(text, count));
  }

  /** Inserts what `append` would add. */
  insert(index: int, value: unknown): this;
  insert(index: int, chars: Uint16Array, offset: int, count: int): this;
  insert(index: int, text: CharSequence | null, start: int, end: int): this;
  insert(index: int, value: unknown, start?: int, endOrCount?: int): this {
    checkRange(index, this.length(), this.length());
    if (start === undefined) return this.splice(index, index, valueToString(value));
    return this.splice(index, index, partOf(value, start, endOrCount as int, StringIndexOutOfBoundsException));
  }

  /** Inserts "true" or "false". */
  insertBoolean(index: int, value: boolean): this {
    return this.insert(index, `${value}`);
  }

  /** Inserts the code unit. */
  insertChar(index: int, value: char): this {
    return this.insert(index, String.fromCharCode(value));
  }

  /** Inserts the decimal digits. */
  insertInt(index: int, value: int): this {
    return this.insert(index, `${value}`);
  }

  /** Inserts the decimal digits. */
  insertLong(index: int, value: Int64Like): this {
    return this.insert(index, wordsToString(value.low, value.high));
  }

  /** Inserts the text of `Float.toString`. */
  insertFloat(index: int, value: float): this {
    return this.insert(index, floatToString(value));
  }

  /** `end` may lie past the end of the text. */
  replace(start: int, end: int, text: string | null): this {
    const stop = Math.min(end, this.length());
    checkRange(start, stop, this.length());
    return this.splice(start, stop, requireNonNull(text));
  }

  /** `end` may lie past the end of the text. */
  delete(start: int, end: int): this {
    return this.replace(start, end, "");
  }

  /** Removes one code unit. */
  deleteCharAt(index: int): this {
    return this.splice(checkCharIndex(index, this.length()), index + 1, "");
  }

  /** Replaces one code unit. */
  setCharAt(index: int, value: char): void {
    checkCharIndex(index, this.length());
    this.edit()[index] = value;
  }

  /** Cuts the text, or extends it with U+0000. */
  setLength(length: int): void {
    if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
    if (length === 0) this.tail = "";
    this.edit();
    this.reserve(length);
    this.units.fill(0, this.count, length);
    this.count = length;
  }

  /** Keeps each surrogate pair in its order. */
  reverse(): this {
    const units = this.edit().subarray(0, this.count).reverse();
    for (let i = 1; i < units.length; i++) {
      if (isLowSurrogate(units[i - 1]) && isHighSurrogate(units[i])) units.subarray(i - 1, ++i).reverse();
    }
    return this;
  }

  /** The code unit, as a number. */
  charAt(index: int): char {
    if (index >>> 0 < this.count) return this.units[index];
    checkCharIndex(index, this.length());
    return this.edit()[index];
  }

  /** The code point that starts at `index`. */
  codePointAt(index: int): int {
    checkCharIndex(index, this.length());
    return this.substring(index, Math.min(index + 2, this.length())).codePointAt(0) as int;
  }

  /** The code point that ends before `index`. */
  codePointBefore(index: int): int {
    checkCharIndex((index - 1) | 0, this.length());
    const before = this.substring(Math.max(index - 2, 0), index);
    return codePointEndingAt(before, before.length);
  }

  /** A surrogate without its partner counts as one. */
  codePointCount(begin: int, end: int): int {
    return countCodePoints(this.toString(), begin, end);
  }

  /** The index that lies `offset` code points from `index`. */
  offsetByCodePoints(index: int, offset: int): int {
    return skipCodePoints(this.toString(), index, offset);
  }

  /** Copies code units into `target`, from its index `at` on. */
  getChars(begin: int, end: int, target: Uint16Array | null, at: int): void {
    const text = this.substring(begin, end);
    checkRange(at, (at + text.length) | 0, requireNonNull(target).length, IndexOutOfBoundsException);
    copyUnits(text, 0, text.length, requireNonNull(target), at);
  }

  /** Throws for a range outside the text. */
  substring(start: int, end: int = this.length()): string {
    checkRange(start, end, this.length());
    return unitsToString(end > this.count ? this.edit() : this.units, start, end);
  }

  /** The same as `substring`. */
  subSequence(start: int, end: int): string {
    return this.substring(start, end);
  }

  /** The first place of `target` at or after `from`, or -1. */
  indexOf(target: string | null, from: int = 0): int {
    return this.toString().indexOf(requireNonNull(target), from);
  }

  /** The last place of `target` at or before `from`, or -1. */
  lastIndexOf(target: string | null, from: int = this.length()): int {
    const sought = requireNonNull(target);
    return from < 0 ? -1 : this.toString().lastIndexOf(sought, from);
  }

  /** Compares the texts by their code units. */
  compareTo(other: AbstractStringBuilder | null): int {
    return compareUnits(this.toString(), sequenceToString(other));
  }

  /** A hint, which this builder does not need. */
  ensureCapacity(capacity: int): void;
  ensureCapacity(): void {}

  /** Frees unused room. */
  trimToSize(): void {
    this.units = this.units.slice(0, this.count);
  }

  /** The text as it is now. */
  toString(): string {
    checkStringLength(this.length());
    return (this.head ??= unitsToString(this.units, 0, this.count)) + this.tail;
  }

  private appendText(text: string): this {
    const end = this.count + text.length;
    if (this.tail.length === 0 && end < this.units.length) {
      copyUnits(text, 0, text.length, this.units, this.count);
      this.count = end;
      this.head = null;
    } else if (this.tail.length + text.length <= MAX_TAIL_LENGTH) {
      this.tail += text;
    } else {
      this.splice(this.length(), this.length(), text);
    }
    return this;
  }

  /** Moves the whole text into the buffer, and returns that to be changed. */
  private edit(): Uint16Array {
    const { tail } = this;
    if (tail.length > 0) {
      this.reserve(this.length());
      copyUnits(tail, 0, tail.length, this.units, this.count);
      this.count += tail.length;
      this.tail = "";
    }
    this.head = null;
    return this.units;
  }

  private reserve(length: int): void {
    if (length <= this.units.length) return;
    checkStringLength(length);
    const larger = allocate(Uint16Array, Math.max(length, 2 * this.units.length, 32));
    larger.set(this.units);
    this.units = larger;
  }

  private splice(start: int, end: int, text: string): this {
    const length = this.length() - (end - start) + text.length;
    this.reserve(length);
    const units = this.edit();
    if (end < this.count) units.copyWithin(start + text.length, end, this.count);
    copyUnits(text, 0, text.length, units, start);
    this.count = length;
    return this;
  }
}

/** A range of a `char[]` is given by its count, and one of a `CharSequence` by its end. */
function partOf(source: unknown, start: int, endOrCount: int, arrayFault: typeof IndexOutOfBoundsException): string {
  if (source instanceof Uint16Array) {
    checkRange(start, (start + endOrCount) | 0, source.length, arrayFault);
    return unitsToString(source, start, start + endOrCount);
  }
  const text = valueToString(source);
  checkRange(start, endOrCount, text.length, IndexOutOfBoundsException);
  return text.slice(start, endOrCount);
}
