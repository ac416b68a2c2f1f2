import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { copyUnits } from "../lang/strings/conversions.js";
import { Reader } from "./Reader.js";
import { type Chars, checkOpen, skipCount, spanOf } from "./text/shared.js";

/** Reads a string. */
export class StringReader extends Reader {
  static override readonly className: string = "java.io.StringReader";

  declare private content: string | null;
  declare private cursor: int;
  declare private marked: int;

  constructor(text: string | null) {
    super();
    this.content = requireNonNull(text);
    this.cursor = this.marked = 0;
  }

  override read(): int;
  override read(chars: Chars): int;
  override read(chars: Chars, offset: int, length: int): int;
  override read(chars?: Chars, offset?: int, length?: int): int {
    if (chars !== undefined && offset === undefined) return super.read(chars);
    const text = checkOpen(this.content);
    if (chars === undefined) return this.cursor < text.length ? text.charCodeAt(this.cursor++) : -1;
    const target = spanOf(chars, offset, length);
    const count = Math.min(target.length, text.length - this.cursor);
    copyUnits(text, this.cursor, (this.cursor += count), target, 0);
    return count === 0 && target.length > 0 ? -1 : count;
  }

  /** A negative count goes back, unless the reader is at its end. */
  override skip(n: Int64Like): Int64 {
    const left = checkOpen(this.content).length - this.cursor;
    const count = left === 0 ? 0 : Math.max(Math.min(skipCount(n), left), -this.cursor) | 0;
    this.cursor += count;
    return Int64.fromInt(count);
  }

  override ready(): boolean {
    checkOpen(this.content);
    return true;
  }

  override markSupported(): boolean {
    return true;
  }

  /** The mark holds however far the reader goes. */
  override mark(readAheadLimit: int): void {
    if (readAheadLimit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    checkOpen(this.content);
    this.marked = this.cursor;
  }

  /** Without a mark, goes back to the start. */
  override reset(): void {
    checkOpen(this.content);
    this.cursor = this.marked;
  }

  override close(): void {
    this.content = null;
  }
}
