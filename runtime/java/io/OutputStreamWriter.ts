import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { checkRange } from "../lang/strings/bounds.js";
import { valueToString } from "../lang/strings/conversions.js";
import { type CharsetLike, toCharset } from "../nio/charset/coding.js";
import type { OutputStream } from "./OutputStream.js";
import type { PrintStream } from "./PrintStream.js";
import { Encoder, historicalName } from "./text/Encoder.js";
import { type Chars, checkOpen, closeAfter, bareSpanOf } from "./text/shared.js";
import { Writer } from "./Writer.js";

/** Up to this many bytes wait for a flush. */
const MAX_HELD = 8192;

/** Encodes what is written for a stream of bytes. What the charset cannot hold becomes `?`. */
export class OutputStreamWriter extends Writer {
  static override readonly className: string = "java.io.OutputStreamWriter";

  declare private target: OutputStream | null;
  declare private readonly encoder: Encoder;
  private readonly held: Int8Array = new Int8Array(MAX_HELD);
  private heldCount: int = 0;

  /** Unless a charset is given it is UTF-8, or that of a `PrintStream`. */
  constructor(target: OutputStream | null, charset?: CharsetLike) {
    super(requireNonNull(target));
    this.target = target;
    this.encoder = new Encoder(
      toCharset(charset === undefined ? (target as Partial<PrintStream>).charset?.() : charset),
    );
  }

  /** The charset's older name, such as "UTF8". Null once the writer is closed. */
  getEncoding(): string | null {
    return this.target && historicalName(this.encoder.charset);
  }

  override write(unit: int): void;
  override write(text: string | Chars): void;
  override write(text: string | Chars, offset: int, length: int): void;
  override write(given: int | string | Chars, offset?: int, length: int = 0): void {
    if (typeof given !== "number" && offset === undefined) return super.write(given);
    if (typeof given === "string" && length < 0) throw new IndexOutOfBoundsException();
    if (typeof given === "string") checkRange(offset as int, ((offset as int) + length) | 0, given.length);
    checkOpen(this.target);
    const text =
      typeof given === "number"
        ? String.fromCharCode(given)
        : typeof given === "string"
          ? given.slice(offset, (offset as int) + length)
          : valueToString(bareSpanOf(given, offset as int, length));
    this.hold(this.encoder.take(text));
  }

  override flush(): void {
    this.passOn();
    checkOpen(this.target).flush();
  }

  /** Closes the stream too. */
  override close(): void {
    try {
      if (this.target === null) return;
      const { target } = this;
      closeAfter(target, () => {
        this.hold(this.encoder.takeRest());
        this.passOn();
        target.flush();
      });
    } finally {
      this.target = null;
    }
  }

  private hold(text: string): void {
    for (const byte of this.encoder.encode(text)) {
      if (this.heldCount === MAX_HELD) this.passOn();
      this.held[this.heldCount++] = byte;
    }
  }

  private passOn(): void {
    const target = checkOpen(this.target);
    if (this.heldCount > 0) target.write(this.held, 0, this.heldCount);
    this.heldCount = 0;
  }
}
