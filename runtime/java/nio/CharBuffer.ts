import { requireNonNull } from "../../primitives/nulls.js";
import type { char, int } from "../../primitives/types.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { checkRange } from "../lang/strings/bounds.js";
import { type CharSequence, unitsToString } from "../lang/strings/conversions.js";
import { BufferOverflowException } from "./BufferOverflowException.js";
import { ElementBuffer } from "./buffers/ElementBuffer.js";
import { checkSpan } from "./buffers/ranges.js";
import { allocateElements, isNativeLittleEndian, type Region, selectRange, wrapArray } from "./buffers/regions.js";
import { checkDecodedLength } from "./charset/limits.js";

/** A buffer of zeros. */
export function allocate(capacity: int): CharBuffer {
  return wrap(allocateElements(Uint16Array, capacity));
}

/** A buffer over the whole array or text, with no copy. The other arguments set its position and limit. */
export function wrap(array: Uint16Array | null, offset?: int, length?: int): CharBuffer;
export function wrap(text: CharSequence | null, start?: int, end?: int): CharBuffer;
export function wrap(source: Uint16Array | CharSequence | null, start: int = 0, third?: int): CharBuffer {
  if (source instanceof Uint16Array) return wrapArray(CharBuffer, source, start, third);
  const text = requireNonNull(source);
  const length = typeof text === "string" ? text.length : text.length();
  return selectRange(new TextBuffer(text, 0, length), length, start, third ?? length);
}

/** A buffer of `char`s, over an array or text, or as a view of a `ByteBuffer`. Its remaining elements are its text. */
export class CharBuffer extends ElementBuffer<char, Uint16Array> {
  static override readonly className: string = "java.nio.CharBuffer";
  /** The bytes in an element. */
  static readonly width: int = 2;
  static readonly allocate = allocate;
  static readonly wrap = wrap;

  /** Not for users, who call `allocate`, `wrap` or `ByteBuffer.asCharBuffer`. */
  constructor(region: Region, capacity?: int) {
    super(CharBuffer, region, capacity);
  }

  protected load(index: int): char {
    return this.view.getUint16(2 * index, this.isLittleEndian);
  }

  protected store(index: int, value: char): void {
    this.view.setUint16(2 * index, value, this.isLittleEndian);
  }

  /** As on every buffer, and also a string, or the part of one from `start` up to `end`. */
  override put(value: char | string | Uint16Array | ElementBuffer<char, Uint16Array> | null): this;
  override put(index: int, value: char | Uint16Array | null): this;
  override put(source: Uint16Array | null, offset: int, length: int): this;
  override put(source: string | null, start: int, end: int): this;
  override put(
    index: int,
    source: Uint16Array | ElementBuffer<char, Uint16Array> | null,
    offset: int,
    length: int,
  ): this;
  override put(first: unknown, second?: unknown, third?: int, fourth?: int): this {
    if (typeof first !== "string") return super.put(first as int, second as Uint16Array, third as int, fourth as int);
    const start = (second as int | undefined) ?? 0;
    const count = ((third ?? first.length) - start) | 0;
    this.checkWritableFirst();
    checkSpan(start, count, first.length);
    const at = this.writeAt(undefined, count);
    for (let i = 0; i < count; i++) this.store(at + i, first.charCodeAt(start + i));
    return this;
  }

  /** Writes a `char`, or text or a part of it. Null is written as `null`. A whole `CharBuffer` is used up. */
  append(value: char | CharSequence | null): this;
  append(text: CharSequence | null, start: int, end: int): this;
  append(value: char | CharSequence | null, start: int = 0, end?: int): this {
    if (typeof value === "number" || (value instanceof CharBuffer && end === undefined)) return this.put(value);
    const ownsMemory = this.region.array !== null || this.isDirect();
    if (ownsMemory) this.checkWritable();
    const text = `${value}`;
    // Where Java takes a substring first, the exception is that of strings.
    const isCopied = (ownsMemory && value !== null) || value instanceof CharBuffer;
    checkRange(start, end ?? text.length, text.length, isCopied ? IndexOutOfBoundsException : undefined);
    if (!(value instanceof CharBuffer)) return this.put(text.slice(start, end));
    const count = (end as int) - start;
    if (count > this.remaining()) throw new BufferOverflowException();
    // JDK 25 checks the range against the remaining text, but counts it from index 0 and not from the position.
    return this.put(this.at, value, start, count).position(this.at + count);
  }

  /** Moves as many `char`s as fit into `target`, and returns their number; -1 if none remain here. */
  read(target: CharBuffer | null): int {
    if (!this.hasRemaining()) return -1;
    const count = Math.min(this.remaining(), requireNonNull(target).remaining());
    if (count === 0) return 0;
    (target as CharBuffer).put(target === this ? this : this.slice(this.at, count));
    this.at += count;
    return count;
  }

  /** The same as `remaining()`. */
  length(): int {
    return this.remaining();
  }

  /** Whether no `char` remains. */
  isEmpty(): boolean {
    return !this.hasRemaining();
  }

  /** Unlike `get`, it counts from the position. */
  charAt(index: int): char {
    if (index < 0 || index >= this.remaining()) throw new IndexOutOfBoundsException();
    return this.load(this.at + index);
  }

  /** Copies a range, counted from the position, which stays. */
  getChars(start: int, end: int, destination: Uint16Array | null, offset: int): void {
    checkRange(start, end, this.remaining(), IndexOutOfBoundsException);
    this.get(this.at + start, destination, offset, end - start);
  }

  /** A duplicate whose position and limit enclose a range, counted from the position. */
  subSequence(start: int, end: int): CharBuffer {
    checkRange(start, end, this.remaining(), IndexOutOfBoundsException);
    return selectRange(this.part(0, this.size, this.isReadOnly()), this.size, this.at + start, this.at + end);
  }

  /** The remaining `char`s. */
  override toString(): string {
    const units = new Uint16Array(checkDecodedLength(this.remaining()));
    this.get(this.at, units);
    return unitsToString(units, 0, units.length);
  }
}

/** A read-only buffer over text, which shows later changes to a `StringBuilder`. */
class TextBuffer extends CharBuffer {
  static override readonly className: string = "java.nio.StringCharBuffer";

  declare private readonly text: CharSequence;
  declare private readonly start: int;

  constructor(text: CharSequence, start: int, capacity: int) {
    const view = new DataView(new ArrayBuffer(0));
    super({ view, isLittleEndian: isNativeLittleEndian(), array: null, isReadOnly: true, isDirect: false }, capacity);
    this.text = text;
    this.start = start;
  }

  protected override load(index: int): char {
    const { text } = this;
    return typeof text === "string" ? text.charCodeAt(this.start + index) : text.charAt(this.start + index);
  }

  protected override elementBytes(index: int, count: int): Uint8Array {
    return new Uint8Array(new Uint16Array(count).map((_, i) => this.load(index + i)).buffer);
  }

  override subSequence(start: int, end: int): CharBuffer {
    if (start < 0 || start > end || end > this.remaining()) throw new IndexOutOfBoundsException();
    return super.subSequence(start, end);
  }

  protected override part(index: int, count: int): this {
    return new TextBuffer(this.text, this.start + index, count) as this;
  }
}
