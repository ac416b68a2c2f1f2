import { allocate } from "../../primitives/arrays.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { checkRange } from "../lang/strings/bounds.js";
import { copyUnits, unitsToString } from "../lang/strings/conversions.js";
import { type Chars, spanOf } from "./text/shared.js";
import { Writer } from "./Writer.js";

/** Collects what is written, in an array that grows. */
export class CharArrayWriter extends Writer {
  static override readonly className: string = "java.io.CharArrayWriter";

  declare protected buf: Uint16Array;
  declare protected count: int;

  constructor(initialSize: int = 32) {
    super();
    if (initialSize < 0) throw new IllegalArgumentException(`Negative initial size: ${initialSize}`);
    this.buf = allocate(Uint16Array, initialSize);
    this.count = 0;
  }

  override write(unit: int): void;
  override write(text: string | Chars): void;
  override write(text: string | Chars, offset: int, length: int): void;
  override write(given: int | string | Chars, offset?: int, length: int = 0): void {
    if (typeof given !== "number" && offset === undefined) return super.write(given);
    if (typeof given === "number") {
      this.reserve(1)[this.count++] = given;
      return;
    }
    const start = offset as int;
    if (typeof given === "string") {
      checkRange(start, (start + length) | 0, given.length);
      copyUnits(given, start, start + length, this.reserve(length), this.count);
    } else {
      const chars = spanOf(given, start, length);
      this.reserve(length).set(chars, this.count);
    }
    this.count += length;
  }

  /** Writes all that it holds to another writer. */
  writeTo(out: Writer | null): void {
    requireNonNull(out).write(this.buf, 0, this.count);
  }

  /** Forgets what was written. */
  reset(): void {
    this.count = 0;
  }

  /** How many characters it holds. */
  size(): int {
    return this.count;
  }

  /** A copy of what it holds. */
  toCharArray(): Uint16Array {
    return this.buf.slice(0, this.count);
  }

  /** Does nothing. */
  override flush(): void {}

  /** Does nothing: the writer can still be used. */
  override close(): void {}

  /** All that it holds. */
  override toString(): string {
    return unitsToString(this.buf, 0, this.count);
  }

  private reserve(more: int): Uint16Array {
    if (this.count + more > this.buf.length) {
      const larger = allocate(Uint16Array, Math.max(2 * this.buf.length, this.count + more));
      larger.set(this.buf);
      this.buf = larger;
    }
    return this.buf;
  }
}
