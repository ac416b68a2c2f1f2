import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { MAX_CHAR } from "../lang/strings/codePoints.js";
import { Enumeration } from "./Enumeration.js";
import { NoSuchElementException } from "./NoSuchElementException.js";

/** Splits a text at any of some characters. Unlike `split`, it gives no empty parts. */
export class StringTokenizer extends Enumeration<string> {
  static override readonly className: string = "java.util.StringTokenizer";

  declare private readonly content: string;
  declare private separators: string | null;
  declare private readonly givesSeparators: boolean;
  declare private cursor: int;

  /** With `returnDelimiters`, each delimiter is a token too. */
  constructor(text: string | null, delimiters: string | null = " \t\n\r\f", returnDelimiters: boolean = false) {
    super();
    this.content = requireNonNull(text);
    this.separators = delimiters;
    this.givesSeparators = returnDelimiters;
    this.cursor = 0;
  }

  /** Whether `nextToken` would give one. */
  hasMoreTokens(): boolean {
    return this.startOfToken(this.cursor) < this.content.length;
  }

  /** Throws `NoSuchElementException` at the end. Delimiters that are given hold from here on. */
  nextToken(delimiters?: string | null): string {
    if (delimiters !== undefined) {
      this.separators = delimiters;
      return this.nextToken();
    }
    const start = (this.cursor = this.startOfToken(this.cursor));
    if (start === this.content.length) throw new NoSuchElementException();
    return this.content.slice(start, (this.cursor = this.endOfToken(start)));
  }

  /** The same as `hasMoreTokens`. */
  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  /** The same as `nextToken`. */
  nextElement(): string {
    return this.nextToken();
  }

  /** How many tokens are left. */
  countTokens(): int {
    let count = 0;
    for (
      let at = this.cursor;
      at < this.content.length && (at = this.startOfToken(at)) < this.content.length;
      count++
    ) {
      at = this.endOfToken(at);
    }
    return count;
  }

  private isSeparator(codePoint: int): boolean {
    for (const separator of this.separators as string) if (separator.codePointAt(0) === codePoint) return true;
    return false;
  }

  /** The end of the run of separators, or of other characters, that starts at `start`. It is at most `limit` long. */
  private endOfRun(start: int, ofSeparators: boolean, limit: number): int {
    let at = start;
    for (let count = 0; at < this.content.length && count < limit; count++) {
      const codePoint = this.content.codePointAt(at) as int;
      if (this.isSeparator(codePoint) !== ofSeparators) break;
      at += codePoint > MAX_CHAR ? 2 : 1;
    }
    return at;
  }

  private startOfToken(from: int): int {
    requireNonNull(this.separators);
    return this.givesSeparators ? from : this.endOfRun(from, true, Infinity);
  }

  private endOfToken(start: int): int {
    const end = this.endOfRun(start, false, Infinity);
    return end > start ? end : this.endOfRun(start, true, 1);
  }
}
