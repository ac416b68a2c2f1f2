import type { Int64 } from "../../primitives/Int64.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { BufferedReader } from "./BufferedReader.js";
import { Reader } from "./Reader.js";
import { type Chars, checkOpen, skipCount } from "./text/shared.js";

import { LINE_FEED, RETURN } from "./text/ReadBuffer.js";

/** Counts the lines that it has read. Read one at a time, every line end comes as one line feed. */
export class LineNumberReader extends BufferedReader {
  static override readonly className: string = "java.io.LineNumberReader";

  private lineCount: int = 0;
  /** The end of the text ends such a line too. */
  private isInLine: boolean = false;
  private followsReturn: boolean = false;
  private atMark: [lineCount: int, followsReturn: boolean] = [0, false];

  /** How many lines have ended, counted from 0 or from what was set. */
  getLineNumber(): int {
    return this.lineCount;
  }

  /** Changes the count, not the position. */
  setLineNumber(lineNumber: int): void {
    this.lineCount = lineNumber;
  }

  override read(): int;
  override read(chars: Chars): int;
  override read(chars: Chars, offset: int, length: int): int;
  override read(chars?: Chars, offset?: int, length?: int): int {
    if (chars !== undefined && offset === undefined) return super.read(chars);
    if (chars === undefined) {
      let unit = super.read();
      if (this.followsReturn && unit === LINE_FEED) unit = super.read();
      this.followsReturn = false;
      this.countUnit(unit);
      return unit === RETURN ? LINE_FEED : unit;
    }
    const count = super.read(chars, offset as int, length as int);
    if (count === -1) this.countUnit(-1);
    for (let i = 0; i < count; i++) this.countUnit((chars as Uint16Array)[(offset as int) + i]);
    return count;
  }

  override readLine(): string | null {
    checkOpen(this.readAhead).dropsLineFeed ||= this.followsReturn;
    const line = super.readLine();
    if (line !== null || this.isInLine) this.lineCount = (this.lineCount + 1) | 0;
    this.isInLine = this.followsReturn = false;
    return line;
  }

  /** Counts the lines that it skips. */
  override skip(n: Int64Like): Int64 {
    skipCount(n, "skip() value is negative");
    const skipped = Reader.prototype.skip.call(this, n);
    this.isInLine &&= skipped.isZero();
    return skipped;
  }

  /** `reset` restores the count too. */
  override mark(readAheadLimit: int): void {
    super.mark(this.followsReturn ? (readAheadLimit + 1) | 0 : readAheadLimit);
    this.atMark = [this.lineCount, this.followsReturn];
  }

  override reset(): void {
    super.reset();
    [this.lineCount, this.followsReturn] = this.atMark;
  }

  private countUnit(unit: int): void {
    const endsLine = unit === -1 ? this.isInLine : unit === RETURN || (unit === LINE_FEED && !this.followsReturn);
    if (endsLine) this.lineCount = (this.lineCount + 1) | 0;
    if (unit !== -1) this.followsReturn = unit === RETURN;
    this.isInLine = unit !== -1 && unit !== RETURN && unit !== LINE_FEED;
  }
}
