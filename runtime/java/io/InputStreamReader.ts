import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { copyUnits } from "../lang/strings/conversions.js";
import { type Charset, UTF_8 } from "../nio/charset/Charset.js";
import { type CharsetLike, toCharset } from "../nio/charset/coding.js";
import type { InputStream } from "./InputStream.js";
import { Reader } from "./Reader.js";
import { historicalName } from "./text/Encoder.js";
import { type Chars, checkOpen, bareSpanOf } from "./text/shared.js";
import { Utf8Decoder } from "./text/Utf8Decoder.js";

const CHUNK = 8192;

/** Decodes a stream of bytes. What is malformed becomes U+FFFD. */
export class InputStreamReader extends Reader {
  static override readonly className: string = "java.io.InputStreamReader";

  declare private byteSource: InputStream | null;
  declare private readonly encoding: Charset;
  private readonly utf8: Utf8Decoder = new Utf8Decoder();
  /** The text that is decoded and not yet read starts at `cursor`. */
  private decoded: string = "";
  private cursor: int = 0;
  /** The JDK decodes a single character with the one after it, and gives that even once it is closed. */
  private hasSpare: boolean = false;

  /** The charset is UTF-8 unless it is given. */
  constructor(source: InputStream | null, charset?: CharsetLike) {
    super(requireNonNull(source));
    this.byteSource = source;
    this.encoding = toCharset(charset);
  }

  /** The charset's older name, such as "UTF8". Null once the reader is closed. */
  getEncoding(): string | null {
    return this.byteSource && historicalName(this.encoding);
  }

  override read(): int;
  override read(chars: Chars): int;
  override read(chars: Chars, offset: int, length: int): int;
  override read(chars?: Chars, offset?: int, length?: int): int {
    if (chars !== undefined && offset === undefined) return super.read(chars);
    if (chars === undefined && this.hasSpare) {
      this.hasSpare = false;
      return this.decoded.charCodeAt(this.cursor++);
    }
    const source = checkOpen(this.byteSource);
    if (chars === undefined) {
      if (!this.hasNext(source)) return -1;
      this.hasSpare = this.cursor + 1 < this.decoded.length;
      return this.decoded.charCodeAt(this.cursor++);
    }
    const target = bareSpanOf(chars, offset as int, length as int);
    let total = 0;
    while (total < target.length && (total === 0 || this.hasMore(source)) && this.hasNext(source)) {
      const count = Math.min(target.length - total, this.decoded.length - this.cursor);
      copyUnits(this.decoded, this.cursor, (this.cursor += count), target, total);
      total += count;
    }
    if (target.length > 0)
      this.hasSpare = target.length === (this.hasSpare ? 2 : 1) && this.cursor < this.decoded.length;
    return total === 0 && target.length > 0 ? -1 : total;
  }

  override ready(): boolean {
    return this.hasMore(checkOpen(this.byteSource));
  }

  /** Closes the stream too. */
  override close(): void {
    const source = this.byteSource;
    this.byteSource = null;
    source?.close();
  }

  private hasMore(source: InputStream): boolean {
    return this.cursor < this.decoded.length || source.available() > 0;
  }

  private hasNext(source: InputStream): boolean {
    for (let isAtEnd = false; this.cursor === this.decoded.length && !isAtEnd;) {
      // A byte-order mark decides how all the rest is read, so UTF-16 and UTF-32 are decoded in one piece.
      const isWide = /^UTF-(16|32)/.test(this.encoding.name());
      const bytes = isWide ? source.readAllBytes() : new Int8Array(CHUNK);
      const count = isWide ? bytes.length : source.read(bytes, 0, CHUNK);
      isAtEnd = count <= 0;
      const piece = new Uint8Array(bytes.buffer, bytes.byteOffset, Math.max(count, 0));
      if (this.encoding !== UTF_8) this.decoded = this.encoding.codec.decode(piece);
      else this.decoded = isAtEnd ? this.utf8.takeRest() : this.utf8.take(piece);
      this.cursor = 0;
    }
    return this.cursor < this.decoded.length;
  }
}
