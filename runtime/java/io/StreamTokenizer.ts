import { requireNonNull } from "../../primitives/nulls.js";
import type { char, double, int } from "../../primitives/types.js";
import { doubleToString } from "../../text/printDecimal.js";
import { lowerCaseIn } from "../lang/strings/locales.js";
import type { InputStream } from "./InputStream.js";
import type { Reader } from "./Reader.js";

import { LINE_FEED, RETURN } from "./text/ReadBuffer.js";

/** The type of the token at the end of the text. */
export const TT_EOF: int = -1;
/** The type of the token at the end of a line, if those are significant. */
export const TT_EOL: int = 10;
/** The type of a number, which is in `nval`. */
export const TT_NUMBER: int = -2;
/** The type of a word, which is in `sval`. */
export const TT_WORD: int = -3;
const NO_TOKEN = -4;

// The roles of a character. Only the first two can be combined with others.
const LETTER = 1;
const DIGIT = 2;
const SPACE = 4;
const QUOTE = 8;
const COMMENT = 16;

// What stands for the character after a token while that has not been read.
const UNREAD = -1;
const UNREAD_AFTER_RETURN = -2;

const STAR: char = 0x2a;
const MINUS: char = 0x2d;
const POINT: char = 0x2e;
const SLASH: char = 0x2f;
const ZERO: char = 0x30;
const BACKSLASH: char = 0x5c;

function isDigit(unit: int, radix: int): boolean {
  return unit >= ZERO && unit < ZERO + radix;
}

function endsLine(unit: int): boolean {
  return unit < 0 || unit === LINE_FEED || unit === RETURN;
}

/** Splits a text into words, numbers, quoted strings and single characters. Characters beyond U+00FF are letters. */
export class StreamTokenizer {
  static readonly className: string = "java.io.StreamTokenizer";

  static readonly TT_EOF = TT_EOF;
  static readonly TT_EOL = TT_EOL;
  static readonly TT_NUMBER = TT_NUMBER;
  static readonly TT_WORD = TT_WORD;

  /** The last token's type: one of the constants, a quote character, or the character that is the token. */
  ttype: int = NO_TOKEN;
  /** The text of a word or a quoted string, and otherwise null. */
  sval: string | null = null;
  /** The value of the last number. */
  nval: double = 0;

  declare private readonly source: { read(): int };
  private readonly roles: Uint8Array = new Uint8Array(0x100);
  private readonly modes = { eol: false, slashStar: false, slashSlash: false, lowerCase: false };
  private following: int = UNREAD;
  private line: int = 1;
  private isPushedBack: boolean = false;

  /** At first `/` starts a comment, both quotes enclose strings, and numbers are parsed. */
  constructor(source: Reader | InputStream | null) {
    this.source = requireNonNull(source);
    this.wordChars(0x41, 0x5a);
    this.wordChars(0x61, 0x7a);
    this.wordChars(0xa0, 0xff);
    this.whitespaceChars(0, 0x20);
    this.commentChar(SLASH);
    this.quoteChar(0x22);
    this.quoteChar(0x27);
    this.parseNumbers();
  }

  /** Makes every character ordinary: a token by itself. */
  resetSyntax(): void {
    this.roles.fill(0);
  }

  /** Lets the characters from `low` to `high` be parts of words. */
  wordChars(low: int, high: int): void {
    for (let unit = Math.max(low, 0); unit <= Math.min(high, 0xff); unit++) this.roles[unit] |= LETTER;
  }

  /** Makes the characters from `low` to `high` separate tokens, and nothing else. */
  whitespaceChars(low: int, high: int): void {
    this.assign(low, high, SPACE);
  }

  /** Makes each character from `low` to `high` a token by itself. */
  ordinaryChars(low: int, high: int): void {
    this.assign(low, high, 0);
  }

  /** Makes the character a token by itself. */
  ordinaryChar(unit: int): void {
    this.assign(unit, unit, 0);
  }

  /** Makes the character start a comment that reaches to the end of the line. */
  commentChar(unit: int): void {
    this.assign(unit, unit, COMMENT);
  }

  /** Makes pairs of the character enclose strings, in which backslashes escape as in C. */
  quoteChar(unit: int): void {
    this.assign(unit, unit, QUOTE);
  }

  /** Makes digits, `.` and `-` start numbers. Those have no exponent, and are not always correctly rounded. */
  parseNumbers(): void {
    for (let unit = MINUS; unit < ZERO + 10; unit++) if (unit !== SLASH) this.roles[unit] |= DIGIT;
  }

  /** Whether the end of a line is a token. */
  eolIsSignificant(flag: boolean): void {
    this.modes.eol = flag;
  }

  /** Whether C's block comments are skipped. */
  slashStarComments(flag: boolean): void {
    this.modes.slashStar = flag;
  }

  /** Whether `//` starts a comment. */
  slashSlashComments(flag: boolean): void {
    this.modes.slashSlash = flag;
  }

  /** Whether words are given in lower case. */
  lowerCaseMode(flag: boolean): void {
    this.modes.lowerCase = flag;
  }

  /** Reads a token, and returns `ttype`. */
  nextToken(): int {
    if (this.isPushedBack) {
      this.isPushedBack = false;
      return this.ttype;
    }
    this.sval = null;
    let type: int | undefined;
    while (type === undefined) type = this.readToken();
    return (this.ttype = type);
  }

