import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { type Bytes, checkSpan } from "../nio/buffers/ranges.js";
import { grown } from "./bytes/growth.js";
import { EOFException } from "./EOFException.js";
import { IOException } from "./IOException.js";
import type { OutputStream } from "./OutputStream.js";

// How much the JDK asks for at a time, which a subclass sees.
const CHUNK = 16384;
const SKIP_CHUNK = 2048;

/** A stream that is at its end, and that throws once it is closed. */
export function nullInputStream(): InputStream {
  return new NullInputStream();
}

/**
 * A source of bytes. To implement it, override `read`, and pass calls that have arguments on to `super`: overloads
 * share one method here.
 */
export abstract class InputStream {
  static readonly className: string = "java.io.InputStream";
  static readonly nullInputStream = nullInputStream;

  /** Returns one byte, from 0 to 255, or else reads some into an array and returns their number. -1 is the end. */
  read(): int;
  read(bytes: Bytes | null): int;
  read(bytes: Bytes | null, offset: int, length: int): int;
  read(given?: Bytes | null, offset?: int, length: int = 0): int {
    if (given === undefined) throw new UnsupportedOperationException("An InputStream must implement read()");
    const bytes = requireNonNull(given);
    if (offset === undefined) return this.read(bytes, 0, bytes.length);
    checkSpan(offset, length, bytes.length);
    let count = 0;
    try {
      for (; count < length; count++) {
        const byte = this.read();
        if (byte === -1) return count === 0 ? -1 : count;
        bytes[offset + count] = byte;
      }
    } catch (error) {
      // After the first byte, a failure only ends this read.
      if (count === 0 || !(error instanceof IOException)) throw error;
    }
    return count;
  }

  /** All that is left. */
  readAllBytes(): Int8Array {
    return this.readNBytes(0x7fffffff);
  }

  /** Reads until it has `length` bytes or meets the end. Returns them, or their number if given an array. */
  readNBytes(length: int): Int8Array;
  readNBytes(bytes: Bytes | null, offset: int, length: int): int;
  readNBytes(first: int | Bytes | null, offset: int = 0, length: int = 0): Int8Array | int {
    if (typeof first === "number") return readUpTo(this, first);
    checkSpan(offset, length, requireNonNull(first).length);
    let total = 0;
    for (let count; total < length && (count = this.read(first, offset + total, length - total)) >= 0;) total += count;
    return total;
  }

  /** Drops up to `n` bytes, and returns how many. */
  skip(n: Int64Like | number | bigint): Int64 {
    const wanted = Math.max(Int64.from(n).toDouble(), 0);
    const scratch = new Int8Array(Math.min(wanted, SKIP_CHUNK));
    let total = 0;
    while (total < wanted) {
      const count = this.read(scratch, 0, Math.min(wanted - total, SKIP_CHUNK));
      if (count < 0) break;
      total += count;
    }
    return Int64.fromDouble(total);
  }

  /** Drops exactly `n` bytes, or throws `EOFException`. */
  skipNBytes(n: Int64Like | number | bigint): void {
    for (let left = Int64.from(n); left.greaterThan(Int64.ZERO);) {
      const skipped = this.skip(left);
      if (skipped.isNegative() || skipped.greaterThan(left)) throw new IOException("Unable to skip exactly");
      if (skipped.isZero() && this.read() === -1) throw new EOFException();
      left = left.subtract(skipped.isZero() ? Int64.ONE : skipped);
    }
  }

  /** How many bytes are sure to be there. */
  available(): int {
    return 0;
  }

  /** Releases what the stream holds. */
  close(): void {}

  /** Remembers the position for `reset`, if `markSupported()`. */
  mark(readLimit: int): void;
  mark(): void {}

  /** Goes back to the mark. */
  reset(): void {
    throw new IOException("mark/reset not supported");
  }

  /** Whether `mark` and `reset` work. */
  markSupported(): boolean {
    return false;
  }

  /** Writes all that is left to `out`, and returns the number of bytes. */
  transferTo(out: OutputStream | null): Int64 {
    const target = requireNonNull(out, "out");
    const chunk = new Int8Array(CHUNK);
    let total = 0;
    for (let count; (count = this.read(chunk, 0, CHUNK)) >= 0; total += count) target.write(chunk, 0, count);
    return Int64.fromDouble(total);
  }
}

/** Memory grows with what comes, and not with what is asked for. */
function readUpTo(stream: InputStream, length: int): Int8Array {
  if (length < 0) throw new IllegalArgumentException("len < 0");
  let bytes: Int8Array = new Int8Array(Math.min(length, CHUNK));
  let total = 0;
  do {
    if (total === bytes.length && total < length) bytes = grown(bytes, total + 1);
    const count = stream.read(bytes, total, Math.min(length, bytes.length, total + CHUNK) - total);
    if (count < 0) break;
    total += count;
  } while (total < length);
  return total === bytes.length ? bytes : bytes.slice(0, total);
}

class NullInputStream extends InputStream {
  static override readonly className: string = "java.io.InputStream$1";

  private isClosed: boolean = false;

  private checkOpen(): void {
    if (this.isClosed) throw new IOException("Stream closed");
  }

  override read(bytes?: Bytes | null, offset?: int, length?: int): int {
    if (bytes !== undefined) return super.read(bytes, offset as int, length as int);
    this.checkOpen();
    return -1;
  }

  override readNBytes(length: int): Int8Array;
  override readNBytes(bytes: Bytes | null, offset: int, length: int): int;
  override readNBytes(first: int | Bytes | null, offset?: int, length?: int): Int8Array | int {
    const result = super.readNBytes(first as Bytes, offset as int, length as int);
    this.checkOpen();
    return result;
  }

  override available(): int {
    this.checkOpen();
    return 0;
  }

  override skip(): Int64 {
    this.checkOpen();
    return Int64.ZERO;
  }

  override skipNBytes(n: Int64Like | number | bigint): void {
    this.checkOpen();
    super.skipNBytes(n);
  }

  override close(): void {
    this.isClosed = true;
  }
}
