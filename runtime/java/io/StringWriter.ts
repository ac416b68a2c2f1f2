import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { StringBuffer } from "../lang/StringBuffer.js";
import { type Chars, spanOf } from "./text/shared.js";
import { Writer } from "./Writer.js";

/** Collects what is written, as a string. */
export class StringWriter extends Writer {
  static override readonly className: string = "java.io.StringWriter";

  private readonly collected: StringBuffer = new StringBuffer();

  /** A size is checked and otherwise ignored. */
  constructor(initialSize: int = 0) {
    super();
    if (initialSize < 0) throw new IllegalArgumentException("Negative buffer size");
    this.lock = this.collected;
  }

  /** Null is the text "null". */
  override write(unit: int): void;
  override write(text: string | Chars): void;
  override write(text: string | Chars, offset: int, length: int): void;
  override write(given: int | string | Chars, offset?: int, length: int = 0): void {
    if (typeof given === "number") this.collected.appendChar(given & 0xffff);
    else if (!ArrayBuffer.isView(given))
      this.collected.append(given, offset ?? 0, offset === undefined ? `${given}`.length : (offset + length) | 0);
    else if (offset === undefined) super.write(given);
    else this.collected.append(spanOf(given, offset, length));
  }

  /** The very buffer that it writes to. */
  getBuffer(): StringBuffer {
    return this.collected;
  }

  /** Does nothing. */
  override flush(): void {}

  /** Does nothing: the writer can still be used. */
  override close(): void {}

  /** All that was written. */
  override toString(): string {
    return this.collected.toString();
  }
}
