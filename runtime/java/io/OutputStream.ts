import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { type Bytes, checkSpan, signed } from "../nio/buffers/ranges.js";
import { IOException } from "./IOException.js";

/** A stream that drops what it is given, and that throws once it is closed. */
export function nullOutputStream(): OutputStream {
  return new NullOutputStream();
}

/**
 * A target for bytes. To implement it, override `write`, and pass calls that have an array on to `super`: overloads
 * share one method here.
 */
export abstract class OutputStream {
  static readonly className: string = "java.io.OutputStream";
  static readonly nullOutputStream = nullOutputStream;

  /** Writes the low eight bits of a number, or an array, or a range of one. */
  write(byte: int): void;
  write(bytes: Bytes | null): void;
  write(bytes: Bytes | null, offset: int, length: int): void;
  write(given: int | Bytes | null, offset?: int, length: int = 0): void {
    if (typeof given === "number") throw new UnsupportedOperationException("An OutputStream must implement write(int)");
    const bytes = signed(requireNonNull(given));
    if (offset === undefined) return this.write(bytes, 0, bytes.length);
    checkSpan(offset, length, bytes.length);
    for (let at = offset; at < offset + length; at++) this.write(bytes[at]);
  }

  /** Passes on whatever is held back. */
  flush(): void {}

  /** Releases what the stream holds. */
  close(): void {}
}

class NullOutputStream extends OutputStream {
  static override readonly className: string = "java.io.OutputStream$1";

  private isClosed: boolean = false;

  override write(given: int | Bytes | null, offset?: int, length: int = 0): void {
    if (typeof given !== "number") checkSpan(offset ?? 0, length, requireNonNull(given).length);
    if (this.isClosed) throw new IOException("Stream closed");
  }

  override close(): void {
    this.isClosed = true;
  }
}