  /** Makes `nextToken` give the last token again. */
  pushBack(): void {
    this.isPushedBack ||= this.ttype !== NO_TOKEN;
  }

  /** The present line, counted from 1. */
  lineno(): int {
    return this.line;
  }

  /** Like `Token[n=1.5], line 3`. */
  toString(): string {
    const { ttype, sval } = this;
    const names: Record<int, string | undefined> = { [TT_EOF]: "EOF", [TT_EOL]: "EOL", [NO_TOKEN]: "NOTHING" };
    const isText = ttype === TT_WORD || this.roles[ttype] === QUOTE;
    const other = ttype === TT_NUMBER ? `n=${doubleToString(this.nval)}` : `'${String.fromCharCode(ttype)}'`;
    return `Token[${names[ttype] ?? (isText ? sval : other)}], line ${this.line}`;
  }

  private assign(low: int, high: int, role: int): void {
    if (high >= 0) this.roles.fill(role, Math.max(low, 0), high + 1);
  }

  private roleOf(unit: int): int {
    return unit < 0 ? SPACE : (this.roles[unit] ?? LETTER);
  }

  /** The type of the next token, or undefined after white space or a comment. */
  private readToken(): int | undefined {
    let unit = this.following < 0 ? this.source.read() : this.following;
    if (this.following === UNREAD_AFTER_RETURN && unit === LINE_FEED) unit = this.source.read();
    if (unit < 0) return TT_EOF;
    this.following = UNREAD;
    const role = this.roleOf(unit);
    if (role & SPACE) {
      if (!endsLine(unit)) return undefined;
      this.line++;
      if (unit === RETURN) this.following = UNREAD_AFTER_RETURN;
      return this.modes.eol ? TT_EOL : undefined;
    }
    if (role & DIGIT) return this.readNumber(unit);
    if (role & LETTER) return this.readWord(unit);
    if (role & QUOTE) return this.readString(unit);
    if (unit === SLASH && (this.modes.slashSlash || this.modes.slashStar)) {
      const second = this.source.read();
      if (second === STAR && this.modes.slashStar) return this.skipBlockComment();
      if (second === SLASH && this.modes.slashSlash) return this.skipLine();
      this.keep(second);
    }
    return role & COMMENT ? this.skipLine() : unit;
  }

  /** Keeps the character that ended a token, for the next. */
  private keep(unit: int): void {
    this.following = Math.max(unit, UNREAD);
  }

  private skipLine(): undefined {
    do this.keep(this.source.read());
    while (!endsLine(this.following));
    return undefined;
  }

  private skipBlockComment(): int | undefined {
    for (
      let before = 0, unit = this.source.read();
      unit !== SLASH || before !== STAR;
      before = unit, unit = this.source.read()
    ) {
      // The character after a line's end is not looked at, even if it ends a line too.
      if (unit === RETURN || unit === LINE_FEED) {
        this.line++;
        const wasReturn = unit === RETURN;
        unit = this.source.read();
        if (wasReturn && unit === LINE_FEED) unit = this.source.read();
      }
      if (unit < 0) return TT_EOF;
    }
    return undefined;
  }

  /** The digits as one whole number, divided by a power of ten. Each step rounds. */
  private readNumber(first: char): int {
    let unit = first === MINUS ? this.source.read() : first;
    let [digits, divisor, hasPoint] = [0, 1, false];
    const isNumber = unit === POINT || isDigit(unit, 10);
    for (; isDigit(unit, 10) || (unit === POINT && !hasPoint); unit = this.source.read()) {
      if (unit === POINT) hasPoint = true;
      else [digits, divisor] = [digits * 10 + (unit - ZERO), hasPoint ? divisor * 10 : 1];
    }
    this.keep(unit);
    if (!isNumber) return MINUS;
    this.nval = first === MINUS ? -(digits / divisor) : digits / divisor;
    return TT_NUMBER;
  }

  private readWord(first: char): int {
    let word = "";
    let unit = first;
    for (; this.roleOf(unit) & (LETTER | DIGIT); unit = this.source.read()) word += String.fromCharCode(unit);
    this.keep(unit);
    this.sval = this.modes.lowerCase ? lowerCaseIn(word) : word;
    return TT_WORD;
  }

  /** The end of a line ends a string too. */
  private readString(quote: char): int {
    let text = "";
    let unit = this.source.read();
    while (unit !== quote && !endsLine(unit)) {
      const isEscaped = unit === BACKSLASH;
      let value = isEscaped ? this.source.read() : unit;
      unit = this.source.read();
      if (isEscaped && isDigit(value, 8)) {
        value -= ZERO;
        for (let more = value < 4 ? 2 : 1; more > 0 && isDigit(unit, 8); more--, unit = this.source.read()) {
          value = value * 8 + (unit - ZERO);
        }
      } else if (isEscaped) {
        // These stand for U+0007 to U+000D.
        const control = "abtnvfr".indexOf(String.fromCharCode(value));
        if (control >= 0) value = 7 + control;
      }
      text += String.fromCharCode(value);
    }
    this.keep(unit === quote ? UNREAD : unit);
    this.sval = text;
    return quote;
  }
}
