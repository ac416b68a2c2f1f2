import { requireNonNull } from "../../primitives/nulls.js";
import type { char, float, int, Int64Like } from "../../primitives/types.js";
import { wordsToString } from "../../primitives/wordText.js";
import { floatToString } from "../../text/printDecimal.js";
import { valueToString } from "../lang/strings/conversions.js";
import { formatOverloads } from "../lang/strings/formatter.js";
import type { Charset } from "../nio/charset/Charset.js";
import type { Locale } from "../util/Locale.js";
import { BufferedWriter } from "./BufferedWriter.js";
import { IOException } from "./IOException.js";
import { OutputStream } from "./OutputStream.js";
import { OutputStreamWriter } from "./OutputStreamWriter.js";
import { PrintStream } from "./PrintStream.js";
import { type Chars, checkOpen } from "./text/shared.js";
import { Writer } from "./Writer.js";

/**
 * Prints values to a writer or a stream of bytes, and throws no `IOException`: ask `checkError`. A number given to
 * `print` or `println` prints as a `double`; the other primitives have their own methods, such as `printlnInt`.
 */
export class PrintWriter extends Writer {
  static override readonly className: string = "java.io.PrintWriter";

  declare protected out: Writer | null;
  declare private readonly flushesLines: boolean;
  /** The stream under it, if that keeps its errors to itself. */
  declare private readonly quietStream: { checkError(): boolean } | undefined;
  declare private hasFailed: boolean;

  /** Text for a stream of bytes waits for a flush. With `autoFlush`, `println`, `printf` and `format` do that. */
  constructor(target: Writer | OutputStream | null, autoFlush: boolean = false, charset?: Charset | null) {
    const writer =
      target instanceof OutputStream ? new BufferedWriter(new OutputStreamWriter(target, charset)) : target;
    super(requireNonNull(writer));
    this.out = writer;
    this.flushesLines = autoFlush;
    this.quietStream = target instanceof PrintStream ? target : undefined;
    this.hasFailed = false;
  }

  override write(unit: int): void;
  override write(text: string | Chars): void;
  override write(text: string | Chars, offset: int, length: int): void;
  override write(given: int | string | Chars, offset?: int, length: int = 0): void {
    if (typeof given !== "number" && offset === undefined) return super.write(given);
    this.attempt((out) => (typeof given === "number" ? out.write(given) : out.write(given, offset as int, length)));
  }

  /** A `char[]` gives its characters. */
  print(value: unknown): void {
    this.write(value instanceof Uint16Array ? value : valueToString(value));
  }

  /** "true" or "false". */
  printBoolean(value: boolean): void {
    this.write(`${value}`);
  }

  /** The code unit. */
  printChar(value: char): void {
    this.write(value);
  }

  /** The decimal digits. */
  printInt(value: int): void {
    this.write(`${value}`);
  }

  /** The decimal digits. */
  printLong(value: Int64Like): void {
    this.write(wordsToString(value.low, value.high));
  }

  /** The text of `Float.toString`. */
  printFloat(value: float): void {
    this.write(floatToString(value));
  }

  /** `print`, and then a line feed. */
  println(value?: unknown): void {
    if (value !== undefined) {
      this.print(typeof value === "number" || value instanceof Uint16Array ? value : valueToString(value));
      this.println();
      return;
    }
    this.attempt((out) => {
      out.write("\n");
      if (this.flushesLines) out.flush();
    });
  }

  /** `printBoolean`, and then a line feed. */
  printlnBoolean(value: boolean): void {
    this.printBoolean(value);
    this.println();
  }

  /** `printChar`, and then a line feed. */
  printlnChar(value: char): void {
    this.printChar(value);
    this.println();
  }

  /** `printInt`, and then a line feed. */
  printlnInt(value: int): void {
    this.printInt(value);
    this.println();
  }

  /** `printLong`, and then a line feed. */
  printlnLong(value: Int64Like): void {
    this.printLong(value);
    this.println();
  }

  /** `printFloat`, and then a line feed. */
  printlnFloat(value: float): void {
    this.printFloat(value);
    this.println();
  }

  /** As `String.format`. A malformed format prints nothing; an unsuitable argument leaves the text before it. */
  format(format: string | null, ...args: unknown[]): this;
  format(locale: Locale | null, format: string | null, ...args: unknown[]): this;
  format(first: Locale | string | null, ...rest: unknown[]): this {
    this.attempt((out) => {
      formatOverloads(first, rest, (text) => this.append(text));
      if (this.flushesLines) out.flush();
    });
    return this;
  }

  /** The same as `format`. */
  printf(format: string | null, ...args: unknown[]): this;
  printf(locale: Locale | null, format: string | null, ...args: unknown[]): this;
  printf(first: Locale | string | null, ...rest: unknown[]): this {
    return this.format(first as string, ...rest);
  }

  override flush(): void {
    this.attempt((out) => out.flush());
  }

  /** Closes what it prints to. Whatever is printed afterwards is dropped, and makes `checkError` true. */
  override close(): void {
    if (this.out === null) return;
    this.attempt((out) => {
      out.close();
      this.out = null;
    });
  }

  /** Flushes, and tells whether any write has failed. */
  checkError(): boolean {
    if (this.out !== null) this.flush();
    return (this.out instanceof PrintWriter ? this.out : this.quietStream)?.checkError() ?? this.hasFailed;
  }

  protected setError(): void {
    this.hasFailed = true;
  }

  protected clearError(): void {
    this.hasFailed = false;
  }

  private attempt(action: (out: Writer) => void): void {
    try {
      action(checkOpen(this.out));
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      this.hasFailed = true;
    }
  }
}
