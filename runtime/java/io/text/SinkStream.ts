import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { encodable } from "../../lang/strings/codePoints.js";
import { type Bytes, checkSpan } from "../../nio/buffers/ranges.js";
import { OutputStream } from "../OutputStream.js";
import { Utf8Decoder } from "./Utf8Decoder.js";

/** Hands a function the text that is written to it, be that as text or as UTF-8. */
export class SinkStream extends OutputStream {
  private decoder: Utf8Decoder | undefined = undefined;

  constructor(
    private readonly sink: (text: string) => void,
    private readonly onFlush: (() => void) | undefined,
  ) {
    super();
  }

  writeText(text: string): void {
    const whole = this.decoder === undefined ? encodable(text) : this.decoder.takeRest() + encodable(text);
    if (whole !== "") (0, this.sink)(whole);
  }

  override write(given: int | Bytes | null, offset: int = 0, length?: int): void {
    const bytes = typeof given === "number" ? Int8Array.of(given) : requireNonNull(given);
    checkSpan(offset, length ?? bytes.length, bytes.length);
    const text = (this.decoder ??= new Utf8Decoder()).take(bytes.subarray(offset, offset + (length ?? bytes.length)));
    if (text !== "") (0, this.sink)(text);
  }

  override flush(): void {
    this.onFlush?.();
  }

  override close(): void {
    this.writeText("");
  }
}
