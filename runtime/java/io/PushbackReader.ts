import { allocate, checkIndex } from "../../primitives/arrays.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { copyElements } from "../util/arrays/copying.js";
import { FilterReader } from "./FilterReader.js";
import { IOException } from "./IOException.js";
import type { Reader } from "./Reader.js";
import { type Chars, checkOpen, skipCount, spanOf } from "./text/shared.js";

/** A reader that takes back characters, to give them again. */
export class PushbackReader extends FilterReader {
  static override readonly className: string = "java.io.PushbackReader";

  /** What was taken back fills it from the end down to `cursor`. */
  declare private returned: Chars;
  declare private cursor: int;

  /** `size` is how many characters it can hold. */
  constructor(source: Reader | null, size: int = 1) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.returned = allocate(Uint16Array, size);
    this.cursor = size;
  }

  override read(): int;
  override read(chars: Chars): int;
  override read(chars: Chars, offset: int, length: int): int;
  override read(chars?: Chars, offset?: int, length?: int): int {
    if (chars !== undefined && offset === undefined) return super.read(chars);
    const returned = checkOpen(this.returned);
    if (chars === undefined) return this.cursor < returned.length ? returned[this.cursor++] : super.read();
    const target = spanOf(chars, offset, length);
    const count = Math.min(target.length, this.heldCount());
    target.set(returned.subarray(this.cursor, (this.cursor += count)));
    if (count === target.length) return count;
    const more = super.read(chars, (offset as int) + count, target.length - count);
    return more === -1 ? count || -1 : count + more;
  }

  /** Makes a code unit, an array or a range of one the next to be read. Throws `IOException` if there is no room. */
  unread(unit: int): void;
  unread(chars: Chars): void;
  unread(chars: Chars, offset: int, length: int): void;
  unread(given: int | Chars, offset: int = 0, length?: int): void {
    const count = typeof given === "number" ? 1 : (length ?? requireNonNull(given).length);
    const returned = checkOpen(this.returned);
    if (count > this.cursor) throw new IOException("Pushback buffer overflow");
    this.cursor -= count;
    if (typeof given === "number") returned[checkIndex(this.cursor, returned.length)] = given;
    else copyElements(given, offset, returned, this.cursor, count);
  }

  override skip(n: Int64Like): Int64 {
    const wanted = skipCount(n, "skip value is negative");
    const count = Math.min(wanted, this.heldCount());
    this.cursor += count;
    const own = Int64.fromInt(count);
    return count > 0 && count === wanted ? own : own.add(super.skip(Int64.from(n).subtract(own)));
  }

  override ready(): boolean {
    return this.heldCount() > 0 || super.ready();
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(readAheadLimit: int): void;
  override mark(): void {
    this.refuseMark();
  }

  override reset(): void {
    this.refuseMark();
  }

  override close(): void {
    super.close();
    this.returned = null;
  }

  private heldCount(): int {
    return Math.max(checkOpen(this.returned).length - this.cursor, 0);
  }

  private refuseMark(): never {
    throw new IOException("mark/reset not supported");
  }
}
