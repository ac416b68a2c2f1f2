import { checkIndex } from "../../primitives/arrays.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { type Bytes, checkSpan, signed } from "../nio/buffers/ranges.js";
import { InputStream } from "./InputStream.js";
import type { OutputStream } from "./OutputStream.js";

/** The most that `transferTo` writes in one call. */
const TRANSFER_CHUNK = 0x20000;

/** Reads from an array, which it does not copy. Closing it does nothing. */
export class ByteArrayInputStream extends InputStream {
  static override readonly className: string = "java.io.ByteArrayInputStream";

  declare protected buf: Int8Array;
  declare protected pos: int;
  /** Java's field `mark`. */
  declare protected markedPos: int;
  declare protected count: int;

  /** A range that passes the end of the array stops there. */
  constructor(bytes: Bytes | null);
  constructor(bytes: Bytes | null, offset: int, length: int);
  constructor(bytes: Bytes | null, offset: int = 0, length?: int) {
    super();
    this.buf = signed(requireNonNull(bytes));
    this.pos = this.markedPos = offset;
    this.count = Math.min((offset + (length ?? this.buf.length)) | 0, this.buf.length);
  }

  /** As in Java, the constructor takes a negative offset, and reading then fails. */
  private takeBytes(count: int): Int8Array {
    const { buf, pos } = this;
    if (pos < 0) {
      throw new ArrayIndexOutOfBoundsException(`arraycopy: source index ${pos} out of bounds for byte[${buf.length}]`);
    }
    return buf.subarray(pos, (this.pos += count));
  }

  override read(): int;
  override read(bytes: Bytes | null): int;
  override read(bytes: Bytes | null, offset: int, length: int): int;
  override read(given?: Bytes | null, offset?: int, length: int = 0): int {
    if (given === undefined)
      return this.pos < this.count ? this.buf[checkIndex(this.pos++, this.buf.length)] & 0xff : -1;
    if (offset === undefined) return super.read(given);
    const bytes = requireNonNull(given);
    checkSpan(offset, length, bytes.length);
    if (this.pos >= this.count) return -1;
    const count = Math.min(length, this.count - this.pos);
    if (count > 0) bytes.set(this.takeBytes(count), offset);
    return count;
  }

  override readAllBytes(): Int8Array {
    if (this.pos > this.count) throw new IllegalArgumentException(`${this.pos} > ${this.count}`);
    return this.takeBytes(this.count - this.pos).slice();
  }

  override readNBytes(length: int): Int8Array;
  override readNBytes(bytes: Bytes | null, offset: int, length: int): int;
  override readNBytes(first: int | Bytes | null, offset: int = 0, length: int = 0): Int8Array | int {
    return typeof first === "number" ? super.readNBytes(first) : Math.max(this.read(first, offset, length), 0);
  }

  override transferTo(out: OutputStream | null): Int64 {
    const total = (this.count - this.pos) | 0;
    while (this.pos < this.count) {
      const count = Math.min(this.count - this.pos, TRANSFER_CHUNK);
      // A copy, so that the target cannot change the array.
      const chunk = this.takeBytes(count).slice();
      this.pos -= count;
      requireNonNull(out).write(chunk, 0, count);
      this.pos += count;
    }
    return Int64.fromInt(total);
  }

  override skip(n: Int64Like | number | bigint): Int64 {
    const wanted = Int64.from(n).toDouble();
    const left = (this.count - this.pos) | 0;
    const count = wanted < left ? Math.max(wanted, 0) : left;
    this.pos = (this.pos + count) | 0;
    return Int64.fromInt(count);
  }

  override available(): int {
    return (this.count - this.pos) | 0;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void;
  override mark(): void {
    this.markedPos = this.pos;
  }

  /** Goes back to the mark, which at first is the start. */
  override reset(): void {
    this.pos = this.markedPos;
  }
}
