import { requireNonNull } from "../../primitives/nulls.js";
import type { char, float, int, Int64Like } from "../../primitives/types.js";
import { wordsToString } from "../../primitives/wordText.js";
import { floatToString } from "../../text/printDecimal.js";
import { type CharSequence, valueToString } from "../lang/strings/conversions.js";
import { formatOverloads } from "../lang/strings/formatter.js";
import type { Bytes } from "../nio/buffers/ranges.js";
import type { Charset } from "../nio/charset/Charset.js";
import { type CharsetLike, toCharset } from "../nio/charset/coding.js";
import type { Locale } from "../util/Locale.js";
import { FilterOutputStream } from "./FilterOutputStream.js";
import { IOException } from "./IOException.js";
import type { OutputStream } from "./OutputStream.js";
import { Encoder } from "./text/Encoder.js";
import { partOf } from "./text/shared.js";
import { SinkStream } from "./text/SinkStream.js";

const LINE_FEED = 10;

/**
 * Prints values to a function or to a stream of bytes, and throws no `IOException`: ask `checkError`. A number given to
 * `print` or `println` prints as a `double`; the other primitives have their own methods, such as `printlnInt`. A line
 * ends in "\n" on every system.
 */
export class PrintStream extends FilterOutputStream {
  static override readonly className: string = "java.io.PrintStream";

  declare private readonly encoder: Encoder;
  declare private readonly flushesWrites: boolean;
  declare private hasFailed: boolean;

  /**
   * `sink` gets the text as soon as it is printed. That text is well formed: as in Java's output, a surrogate without
   * its partner becomes `?`. A sink that buffers can be emptied by `onFlush`.
   */
  constructor(sink: (text: string) => void, onFlush?: () => void);
  /** The charset is UTF-8 unless it is given. With `autoFlush`, whatever is printed is flushed. */
  constructor(target: OutputStream | null, autoFlush?: boolean, charset?: CharsetLike);
  constructor(
    target: OutputStream | ((text: string) => void) | null,
    second?: boolean | (() => void),
    charset?: CharsetLike,
  ) {
    // Beside a `Charset`, the JDK lets null pass. The stream is then as good as closed.
    const given = typeof charset === "object" ? target : requireNonNull(target, "Null output stream");
    super(typeof given === "function" ? new SinkStream(given, second as () => void) : given);
    this.encoder = new Encoder(toCharset(charset));
    this.flushesWrites = second === true;
    this.hasFailed = false;
  }

  /** What it encodes text with. */
  charset(): Charset {
    return this.encoder.charset;
  }

  /** Passes bytes on as they are. A function gets them as the text that they are in UTF-8. */
  override write(byte: int): void;
  override write(bytes: Bytes | null): void;
  override write(bytes: Bytes | null, offset: int, length: int): void;
  override write(given: int | Bytes | null, offset?: int, length: int = 0): void {
    if (typeof given !== "number" && offset === undefined) return this.write(given, 0, requireNonNull(given).length);
    this.attempt((out) => {
      if (typeof given === "number") out.write(given);
      else out.write(given, offset as int, length);
      if (this.flushesWrites && (typeof given !== "number" || given === LINE_FEED)) out.flush();
    });
  }

  /** The same as `write`. */
  writeBytes(bytes: Bytes | null): void {
    this.write(bytes, 0, requireNonNull(bytes).length);
  }

  /** A `char[]` gives its characters. */
  print(value: unknown): void {
    this.emit(valueToString(value));
  }

  /** "true" or "false". */
  printBoolean(value: boolean): void {
    this.emit(`${value}`);
  }

  /** The code unit. */
  printChar(value: char): void {
    this.emit(String.fromCharCode(value));
  }

  /** The decimal digits. */
  printInt(value: int): void {
    this.emit(`${value}`);
  }

  /** The decimal digits. */
  printLong(value: Int64Like): void {
    this.emit(wordsToString(value.low, value.high));
  }

  /** The text of `Float.toString`. */
  printFloat(value: float): void {
    this.emit(floatToString(value));
  }

  /** `print`, and then a line feed. */
  println(value: unknown = ""): void {
    // A subclass sees the call of `print`, as in the JDK.
    if (this.constructor === PrintStream) return this.emit(`${valueToString(value)}\n`);
    if (value !== "") this.print(valueToString(value));
    this.emit("\n");
  }

  /** `printBoolean`, and then a line feed. */
  printlnBoolean(value: boolean): void {
    this.println(`${value}`);
  }

  /** `printChar`, and then a line feed. */
  printlnChar(value: char): void {
    this.println(String.fromCharCode(value));
  }

  /** `printInt`, and then a line feed. */
  printlnInt(value: int): void {
    this.println(`${value}`);
  }

  /** `printLong`, and then a line feed. */
  printlnLong(value: Int64Like): void {
    this.println(wordsToString(value.low, value.high));
  }

  /** `printFloat`, and then a line feed. */
  printlnFloat(value: float): void {
    this.println(floatToString(value));
  }

  /** As `String.format`. A malformed format prints nothing; an unsuitable argument leaves the text before it. */
  format(format: string | null, ...args: unknown[]): this;
  format(locale: Locale | null, format: string | null, ...args: unknown[]): this;
  format(first: Locale | string | null, ...rest: unknown[]): this {
    this.attempt(() => formatOverloads(first, rest, (text) => this.print(text)));
    return this;
  }

  /** The same as `format`. */
  printf(format: string | null, ...args: unknown[]): this;
  printf(locale: Locale | null, format: string | null, ...args: unknown[]): this;
  printf(first: Locale | string | null, ...rest: unknown[]): this {
    return this.format(first as string, ...rest);
  }

  /** Here a number is a `char`. */
  append(value: char | CharSequence | null): this;
  append(text: CharSequence | null, start: int, end: int): this;
  append(value: char | CharSequence | null, start?: int, end?: int): this {
    if (typeof value === "number") this.printChar(value);
    else this.print(partOf(value, start, end));
    return this;
  }

  override flush(): void {
    this.attempt((out) => out.flush());
  }

  /** Closes what it prints to. Whatever is printed afterwards is dropped, and makes `checkError` true. */
  override close(): void {
    if (this.out === null) return;
    this.attempt((out) => {
      this.send(out, this.encoder.takeRest());
      this.flush();
      out.close();
    });
    this.out = null;
  }

  /** Flushes, and tells whether any write has failed. */
  checkError(): boolean {
    if (this.out !== null) this.flush();
    return this.out instanceof PrintStream ? this.out.checkError() : this.hasFailed;
  }

  protected setError(): void {
    this.hasFailed = true;
  }

  protected clearError(): void {
    this.hasFailed = false;
  }

  private attempt(action: (out: OutputStream) => void): void {
    if (this.out === null) {
      this.hasFailed = true;
      return;
    }
    try {
      action(this.out);
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.hasFailed = true;
    }
  }

  private emit(text: string): void {
    this.attempt((out) => {
      this.send(out, this.encoder.take(text));
      if (this.flushesWrites && text.includes("\n")) out.flush();
    });
  }

  private send(out: OutputStream, text: string): void {
    if (text === "") return;
    if (out instanceof SinkStream) return out.writeText(text);
    const bytes = this.encoder.encode(text);
    this.write(bytes, 0, bytes.length);
  }
}
