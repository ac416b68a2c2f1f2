import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { byte, char, double, float, int, Int64Like, short } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { ElementBuffer } from "./buffers/ElementBuffer.js";
import { storeDouble, storeFloat } from "./buffers/floatingPoint.js";
import { loadLong, storeLong } from "./buffers/longs.js";
import { type Bytes, signed } from "./buffers/ranges.js";
import { allocateElements, bufferOver, type BufferType, type Region, viewOf, wrapArray } from "./buffers/regions.js";
import { BIG_ENDIAN, type ByteOrder } from "./ByteOrder.js";
import { CharBuffer } from "./CharBuffer.js";
import { DoubleBuffer } from "./DoubleBuffer.js";
import { FloatBuffer } from "./FloatBuffer.js";
import { IntBuffer } from "./IntBuffer.js";
import { LongBuffer } from "./LongBuffer.js";
import { ShortBuffer } from "./ShortBuffer.js";

type LongValue = Int64Like | number | bigint;

/** A buffer of zeros. */
export function allocate(capacity: int): ByteBuffer {
  return wrap(allocateElements(Int8Array, capacity));
}

/** A buffer of zeros that has no `array()`. It is no faster than another. */
export function allocateDirect(capacity: int): ByteBuffer {
  const view = viewOf(allocateElements(Int8Array, capacity));
  return bufferOver(ByteBuffer, { view, isLittleEndian: false, array: null, isReadOnly: false, isDirect: true });
}

/** A buffer over the whole array, with no copy. `offset` and `length` set its position and limit. */
export function wrap(array: Bytes | null, offset?: int, length?: int): ByteBuffer {
  return wrapArray(ByteBuffer, signed(requireNonNull(array)), offset, length);
}

/**
 * A buffer of bytes that reads and writes every primitive type, big-endian unless `order` says otherwise. An index
 * always counts bytes. A method that is given none works at the position, and advances it.
 */
export class ByteBuffer extends ElementBuffer<byte, Bytes> {
  static override readonly className: string = "java.nio.ByteBuffer";
  /** The bytes in an element. */
  static readonly width: int = 1;
  static readonly allocate = allocate;
  static readonly allocateDirect = allocateDirect;
  static readonly wrap = wrap;

  /** Not for users, who call `allocate` or `wrap`. */
  constructor(region: Region) {
    super(ByteBuffer, region);
  }

  protected load(index: int): byte {
    return this.view.getInt8(index);
  }

  protected store(index: int, value: byte): void {
    this.view.setInt8(index, value);
  }

  /** The array that holds the bytes. For a wrapped `Uint8Array`, it is an `Int8Array` over the same memory. */
  override array(): Int8Array {
    return super.array() as Int8Array;
  }

  /** Gets or sets the order of the bytes within a wider value. */
  override order(): ByteOrder;
  override order(order: ByteOrder | null): this;
  override order(order?: ByteOrder | null): ByteOrder | this {
    if (order === undefined) return super.order();
    this.isLittleEndian = order !== BIG_ENDIAN;
    return this;
  }

  /** How far the byte at `index` lies past a multiple of `unitSize`, a power of two. Only direct memory is aligned. */
  alignmentOffset(index: int, unitSize: int): int {
    if (index < 0) throw new IllegalArgumentException(`Index less than zero: ${index}`);
    if (unitSize < 1 || (unitSize & (unitSize - 1)) !== 0) {
      throw new IllegalArgumentException(`Unit size not a power of two: ${unitSize}`);
    }
    if (unitSize > 1 && !this.isDirect()) {
      throw new UnsupportedOperationException(`Unit size unsupported for non-direct buffers: ${unitSize}`);
    }
    return (this.view.byteOffset + index) & (unitSize - 1);
  }

  /** The largest slice of the remaining bytes that starts and ends at multiples of `unitSize`. */
  alignedSlice(unitSize: int): ByteBuffer {
    const start = this.at + (-this.alignmentOffset(this.at, unitSize) & (unitSize - 1));
    const end = this.end - this.alignmentOffset(this.end, unitSize);
    return start > this.end || end < this.at ? this.slice(this.at, 0) : this.slice(start, end - start);
  }

