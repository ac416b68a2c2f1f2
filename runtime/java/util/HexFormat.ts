import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { byte, char, int, Int64Like, short } from "../../primitives/types.js";
import { checkFormattedLength } from "../../text/format/layout.js";
import { IOException } from "../io/IOException.js";
import { UncheckedIOException } from "../io/UncheckedIOException.js";
import { append, type Appendable } from "../lang/Appendable.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { NumberFormatException } from "../lang/NumberFormatException.js";
import { stringHashCode } from "../lang/objectMethods.js";
import { checkRange } from "../lang/strings/bounds.js";
import { type CharSequence, sequenceToString, unitsToString } from "../lang/strings/conversions.js";
import type { Bytes } from "../nio/buffers/ranges.js";

/** Text is joined in pieces, since a string of its own for each of millions of bytes would fill the heap. */
const BYTES_PER_PIECE = 4096;

let plain: HexFormat | undefined;

/** Lower case, with nothing between or around the bytes. */
export function of(): HexFormat {
  return (plain ??= new HexFormat("", "", "", false));
}

/** Lower case, with `delimiter` between the bytes. */
export function ofDelimiter(delimiter: string | null): HexFormat {
  return of().withDelimiter(delimiter);
}

/** Whether it is one of the ASCII digits `0-9`, `a-f` and `A-F`. */
export function isHexDigit(ch: int): boolean {
  return (ch - 0x30) >>> 0 < 10 || ((ch | 0x20) - 0x61) >>> 0 < 6;
}

/** The value of a digit, or `NumberFormatException`. */
export function fromHexDigit(ch: int): int {
  if (isHexDigit(ch)) return (ch & 0xf) + (ch > 0x39 ? 9 : 0);
  throw new NumberFormatException(`not a hexadecimal digit: "${String.fromCharCode(ch)}" = ${ch}`);
}

function partOf(sequence: CharSequence | Uint16Array | null, name: string, from: int = 0, to?: int): string {
  const source = requireNonNull(sequence, name);
  const whole = source instanceof Uint16Array ? source : sequenceToString(source);
  checkRange(from, (to ??= whole.length), whole.length, IndexOutOfBoundsException);
  return typeof whole === "string" ? whole.slice(from, to) : unitsToString(whole, from, to);
}

function valueOfDigits(digits: string, most: int): Int64 {
  if (digits.length > most) throw new IllegalArgumentException(`string length greater than ${most}: ${digits.length}`);
  let low = 0;
  let high = 0;
  for (let i = 0; i < digits.length; i++) {
    high = (high << 4) | (low >>> 28);
    low = (low << 4) | fromHexDigit(digits.charCodeAt(i));
  }
  return new Int64(low, high);
}

/** Up to 8 digits, with no sign or prefix. Eight may spell a negative `int`. */
export function fromHexDigits(text: CharSequence | null, fromIndex?: int, toIndex?: int): int {
  return valueOfDigits(partOf(text, "string", fromIndex, toIndex), 8).low;
}

/** Up to 16 digits, with no sign or prefix. */
export function fromHexDigitsToLong(text: CharSequence | null, fromIndex?: int, toIndex?: int): Int64 {
  return valueOfDigits(partOf(text, "string", fromIndex, toIndex), 16);
}

function onOneLine(text: string): string {
  return text.replaceAll("\n", "\\n").replaceAll("\r", "\\r");
}

function expectLiteral(text: string, at: int, literal: string): void {
  for (let i = 0; i < literal.length; i++) {
    if (text[at + i] === literal[i]) continue;
    const found = text.slice(at, at + literal.length);
    const place = `index: ${at} ch: ${text.charCodeAt(at + i)}`;
    throw new IllegalArgumentException(onOneLine(`found: "${found}", expected: "${literal}", ${place}`));
  }
}

function appending<A extends Appendable>(out: A, write: () => void): A {
  try {
    write();
  } catch (error) {
    throw error instanceof IOException ? new UncheckedIOException(error.getMessage(), error) : error;
  }
  return out;
}

/** An immutable way to write bytes as hexadecimal text, and to read them back. Reading takes digits of either case. */
export class HexFormat {
  static readonly className: string = "java.util.HexFormat";
  static readonly of = of;
  static readonly ofDelimiter = ofDelimiter;
  static readonly isHexDigit = isHexDigit;
  static readonly fromHexDigit = fromHexDigit;
  static readonly fromHexDigits = fromHexDigits;
  static readonly fromHexDigitsToLong = fromHexDigitsToLong;

  /** Not for users, who call `of` or `ofDelimiter`. */
  constructor(
    private readonly between: string,
    private readonly before: string,
    private readonly after: string,
    private readonly upper: boolean,
  ) {}

  /** A copy that writes this between bytes. */
  withDelimiter(delimiter: string | null): HexFormat {
    return new HexFormat(requireNonNull(delimiter, "delimiter"), this.before, this.after, this.upper);
  }

  /** A copy that writes this before each byte. */
  withPrefix(prefix: string | null): HexFormat {
    return new HexFormat(this.between, requireNonNull(prefix, "prefix"), this.after, this.upper);
  }

  /** A copy that writes this after each byte. */
  withSuffix(suffix: string | null): HexFormat {
    return new HexFormat(this.between, this.before, requireNonNull(suffix, "suffix"), this.upper);
  }

