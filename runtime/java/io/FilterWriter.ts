import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import type { Chars } from "./text/shared.js";
import { Writer } from "./Writer.js";

/** Passes every call to another writer. A subclass changes what it needs to. */
export abstract class FilterWriter extends Writer {
  static override readonly className: string = "java.io.FilterWriter";

  declare protected out: Writer;

  constructor(target: Writer | null) {
    super(requireNonNull(target));
    this.out = target as Writer;
  }

  override write(unit: int): void;
  override write(text: string | Chars): void;
  override write(text: string | Chars, offset: int, length: int): void;
  override write(given: int | string | Chars, offset?: int, length: int = 0): void {
    if (typeof given !== "number" && offset === undefined) return super.write(given);
    if (typeof given === "number") this.out.write(given);
    else this.out.write(given, offset as int, length);
  }

  override flush(): void {
    this.out.flush();
  }

  override close(): void {
    this.out.close();
  }
}
