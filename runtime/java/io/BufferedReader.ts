import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { Reader } from "./Reader.js";
import { type Chars, checkOpen, skipCount, spanOf } from "./text/shared.js";

import { ReadBuffer } from "./text/ReadBuffer.js";

/** Reads another reader in large pieces, and by lines. */
export class BufferedReader extends Reader {
  static override readonly className: string = "java.io.BufferedReader";

  /** Null once it is closed. */
  declare protected readAhead: ReadBuffer | null;

  constructor(source: Reader | null, size: int = 8192) {
    super(requireNonNull(source));
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.readAhead = new ReadBuffer(source as Reader, size);
  }

  override read(): int;
  override read(chars: Chars): int;
  override read(chars: Chars, offset: int, length: int): int;
  override read(chars?: Chars, offset?: int, length?: int): int {
    if (chars !== undefined && offset === undefined) return super.read(chars);
    const buffer = checkOpen(this.readAhead);
    if (chars === undefined) return buffer.readOne();
    const wanted = spanOf(chars, offset, length).length;
    let total = 0;
    while (total < wanted && (total === 0 || buffer.source.ready())) {
      const count = buffer.readSome(chars as Uint16Array, (offset as int) + total, wanted - total);
      if (count <= 0) return total || count;
      total += count;
    }
    return total;
  }

  /** The next line without its end, which is "\n", "\r" or "\r\n". Null at the end of the text. */
  readLine(): string | null {
    return checkOpen(this.readAhead).readLine();
  }

  override skip(n: Int64Like): Int64 {
    const wanted = skipCount(n, "skip value is negative");
    return Int64.fromDouble(checkOpen(this.readAhead).skip(wanted));
  }

  override ready(): boolean {
    return checkOpen(this.readAhead).isReady();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readAheadLimit: int): void {
    if (readAheadLimit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    checkOpen(this.readAhead).mark(readAheadLimit);
  }

  override reset(): void {
    checkOpen(this.readAhead).reset();
  }

  /** Closes the other reader too. */
  override close(): void {
    const buffer = this.readAhead;
    this.readAhead = null;
    buffer?.source.close();
  }
}
