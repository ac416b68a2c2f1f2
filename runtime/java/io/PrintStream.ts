import { requireNonNull } from "../../primitives/nulls.js";
import type { char, float, int, Int64Like } from "../../primitives/types.js";
import { wordsToString } from "../../primitives/wordText.js";
import { floatToString } from "../../text/printDecimal.js";
import { checkRange } from "../lang/strings/bounds.js";
import { encodable, isHighSurrogate } from "../lang/strings/codePoints.js";
import { type CharSequence, valueToString } from "../lang/strings/conversions.js";
import { formatOverloads } from "../lang/strings/formatter.js";
import type { Locale } from "../util/Locale.js";

/**
 * Prints to a function. A number given to `print` or `println` prints as a `double`; the other primitives have their
 * own methods, such as `printlnInt`. A line ends in "\n" on every system.
 */
export class PrintStream {
  static readonly className: string = "java.io.PrintStream";

  declare private readonly sink: (text: string) => void;
  declare private readonly onFlush: (() => void) | undefined;
  /** A high surrogate that waits for its partner. */
  declare private pending: string;
  declare private isClosed: boolean;
  declare private hasFailed: boolean;

  /**
   * `sink` gets the text as soon as it is printed. That text is well formed: as in Java's output, a surrogate without
   * its partner becomes `?`. A sink that buffers can be emptied by `onFlush`.
   */
  constructor(sink: (text: string) => void, onFlush?: () => void) {
    this.sink = requireNonNull(sink, "Null output stream");
    this.onFlush = onFlush;
    this.pending = "";
    this.isClosed = false;
    this.hasFailed = false;
  }

  print(value: unknown): void {
    this.emit(valueToString(value));
  }

  printBoolean(value: boolean): void {
    this.emit(`${value}`);
  }

  printChar(value: char): void {
    this.emit(String.fromCharCode(value));
  }

  printInt(value: int): void {
    this.emit(`${value}`);
  }

  printLong(value: Int64Like): void {
    this.emit(wordsToString(value.low, value.high));
  }

  printFloat(value: float): void {
    this.emit(floatToString(value));
  }

  println(value: unknown = ""): void {
    this.emit(`${valueToString(value)}\n`);
  }

  printlnBoolean(value: boolean): void {
    this.println(`${value}`);
  }

  printlnChar(value: char): void {
    this.println(String.fromCharCode(value));
  }

  printlnInt(value: int): void {
    this.println(`${value}`);
  }

  printlnLong(value: Int64Like): void {
    this.println(wordsToString(value.low, value.high));
  }

  printlnFloat(value: float): void {
    this.println(floatToString(value));
  }

  /** As `String.format`. A malformed format prints nothing; an unsuitable argument leaves the text before it. */
  format(format: string | null, ...args: unknown[]): this;
  format(locale: Locale | null, format: string | null, ...args: unknown[]): this;
  format(first: Locale | string | null, ...rest: unknown[]): this {
    return this.printFormatted(first, rest);
  }

  printf(format: string | null, ...args: unknown[]): this;
  printf(locale: Locale | null, format: string | null, ...args: unknown[]): this;
  printf(first: Locale | string | null, ...rest: unknown[]): this {
    return this.printFormatted(first, rest);
  }

  /** Here a number is a `char`. */
  append(value: char | CharSequence | null): this;
  append(text: CharSequence | null, start: int, end: int): this;
  append(value: char | CharSequence | null, start: int = 0, end?: int): this {
    const text = typeof value === "number" ? String.fromCharCode(value) : valueToString(value);
    checkRange(start, end ?? text.length, text.length);
    this.emit(text.slice(start, end));
    return this;
  }

  flush(): void {
    if (this.isClosed) this.hasFailed = true;
    else this.onFlush?.();
  }

  /** Flushes. Whatever is printed afterwards is dropped, and makes `checkError` true. */
  close(): void {
    if (this.isClosed) return;
    if (this.pending !== "") (0, this.sink)("?");
    this.flush();
    this.isClosed = true;
  }

  checkError(): boolean {
    if (!this.isClosed) this.flush();
    return this.hasFailed;
  }

  private printFormatted(first: Locale | string | null, rest: unknown[]): this {
    if (this.isClosed) this.hasFailed = true;
    else formatOverloads(first, rest, (text) => this.emit(text));
    return this;
  }

  private emit(printed: string): void {
    if (this.isClosed) {
      this.hasFailed = true;
      return;
    }
    const text = this.pending + printed;
    const end = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
    this.pending = text.slice(end);
    if (end > 0) (0, this.sink)(encodable(text.slice(0, end)));
  }
}
