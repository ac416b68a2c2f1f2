import type { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { Reader } from "./Reader.js";
import type { Chars } from "./text/shared.js";

/** Passes every call to another reader. A subclass changes what it needs to. */
export abstract class FilterReader extends Reader {
  static override readonly className: string = "java.io.FilterReader";

  declare protected in: Reader;

  constructor(source: Reader | null) {
    super(requireNonNull(source));
    this.in = source as Reader;
  }

  override read(): int;
  override read(chars: Chars): int;
  override read(chars: Chars, offset: int, length: int): int;
  override read(chars?: Chars, offset?: int, length?: int): int {
    if (chars !== undefined && offset === undefined) return super.read(chars);
    return chars === undefined ? this.in.read() : this.in.read(chars, offset as int, length as int);
  }

  override skip(n: Int64Like): Int64 {
    return this.in.skip(n);
  }

  override ready(): boolean {
    return this.in.ready();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }

  override mark(readAheadLimit: int): void {
    this.in.mark(readAheadLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  override close(): void {
    this.in.close();
  }
}