  /** A copy that writes `A` to `F`. */
  withUpperCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, true);
  }

  /** A copy that writes `a` to `f`. */
  withLowerCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, false);
  }

  /** What stands between bytes. */
  delimiter(): string {
    return this.between;
  }

  /** What stands before each byte. */
  prefix(): string {
    return this.before;
  }

  /** What stands after each byte. */
  suffix(): string {
    return this.after;
  }

  /** Whether it writes `A` to `F`. */
  isUpperCase(): boolean {
    return this.upper;
  }

  /** The bytes, or those from `fromIndex` up to `toIndex`, as a string or appended to `out`. */
  formatHex(bytes: Bytes | null): string;
  formatHex(bytes: Bytes | null, fromIndex: int, toIndex: int): string;
  formatHex<A extends Appendable>(out: A | null, bytes: Bytes | null): A;
  formatHex<A extends Appendable>(out: A | null, bytes: Bytes | null, fromIndex: int, toIndex: int): A;
  formatHex(...args: unknown[]): string | Appendable {
    const out = args.length % 2 === 0 ? requireNonNull(args.shift() as Appendable | null, "out") : null;
    const bytes = requireNonNull(args[0] as Bytes | null, "bytes");
    const [from = 0, to = bytes.length] = args.slice(1) as int[];
    checkRange(from, to, bytes.length, IndexOutOfBoundsException);
    const { between, before, after } = this;
    checkFormattedLength((to - from) * (before.length + 2 + after.length + between.length) - between.length);
    let text = "";
    for (let start = from; start < to; start += BYTES_PER_PIECE) {
      const pairs: string[] = [];
      for (let i = start; i < Math.min(start + BYTES_PER_PIECE, to); i++) pairs.push(this.digitsOf(bytes[i], 2));
      text += (start > from ? between : "") + before + pairs.join(after + between + before) + after;
    }
    return out === null ? text : appending(out, () => text && out.append(text));
  }

  /** The bytes that the text, or a range of it, spells in exactly this format. */
  parseHex(text: CharSequence | null): Int8Array;
  parseHex(text: CharSequence | Uint16Array | null, fromIndex: int, toIndex: int): Int8Array;
  parseHex(source: CharSequence | Uint16Array | null, fromIndex?: int, toIndex?: int): Int8Array {
    const text = partOf(fromIndex === undefined ? requireNonNull(source) : source, "string", fromIndex, toIndex);
    if (text === "") return new Int8Array(0);
    const { between, before, after } = this;
    const joint = after + between + before;
    const count = (text.length + between.length) / (joint.length + 2);
    if (!Number.isInteger(count)) {
      throw new IllegalArgumentException(
        joint === ""
          ? `string length not even: ${text.length}`
          : "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix",
      );
    }
    expectLiteral(text, 0, before);
    expectLiteral(text, text.length - after.length, after);
    const bytes = new Int8Array(count);
    for (let i = 0, at = before.length; i < count; i++, at += 2 + joint.length) {
      bytes[i] = (fromHexDigit(text.charCodeAt(at)) << 4) | fromHexDigit(text.charCodeAt(at + 1));
      if (i < count - 1) expectLiteral(text, at + 2, joint);
    }
    return bytes;
  }

  /** The digit for bits 0 to 3. */
  toLowHexDigit(value: int): char {
    return (this.upper ? "0123456789ABCDEF" : "0123456789abcdef").charCodeAt(value & 0xf);
  }

  /** The digit for bits 4 to 7. */
  toHighHexDigit(value: int): char {
    return this.toLowHexDigit(value >> 4);
  }

  private digitsOf(value: int, count: int): string {
    let digits = "";
    for (let i = count - 2; i >= 0; i -= 2) {
      digits += String.fromCharCode(this.toHighHexDigit(value >> (4 * i)), this.toLowHexDigit(value >> (4 * i)));
    }
    return digits;
  }

  /** The 8 digits of an `int`, the last `digits` of a `long`, or the 2 of a `byte` appended to `out`. */
  toHexDigits(value: int): string;
  toHexDigits(value: Int64Like | number | bigint, digits: int): string;
  toHexDigits<A extends Appendable>(out: A | null, value: byte): A;
  toHexDigits(first: Int64Like | number | bigint | Appendable | null, second?: int): string | Appendable {
    if (second === undefined) return this.digitsOf(first as int, 8);
    const given = requireNonNull(first, "out");
    if (typeof given === "object" && "append" in given) {
      return appending(given, () => {
        append(given, this.toHighHexDigit(second));
        append(given, this.toLowHexDigit(second));
      });
    }
    if (second < 0 || second > 16) throw new IllegalArgumentException(`number of digits: ${second}`);
    return this.toHexDigitsLong(given).slice(16 - second);
  }

  /** Two digits. */
  toHexDigitsByte(value: byte): string {
    return this.digitsOf(value, 2);
  }

  /** Four digits. */
  toHexDigitsChar(value: char): string {
    return this.digitsOf(value, 4);
  }

  /** Four digits. */
  toHexDigitsShort(value: short): string {
    return this.digitsOf(value, 4);
  }

  /** Sixteen digits. */
  toHexDigitsLong(value: Int64Like | number | bigint): string {
    const { low, high } = Int64.from(value);
    return this.digitsOf(high, 8) + this.digitsOf(low, 8);
  }

  /** Whether all four settings agree. */
  equals(other: unknown): boolean {
    if (!(other instanceof HexFormat) || this.upper !== other.upper) return false;
    return this.between === other.between && this.before === other.before && this.after === other.after;
  }

  /** Of the four settings. */
  hashCode(): int {
    const hashes = [...[this.between, this.before, this.after].map(stringHashCode), this.upper ? 1231 : 1237];
    return hashes.reduce((hash, next) => (Math.imul(hash, 31) + next) | 0, 1);
  }

  /** The four settings. */
  toString(): string {
    const { upper, between, before, after } = this;
    return onOneLine(`uppercase: ${upper}, delimiter: "${between}", prefix: "${before}", suffix: "${after}"`);
  }
}
