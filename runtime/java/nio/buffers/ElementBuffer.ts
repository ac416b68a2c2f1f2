import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { refuseComparison } from "../../lang/boxes.js";
import { classNameOf } from "../../lang/classNames.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { Buffer } from "../Buffer.js";
import { BufferOverflowException } from "../BufferOverflowException.js";
import { BufferUnderflowException } from "../BufferUnderflowException.js";
import { BIG_ENDIAN, type ByteOrder, LITTLE_ENDIAN } from "../ByteOrder.js";
import { ReadOnlyBufferException } from "../ReadOnlyBufferException.js";
import { checkSpan } from "./ranges.js";
import {
  bufferOver,
  type BufferType,
  bytesOf,
  copyElements,
  type ElementArray,
  isNativeLittleEndian,
  memoryOf,
  type Region,
  viewOf,
} from "./regions.js";

/** Whether the argument of a `put` is one element, and not an array, a buffer or null. */
function isElement(value: unknown): boolean {
  return typeof value !== "object" || (value !== null && "low" in value);
}

/**
 * What the buffers of all element types share. `E` is an element, `A` an array of them, and `In` what is taken for an
 * element. A method that takes no index works at the position, and advances it.
 */
export abstract class ElementBuffer<E, A extends ElementArray, In = E> extends Buffer {
  declare protected readonly region: Region;
  declare protected readonly view: DataView;
  declare protected isLittleEndian: boolean;
  declare private readonly type: BufferType<this>;

  protected constructor(type: BufferType<unknown>, region: Region, capacity?: int) {
    super(capacity ?? (region.view.byteLength / type.width) | 0);
    this.region = region;
    this.view = region.view;
    this.isLittleEndian = region.isLittleEndian;
    this.type = type as BufferType<this>;
  }

  protected abstract load(index: int): E;

  protected abstract store(index: int, value: In): void;

  /** The element cast to an `int`. */
  protected hashElement(value: E): int {
    return value as int;
  }

  protected areSame(a: E, b: E): boolean {
    return a === b;
  }

  protected compareElements(a: E, b: E): int {
    return (a as int) - (b as int);
  }

  /** The memory of some elements, for reading. */
  protected elementBytes(index: int, count: int): Uint8Array {
    return bytesOf(this.view, index * this.type.width, count * this.type.width);
  }

  /** A new buffer over some of the elements. */
  protected part(index: int, count: int, isReadOnly: boolean): this {
    const { type } = this;
    return bufferOver(type, {
      ...this.region,
      view: viewOf(this.view, index * type.width, count * type.width),
      isReadOnly,
    });
  }

  /** Checks a read of `count` elements, at `index` or else at the position, and returns where it starts. */
  protected readAt(index: int | undefined, count: int): int {
    if (index !== undefined) return this.checkIndex(index, count);
    const at = this.at;
    if (this.end - at < count) throw new BufferUnderflowException();
    this.at = at + count;
    return at;
  }

  /** The same for a write. */
  protected writeAt(index: int | undefined, count: int): int {
    this.checkWritable();
    if (index !== undefined) return this.checkIndex(index, count);
    const at = this.at;
    if (this.end - at < count) throw new BufferOverflowException();
    this.at = at + count;
    return at;
  }

  protected checkIndex(index: int, count: int): int {
    if (index < 0 || index > this.end - count) throw new IndexOutOfBoundsException();
    return index;
  }

  protected checkWritable(): void {
    if (this.region.isReadOnly) throw new ReadOnlyBufferException();
  }

  /** Of several faults, a buffer over an array reports being read-only first, and the others a bad argument. */
  protected checkWritableFirst(): void {
    if (this.region.array !== null) this.checkWritable();
  }

  /** Reads one element, or fills an array or a range of it. Too few elements for that move nothing. */
  get(index?: int): E;
  get(destination: A | null): this;
  get(destination: A | null, offset: int, length: int): this;
  get(index: int, destination: A | null): this;
  get(index: int, destination: A | null, offset: int, length: int): this;
  get(first?: int | A | null, second?: int | A | null, third?: int, fourth?: int): E | this {
    if (typeof first === "object") return this.getArray(undefined, first, second as int, third);
    if (second !== undefined) return this.getArray(first, second as A, third, fourth);
    return this.load(this.readAt(first, 1));
  }

  private getArray(index: int | undefined, destination: A | null, offset: int = 0, length?: int): this {
    const count = length ?? requireNonNull(destination).length;
    if (index !== undefined) checkSpan(index, count, this.end);
    const array = requireNonNull(destination);
    checkSpan(offset, count, array.length);
    const { width } = this.type;
    const source = this.elementBytes(this.readAt(index, count), count);
    const target = bytesOf(memoryOf(array), offset * width, count * width);
    copyElements(source, target, width, this.isLittleEndian !== isNativeLittleEndian());
    return this;
  }

  /** Writes one element, an array or a range of it, or elements of another buffer. Too little room moves nothing. */
  put(value: In): this;
  put(index: int, value: In): this;
  put(source: A | ElementBuffer<E, A, In> | null): this;
  put(source: A | null, offset: int, length: int): this;
  put(index: int, source: A | null): this;
  put(index: int, source: A | ElementBuffer<E, A, In> | null, offset: int, length: int): this;
  put(first: unknown, second?: unknown, third?: int, fourth?: int): this {
    const isAbsolute = fourth !== undefined || (second !== undefined && third === undefined);
    const index = isAbsolute ? (first as int) : undefined;
    const source = isAbsolute ? second : first;
    if (isElement(source)) this.store(this.writeAt(index, 1), source as In);
    else if (source instanceof ElementBuffer) this.putBuffer(index, source, third, fourth);
    else if (isAbsolute) this.putArray(index, source as A, third, fourth);
    else this.putArray(index, source as A, second as int, third);
    return this;
  }

