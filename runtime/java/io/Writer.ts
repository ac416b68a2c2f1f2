import { requireNonNull } from "../../primitives/nulls.js";
import type { char, int } from "../../primitives/types.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { stringOf } from "../lang/objectMethods.js";
import { checkRange } from "../lang/strings/bounds.js";
import type { CharSequence } from "../lang/strings/conversions.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { checkSpan } from "../nio/buffers/ranges.js";
import { type Chars, charsOf, checkOpen, partOf } from "./text/shared.js";

/** A writer that drops what it is given, and that throws once it is closed. */
export function nullWriter(): Writer {
  return new NullWriter();
}

/**
 * A target for characters. To implement it, override `flush`, `close` and `write`, and pass on to `super` the calls of
 * `write` that do not have an array and a range: overloads share one method here.
 */
export abstract class Writer {
  static readonly className: string = "java.io.Writer";
  static readonly nullWriter = nullWriter;

  declare protected lock: unknown;

  constructor(lock?: unknown) {
    this.lock = lock === undefined ? this : requireNonNull(lock);
  }

  /** Writes the low 16 bits of a number, or a string or an array, or a range of one. */
  write(unit: int): void;
  write(text: string | Chars): void;
  write(text: string | Chars, offset: int, length: int): void;
  write(given: int | string | Chars, offset?: int, length: int = 0): void {
    if (typeof given === "number") return this.write(Uint16Array.of(given), 0, 1);
    const text = requireNonNull(given);
    if (offset === undefined) return this.write(text, 0, text.length);
    if (typeof text !== "string")
      throw new UnsupportedOperationException("A Writer must implement write(char[], int, int)");
    checkRange(offset, (offset + length) | 0, text.length);
    this.write(charsOf(text.slice(offset, offset + length)), 0, length);
  }

  /** Here a number is a `char`, and null is the text "null". */
  append(value: char | CharSequence | null): this;
  append(text: CharSequence | null, start: int, end: int): this;
  append(value: char | CharSequence | null, start?: int, end?: int): this {
    if (typeof value === "number") this.write(value);
    else if (start === undefined) this.write(partOf(value));
    else this.append(partOf(value, start, end));
    return this;
  }

  /** Passes on whatever is held back. */
  abstract flush(): void;

  /** Flushes, and releases what the writer holds. */
  abstract close(): void;
}

class NullWriter extends Writer {
  static override readonly className: string = "java.io.Writer$1";

  private state: "open" | null = "open";

  override write(given: int | string | Chars, offset: int = 0, length?: int): void {
    if (typeof given !== "number") checkSpan(offset, length ?? 0, requireNonNull(given).length);
    checkOpen(this.state);
  }

  override append(value: char | CharSequence | null, start: int = 0, end: int = 0): this {
    checkOpen(this.state);
    if (typeof value !== "number" && value !== null)
      checkRange(start, end, stringOf(value).length, IndexOutOfBoundsException);
    return this;
  }

  override flush(): void {
    checkOpen(this.state);
  }

  override close(): void {
    this.state = null;
  }
}
