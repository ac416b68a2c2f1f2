import type { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import type { Bytes } from "../../nio/buffers/ranges.js";
import type { ByteBuffer } from "../../nio/ByteBuffer.js";

const CHUNK = 4096;

/** Hands over the remaining bytes of a buffer, and moves it to its limit. */
export function drainBuffer(buffer: ByteBuffer, take: (bytes: Int8Array, offset: int, length: int) => void): void {
  if (!buffer.hasRemaining()) return;
  if (buffer.hasArray()) {
    take(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
    buffer.position(buffer.limit());
    return;
  }
  const chunk = new Int8Array(Math.min(buffer.remaining(), CHUNK));
  for (let count; (count = Math.min(buffer.remaining(), CHUNK)) > 0; take(chunk, 0, count)) buffer.get(chunk, 0, count);
}

/**
 * A running check value of some bytes. To implement it, override `update` for a number and for a range, and pass the
 * other calls on to `super`: overloads share one method here.
 */
export abstract class Checksum {
  static readonly className: string = "java.util.zip.Checksum";

  /** Takes in the low eight bits of a number, an array or a range of one, or the remaining bytes of a buffer. */
  update(byte: int): void;
  update(bytes: Bytes | ByteBuffer | null): void;
  update(bytes: Bytes | null, offset: int, length: int): void;
  update(given: int | Bytes | ByteBuffer | null, offset?: int): void {
    if (typeof given === "number" || offset !== undefined) {
      throw new UnsupportedOperationException("A Checksum must implement update(int) and update(byte[], int, int)");
    }
    const source = requireNonNull(given);
    if (ArrayBuffer.isView(source)) this.update(source, 0, source.length);
    else drainBuffer(source, (bytes, from, length) => this.update(bytes, from, length));
  }

  /** The value of all that it has taken in. */
  abstract getValue(): Int64;

  /** Starts anew. */
  abstract reset(): void;
}
