import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { addSuppressed } from "../../support/throwables.js";
import { Throwable } from "../lang/Throwable.js";
import type { Bytes } from "../nio/buffers/ranges.js";
import { OutputStream } from "./OutputStream.js";

/** Passes each byte to another stream, one at a time. A subclass changes what it needs to. */
export class FilterOutputStream extends OutputStream {
  static override readonly className: string = "java.io.FilterOutputStream";

  declare protected out: OutputStream | null;
  declare private hasClosedTarget: boolean;

  constructor(target: OutputStream | null) {
    super();
    this.out = target;
    this.hasClosedTarget = false;
  }

  override write(byte: int): void;
  override write(bytes: Bytes | null): void;
  override write(bytes: Bytes | null, offset: int, length: int): void;
  override write(given: int | Bytes | null, offset?: int, length?: int): void {
    if (typeof given === "number") requireNonNull(this.out).write(given);
    else super.write(given, offset as int, length as int);
  }

  override flush(): void {
    requireNonNull(this.out).flush();
  }

  /** Flushes, and closes the other stream even if that fails. A second call does nothing. */
  override close(): void {
    if (this.hasClosedTarget) return;
    this.hasClosedTarget = true;
    try {
      this.flush();
    } catch (flushing) {
      try {
        requireNonNull(this.out).close();
      } catch (closing) {
        if (closing !== flushing && closing instanceof Throwable && flushing instanceof Throwable) {
          addSuppressed(closing, flushing);
        }
        throw closing;
      }
      throw flushing;
    }
    requireNonNull(this.out).close();
  }
}
