import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { Reader } from "./Reader.js";
import { type Chars, checkOpen, skipCount, spanOf } from "./text/shared.js";

/** Reads an array, or a range of one, without copying it. */
export class CharArrayReader extends Reader {
  static override readonly className: string = "java.io.CharArrayReader";

  declare protected buf: Chars;
  declare protected pos: int;
  declare protected markedPos: int;
  declare protected count: int;

  /** The range may reach past the array's end. */
  constructor(chars: Chars, offset: int = 0, length: int = requireNonNull(chars).length) {
    super();
    if (offset < 0 || offset > requireNonNull(chars).length || length < 0 || offset + length > 0x7fffffff) {
      throw new IllegalArgumentException();
    }
    this.buf = chars;
    this.pos = this.markedPos = offset;
    this.count = Math.min(offset + length, requireNonNull(chars).length);
  }

  override read(): int;
  override read(chars: Chars): int;
  override read(chars: Chars, offset: int, length: int): int;
  override read(chars?: Chars, offset?: int, length?: int): int {
    if (chars !== undefined && offset === undefined) return super.read(chars);
    const source = checkOpen(this.buf);
    if (chars === undefined) return this.pos < this.count ? source[this.pos++] : -1;
    const target = spanOf(chars, offset, length);
    const count = Math.min(target.length, this.count - this.pos);
    target.set(source.subarray(this.pos, (this.pos += count)));
    return count === 0 && target.length > 0 ? -1 : count;
  }

  /** A negative count skips nothing. */
  override skip(n: Int64Like): Int64 {
    checkOpen(this.buf);
    const count = Math.max(Math.min(skipCount(n), this.count - this.pos), 0);
    this.pos += count;
    return Int64.fromInt(count);
  }

  /** False at the end. */
  override ready(): boolean {
    checkOpen(this.buf);
    return this.pos < this.count;
  }

  override markSupported(): boolean {
    return true;
  }

  /** The mark holds however far the reader goes. */
  override mark(readAheadLimit: int): void;
  override mark(): void {
    checkOpen(this.buf);
    this.markedPos = this.pos;
  }

  /** Without a mark, goes back to the start. */
  override reset(): void {
    checkOpen(this.buf);
    this.pos = this.markedPos;
  }

  override close(): void {
    this.buf = null;
  }
}