  private viewAs<B>(type: BufferType<B>): B {
    const view = viewOf(this.view, this.at, this.remaining() & -type.width);
    return bufferOver(type, { ...this.region, view, isLittleEndian: this.isLittleEndian, array: null });
  }

  /** Reads two bytes as a `char`. */
  getChar(index?: int): char {
    return this.view.getUint16(this.readAt(index, 2), this.isLittleEndian);
  }

  /** Writes a `char` as two bytes. */
  putChar(value: char): this;
  putChar(index: int, value: char): this;
  putChar(first: char, second?: char): this {
    this.view.setUint16(
      this.writeAt(second === undefined ? undefined : first, 2),
      second ?? first,
      this.isLittleEndian,
    );
    return this;
  }

  /** The remaining bytes as `char`s, in the present order. */
  asCharBuffer(): CharBuffer {
    return this.viewAs(CharBuffer);
  }

  /** Reads two bytes as a `short`. */
  getShort(index?: int): short {
    return this.view.getInt16(this.readAt(index, 2), this.isLittleEndian);
  }

  /** Writes a `short` as two bytes. */
  putShort(value: short): this;
  putShort(index: int, value: short): this;
  putShort(first: short, second?: short): this {
    this.view.setInt16(this.writeAt(second === undefined ? undefined : first, 2), second ?? first, this.isLittleEndian);
    return this;
  }

  /** The remaining bytes as `short`s, in the present order. */
  asShortBuffer(): ShortBuffer {
    return this.viewAs(ShortBuffer);
  }

  /** Reads four bytes as an `int`. */
  getInt(index?: int): int {
    return this.view.getInt32(this.readAt(index, 4), this.isLittleEndian);
  }

  /** Writes an `int` as four bytes. */
  putInt(value: int): this;
  putInt(index: int, value: int): this;
  putInt(first: int, second?: int): this {
    this.view.setInt32(this.writeAt(second === undefined ? undefined : first, 4), second ?? first, this.isLittleEndian);
    return this;
  }

  /** The remaining bytes as `int`s, in the present order. */
  asIntBuffer(): IntBuffer {
    return this.viewAs(IntBuffer);
  }

  /** Reads eight bytes as a `long`. */
  getLong(index?: int): Int64 {
    return loadLong(this.view, this.readAt(index, 8), this.isLittleEndian);
  }

  /** Writes a `long` as eight bytes. */
  putLong(value: LongValue): this;
  putLong(index: int, value: LongValue): this;
  putLong(first: LongValue, second?: LongValue): this {
    const value = Int64.from(second ?? first);
    storeLong(
      this.view,
      this.writeAt(second === undefined ? undefined : (first as int), 8),
      value,
      this.isLittleEndian,
    );
    return this;
  }

  /** The remaining bytes as `long`s, in the present order. */
  asLongBuffer(): LongBuffer {
    return this.viewAs(LongBuffer);
  }

  /** Reads four bytes as a `float`. */
  getFloat(index?: int): float {
    return this.view.getFloat32(this.readAt(index, 4), this.isLittleEndian);
  }

  /** Writes a `float` as four bytes. Every NaN has the bits of `Float.NaN`. */
  putFloat(value: float): this;
  putFloat(index: int, value: float): this;
  putFloat(first: float, second?: float): this {
    storeFloat(
      this.view,
      this.writeAt(second === undefined ? undefined : first, 4),
      second ?? first,
      this.isLittleEndian,
    );
    return this;
  }

  /** The remaining bytes as `float`s, in the present order. */
  asFloatBuffer(): FloatBuffer {
    return this.viewAs(FloatBuffer);
  }

  /** Reads eight bytes as a `double`. */
  getDouble(index?: int): double {
    return this.view.getFloat64(this.readAt(index, 8), this.isLittleEndian);
  }

  /** Writes a `double` as eight bytes. Every NaN has the bits of `Double.NaN`. */
  putDouble(value: double): this;
  putDouble(index: int, value: double): this;
  putDouble(first: double, second?: double): this {
    storeDouble(
      this.view,
      this.writeAt(second === undefined ? undefined : first, 8),
      second ?? first,
      this.isLittleEndian,
    );
    return this;
  }

  /** The remaining bytes as `double`s, in the present order. */
  asDoubleBuffer(): DoubleBuffer {
    return this.viewAs(DoubleBuffer);
  }
}
