import { allocate } from "../../../primitives/arrays.js";
import type { char, int } from "../../../primitives/types.js";
import { unitsToString } from "../../lang/strings/conversions.js";
import { IOException } from "../IOException.js";
import type { Reader } from "../Reader.js";

export const LINE_FEED: char = 10;
export const RETURN: char = 13;

const UNMARKED = -1;
const LAPSED = -2;

/** What a `BufferedReader` has read ahead. A mark lapses only when the buffer is refilled, as programs can see. */
export class ReadBuffer {
  /** The last line ended in a carriage return, so a line feed that comes next is part of that end. */
  dropsLineFeed: boolean = false;
  private chars: Uint16Array;
  private next: int = 0;
  private end: int = 0;
  private marked: int = UNMARKED;
  private markLimit: int = 0;
  private dropsAtMark: boolean = false;

  constructor(
    readonly source: Reader,
    size: int,
  ) {
    this.chars = allocate(Uint16Array, size);
  }

  /** Whether there is a character to take, after a refill if one is needed. */
  private hasNext(): boolean {
    if (this.next < this.end) return true;
    if (this.marked >= 0 && this.next - this.marked >= this.markLimit) this.marked = LAPSED;
    let kept = 0;
    if (this.marked >= 0) {
      const sinceMark = this.chars.subarray(this.marked, this.next);
      if (this.markLimit > this.chars.length) this.chars = allocate(Uint16Array, this.markLimit);
      this.chars.set(sinceMark);
      this.next = this.end = kept = sinceMark.length;
      this.marked = 0;
    }
    let count = 0;
    while (count === 0) count = this.source.read(this.chars, kept, this.chars.length - kept);
    if (count > 0) [this.next, this.end] = [kept, kept + count];
    return count > 0;
  }

  /** As `hasNext`, past a line feed that is to be dropped. */
  private hasNextToGive(): boolean {
    if (!this.hasNext()) return false;
    if (!this.dropsLineFeed) return true;
    this.dropsLineFeed = false;
    if (this.chars[this.next] === LINE_FEED) this.next++;
    return this.hasNext();
  }

  readOne(): int {
    return this.hasNextToGive() ? this.chars[this.next++] : -1;
  }

  /** Asks the source at most once. A request as large as the buffer passes it by. */
  readSome(target: Uint16Array, offset: int, length: int): int {
    const isIdle = this.next >= this.end && this.marked < 0 && !this.dropsLineFeed;
    if (isIdle && length >= this.chars.length) return this.source.read(target, offset, length);
    if (!this.hasNextToGive()) return -1;
    const count = Math.min(length, this.end - this.next);
    target.set(this.chars.subarray(this.next, (this.next += count)), offset);
    return count;
  }

  readLine(): string | null {
    let line = "";
    while (this.hasNextToGive()) {
      const { chars, next, end } = this;
      let at = next;
      while (at < end && chars[at] !== LINE_FEED && chars[at] !== RETURN) at++;
      line += unitsToString(chars, next, at);
      this.next = Math.min(at + 1, end);
      if (at < end) {
        this.dropsLineFeed = chars[at] === RETURN;
        return line;
      }
    }
    return line === "" ? null : line;
  }

  skip(wanted: number): number {
    let total = 0;
    while (total < wanted && this.hasNextToGive()) {
      const count = Math.min(wanted - total, this.end - this.next);
      this.next += count;
      total += count;
    }
    return total;
  }

  isReady(): boolean {
    if (this.dropsLineFeed && (this.next < this.end || this.source.ready()) && this.hasNext()) {
      if (this.chars[this.next] === LINE_FEED) this.next++;
      this.dropsLineFeed = false;
    }
    return this.next < this.end || this.source.ready();
  }

  mark(limit: int): void {
    [this.marked, this.markLimit, this.dropsAtMark] = [this.next, limit, this.dropsLineFeed];
  }

  reset(): void {
    if (this.marked < 0) throw new IOException(this.marked === LAPSED ? "Mark invalid" : "Stream not marked");
    [this.next, this.dropsLineFeed] = [this.marked, this.dropsAtMark];
  }
}