  private putArray(index: int | undefined, source: A | null, offset: int = 0, length?: int): void {
    const count = length ?? requireNonNull(source).length;
    this.checkWritable();
    if (index !== undefined) checkSpan(index, count, this.end);
    const array = requireNonNull(source);
    checkSpan(offset, count, array.length);
    const { width } = this.type;
    const start = this.writeAt(index, count);
    const bytes = bytesOf(memoryOf(array), offset * width, count * width);
    copyElements(bytes, this.elementBytes(start, count), width, this.isLittleEndian !== isNativeLittleEndian());
    if (!(array instanceof Float32Array || array instanceof Float64Array)) return;
    // The bits of a NaN in an array are the engine's choice, and `store` writes Java's.
    for (let at = start; at < start + count; at++) if (Number.isNaN(this.load(at))) this.store(at, NaN as In);
  }

  private putBuffer(index: int | undefined, source: ElementBuffer<E, A, In>, offset: int = 0, length: int = 0): void {
    this.checkWritableFirst();
    if (index === undefined) {
      if (source === this) throw new IllegalArgumentException("The source buffer is this buffer");
      length = source.remaining();
    } else {
      checkSpan(index, length, this.end);
      checkSpan(offset, length, source.end);
    }
    const target = this.elementBytes(this.writeAt(index, length), length);
    const bytes = source.elementBytes(index === undefined ? source.readAt(undefined, length) : offset, length);
    copyElements(bytes, target, this.type.width, this.isLittleEndian !== source.isLittleEndian);
  }

  /** Moves the remaining elements to the start, and makes the room after them available for writing. */
  compact(): this {
    this.checkWritable();
    const count = this.remaining();
    this.elementBytes(0, count).set(this.elementBytes(this.at, count));
    return this.clear().position(count);
  }

  /** Shares the remaining elements, or `length` of them from `index`. A `ByteBuffer`'s slice starts big-endian. */
  slice(): this;
  slice(index: int, length: int): this;
  slice(index: int = this.at, length: int = this.remaining()): this {
    checkSpan(index, length, this.end);
    return this.part(index, length, this.region.isReadOnly);
  }

  /** Shares all the elements, and has a cursor of its own. A `ByteBuffer`'s duplicate starts big-endian. */
  duplicate(): this {
    return this.twin(this.region.isReadOnly);
  }

  /** A duplicate that refuses every write, and still shows the writes of others. */
  asReadOnlyBuffer(): this {
    return this.twin(true);
  }

  private twin(isReadOnly: boolean): this {
    const twin = this.part(0, this.size, isReadOnly);
    twin.end = this.end;
    twin.at = this.at;
    twin.marked = this.marked;
    return twin;
  }

  isReadOnly(): boolean {
    return this.region.isReadOnly;
  }

  isDirect(): boolean {
    return this.region.isDirect;
  }

  hasArray(): boolean {
    return this.region.array !== null && !this.region.isReadOnly;
  }

  array(): A {
    if (this.region.array === null) throw new UnsupportedOperationException();
    this.checkWritable();
    return this.region.array as A;
  }

  arrayOffset(): int {
    return (this.view.byteOffset - memoryOf(this.array()).byteOffset) / this.type.width;
  }

  /** The order of the bytes within a value. A view keeps the order that its `ByteBuffer` had when it was made. */
  order(): ByteOrder {
    return this.isLittleEndian ? LITTLE_ENDIAN : BIG_ENDIAN;
  }

  /** Where the remaining elements of the two first differ, counted from their positions; -1 if they do not. */
  mismatch(that: ElementBuffer<E, A, In> | null): int {
    const other = requireNonNull(that);
    const shared = Math.min(this.remaining(), other.remaining());
    for (let i = 0; i < shared; i++) if (!this.areSame(this.load(this.at + i), other.load(other.at + i))) return i;
    return this.remaining() === other.remaining() ? -1 : shared;
  }

  /** Orders buffers by their remaining elements, as words are in a dictionary. */
  compareTo(that: ElementBuffer<E, A, In> | null): int {
    if (!(that instanceof this.type)) refuseComparison(this.type.prototype, that);
    const i = this.mismatch(that);
    if (i < 0 || i === this.remaining() || i === that.remaining()) return this.remaining() - that.remaining();
    return this.compareElements(this.load(this.at + i), that.load(that.at + i));
  }

  /** Whether the remaining elements are the same. Here NaN equals NaN, and `-0.0` equals `0.0`. */
  equals(other: unknown): boolean {
    return other instanceof this.type && this.remaining() === other.remaining() && this.mismatch(other) < 0;
  }

  /** Of the remaining elements, so it changes as the position moves. */
  hashCode(): int {
    let hash = 1;
    for (let i = this.end - 1; i >= this.at; i--) hash = (Math.imul(hash, 31) + this.hashElement(this.load(i))) | 0;
    return hash;
  }

  /** The cursor and not the contents, like `java.nio.HeapByteBuffer[pos=0 lim=4 cap=4]`. */
  override toString(): string {
    return `${classNameOf(this)}[pos=${this.at} lim=${this.end} cap=${this.size}]`;
  }
}
