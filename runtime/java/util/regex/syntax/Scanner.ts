// Reads a pattern one code point at a time, and holds what its parts tell each other.
import type { int } from "../../../../primitives/types.js";
import { uncatchable } from "../../../lang/unsupported.js";
import { UnsupportedOperationException } from "../../../lang/UnsupportedOperationException.js";
import { PatternSyntaxException } from "../PatternSyntaxException.js";
import { COMMENTS, LITERAL, UNIX_LINES } from "./flags.js";

/** Spells out `\Q...\E` with escapes. Java's errors count their index in that longer text. */
function unquoted(regex: string): string {
  return regex.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
    // A first digit must not run into an escape before it.
    quoted === undefined ? escape : quoted.replace(/[^\da-zA-Z\x80-\uffff]/g, "\\$&").replace(/^\d/, "\\x3$&"),
  );
}

export class Scanner {
  /** One code point each. Past the end, every reader gives the empty string. */
  readonly characters: readonly string[];
  at: int = 0;
  groupCount: int = 0;
  readonly groupNames: Map<string, int> = new Map();
  hasReferences: boolean = false;
  /** Whether a search must not start between the halves of a surrogate pair. */
  isWide: boolean;

  constructor(
    readonly regex: string,
    public flags: int,
  ) {
    this.characters = [...(this.has(LITERAL) ? regex : unquoted(regex))];
    this.isWide = this.spellsSurrogates();
  }

  has(flag: int): boolean {
    return (this.flags & flag) !== 0;
  }

  /** Whether the text that is left has any. */
  spellsSurrogates(): boolean {
    return /[\ud800-\udfff]/.test(this.characters.slice(this.at).join(""));
  }

  /** A character near the present one, even if it is white space. */
  raw(offset: int = 0): string {
    return this.characters[this.at + offset] ?? "";
  }

  /** The present character, after any white space and comments that are to be ignored. */
  peek(): string {
    if (!this.has(COMMENTS)) return this.raw();
    const commentEnd = this.has(UNIX_LINES) ? /^[\n\0]?$/ : /^[\n\r\x85\u2028\u2029\0]?$/;
    while (/[\t-\r #]/.test(this.raw())) {
      if (this.raw() === "#") while (!commentEnd.test(this.raw())) this.at++;
      else this.at++;
    }
    return this.raw();
  }

  read(): string {
    const character = this.peek();
    this.at++;
    return character;
  }

  /** Passes the present character, and peeks. */
  advance(): string {
    this.at++;
    return this.peek();
  }

  /** Passes the present character, and reads the one right behind it. */
  readSecond(): string {
    this.at += 2;
    return this.raw(-1);
  }

  /** The pattern is malformed, as the character before the present one shows. */
  fail(description: string): never {
    throw new PatternSyntaxException(description, this.regex, this.at - 1);
  }

  /** Java takes the pattern, or may do so. */
  refuse(what: string): never {
    throw uncatchable(
      new UnsupportedOperationException(`The regular expression "${this.regex}" is not supported: it has ${what}`),
    );
  }
}
