import { allocate } from "../../primitives/arrays.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { checkRange } from "../lang/strings/bounds.js";
import { copyUnits } from "../lang/strings/conversions.js";
import { type Chars, checkOpen, closeAfter, spanOf } from "./text/shared.js";
import { Writer } from "./Writer.js";

/** Holds back what is written until it has much, or is flushed. */
export class BufferedWriter extends Writer {
  static override readonly className: string = "java.io.BufferedWriter";

  declare private target: Writer | null;
  declare private readonly held: Uint16Array;
  declare private heldCount: int;

  constructor(target: Writer | null, size: int = 8192) {
    super(requireNonNull(target));
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.target = target;
    this.held = allocate(Uint16Array, size);
    this.heldCount = 0;
  }

  /** Of a string, a negative length writes nothing. */
  override write(unit: int): void;
  override write(text: string | Chars): void;
  override write(text: string | Chars, offset: int, length: int): void;
  override write(given: int | string | Chars, offset?: int, length: int = 0): void {
    if (typeof given !== "number" && offset === undefined) return super.write(given);
    const target = checkOpen(this.target);
    const { held } = this;
    if (typeof given === "number") {
      if (this.heldCount === held.length) this.passOn();
      held[this.heldCount++] = given;
      return;
    }
    const start = offset as int;
    if (typeof given !== "string" && spanOf(given, start, length).length >= held.length) {
      this.passOn();
      target.write(given, start, length);
      return;
    }
    for (let at = start, end = (start + length) | 0; at < end;) {
      const stop = Math.min(end, at + held.length - this.heldCount);
      checkRange(at, stop, requireNonNull(given).length);
      if (typeof given === "string") copyUnits(given, at, stop, held, this.heldCount);
      else held.set((given as Uint16Array).subarray(at, stop), this.heldCount);
      this.heldCount += stop - at;
      if (this.heldCount === held.length) this.passOn();
      at = stop;
    }
  }

  /** Writes a line feed, on every system. */
  newLine(): void {
    this.write("\n");
  }

  override flush(): void {
    this.passOn();
    checkOpen(this.target).flush();
  }

  /** Closes the other writer too. */
  override close(): void {
    try {
      if (this.target !== null) closeAfter(this.target, () => this.passOn());
    } finally {
      this.target = null;
    }
  }

  private passOn(): void {
    const target = checkOpen(this.target);
    if (this.heldCount > 0) target.write(this.held, 0, this.heldCount);
    this.heldCount = 0;
  }
}
