import { allocate } from "../../primitives/arrays.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { type Bytes, checkSpan } from "../nio/buffers/ranges.js";
import type { Charset } from "../nio/charset/Charset.js";
import { decode, decodeWithHighByte } from "../nio/charset/coding.js";
import { grown } from "./bytes/growth.js";
import { OutputStream } from "./OutputStream.js";

/** Collects bytes in an array that grows. Closing it does nothing. */
export class ByteArrayOutputStream extends OutputStream {
  static override readonly className: string = "java.io.ByteArrayOutputStream";

  declare protected buf: Int8Array;
  declare protected count: int;

  /** `size` is only the room that it starts with. */
  constructor(size: int = 32) {
    super();
    if (size < 0) throw new IllegalArgumentException(`Negative initial size: ${size}`);
    this.buf = allocate(Int8Array, size);
    this.count = 0;
  }

  override write(byte: int): void;
  override write(bytes: Bytes | null): void;
  override write(bytes: Bytes | null, offset: int, length: int): void;
  override write(given: int | Bytes | null, offset?: int, length: int = 0): void {
    if (typeof given === "number") {
      if (this.count >= this.buf.length) this.buf = grown(this.buf, this.count + 1);
      this.buf[this.count++] = given;
      return;
    }
    if (offset === undefined) return super.write(given);
    const bytes = requireNonNull(given);
    checkSpan(offset, length, bytes.length);
    if (this.count + length > this.buf.length) this.buf = grown(this.buf, this.count + length);
    // For the few bytes of one number, a loop is faster than making a subarray.
    if (length > 16) this.buf.set(bytes.subarray(offset, offset + length), this.count);
    else for (let i = 0; i < length; i++) this.buf[this.count + i] = bytes[offset + i];
    this.count += length;
  }

  /** Writes the whole array. */
  writeBytes(bytes: Bytes | null): void {
    this.write(bytes, 0, requireNonNull(bytes).length);
  }

  /** Writes all that it has collected to `out`. */
  writeTo(out: OutputStream | null): void {
    requireNonNull(out).write(this.buf, 0, this.count);
  }

  /** Drops what it has collected. */
  reset(): void {
    this.count = 0;
  }

  /** A copy of what it has collected. */
  toByteArray(): Int8Array {
    return this.buf.slice(0, this.count);
  }

  /** How many bytes it has collected. */
  size(): int {
    return this.count;
  }

  /** The bytes as text, in UTF-8 unless told. A number is the high byte of every `char`. */
  override toString(charset?: Charset | string | int | null): string {
    if (typeof charset === "number") return decodeWithHighByte(this.buf, charset, 0, this.count);
    return decode(this.buf, 0, this.count, charset);
  }
}
