import { doubleToLongBitsHigh, doubleToLongBitsLow, floatToIntBits } from "../../primitives/canonicalBits.js";
import { INT_MAX } from "../../primitives/int.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { double, float, int, Int64Like } from "../../primitives/types.js";
import type { Bytes } from "../nio/buffers/ranges.js";
import { encodeModified } from "./bytes/modifiedUtf8.js";
import type { DataOutput } from "./DataOutput.js";
import { FilterOutputStream } from "./FilterOutputStream.js";
import type { OutputStream } from "./OutputStream.js";

/** Writes big-endian values to another stream. */
export class DataOutputStream extends FilterOutputStream implements DataOutput {
  static override readonly className: string = "java.io.DataOutputStream";
  static readonly interfaces: readonly string[] = ["java.io.DataOutput"];

  declare protected written: int;
  declare private readonly valueBytes: Int8Array;

  constructor(target: OutputStream | null) {
    super(target);
    this.written = 0;
    this.valueBytes = new Int8Array(8);
  }

  private countWritten(count: int): void {
    this.written = Math.min(this.written + count, INT_MAX);
  }

  /** Writes the low `size` bytes of a 64-bit value, in one call. */
  private writeValue(size: int, low: int, high: int, counted: int = size): void {
    const bytes = this.valueBytes;
    for (let i = 0; i < size; i++) bytes[size - 1 - i] = (i < 4 ? low : high) >> (8 * i);
    requireNonNull(this.out).write(bytes, 0, size);
    this.countWritten(counted);
  }

  override write(byte: int): void;
  override write(bytes: Bytes | null): void;
  override write(bytes: Bytes | null, offset: int, length: int): void;
  override write(given: int | Bytes | null, offset?: int, length: int = 0): void {
    if (typeof given === "number") return this.writeByte(given);
    if (offset === undefined) return super.write(given);
    requireNonNull(this.out).write(given, offset, length);
    this.countWritten(length);
  }

  /** One byte, 1 or 0. */
  writeBoolean(value: boolean): void {
    this.writeByte(value ? 1 : 0);
  }

  /** The low eight bits. */
  writeByte(value: int): void {
    requireNonNull(this.out).write(value);
    this.countWritten(1);
  }

  /** The low sixteen bits. */
  writeShort(value: int): void {
    this.writeValue(2, value, 0);
  }

  /** The low sixteen bits. */
  writeChar(value: int): void {
    this.writeValue(2, value, 0);
  }

  /** Four bytes. */
  writeInt(value: int): void {
    this.writeValue(4, value, 0);
  }

  /** Eight bytes. */
  writeLong(value: Int64Like | number | bigint): void {
    const { low, high } = Int64.from(value);
    this.writeValue(8, low, high);
  }

  /** Four bytes. Every NaN has the bits of `Float.NaN`. */
  writeFloat(value: float): void {
    this.writeValue(4, floatToIntBits(value), 0);
  }

  /** Eight bytes. Every NaN has the bits of `Double.NaN`. */
  writeDouble(value: double): void {
    this.writeValue(8, doubleToLongBitsLow(value), doubleToLongBitsHigh(value));
  }

  /** The low byte of each `char`. */
  writeBytes(text: string | null): void {
    text = requireNonNull(text);
    for (let i = 0; i < text.length; i++) requireNonNull(this.out).write((text.charCodeAt(i) << 24) >> 24);
    this.countWritten(text.length);
  }

  /** Two bytes for each `char`. */
  writeChars(text: string | null): void {
    text = requireNonNull(text);
    for (let i = 0; i < text.length; i++) this.writeValue(2, text.charCodeAt(i), 0, 0);
    this.countWritten(2 * text.length);
  }

  /** A 16-bit length, and the text in Java's modified UTF-8, which may take up to 65,535 bytes. */
  writeUTF(text: string | null): void {
    const bytes = encodeModified(requireNonNull(text));
    this.write(bytes, 0, bytes.length);
  }

  /** How many bytes it has written. The count stops at `Integer.MAX_VALUE`. */
  size(): int {
    return this.written;
  }
}
