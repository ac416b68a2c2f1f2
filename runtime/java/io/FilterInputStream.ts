import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import type { Bytes } from "../nio/buffers/ranges.js";
import { InputStream } from "./InputStream.js";

/** Passes every call to another stream. A subclass changes what it needs to. */
export class FilterInputStream extends InputStream {
  static override readonly className: string = "java.io.FilterInputStream";

  declare protected in: InputStream | null;

  protected constructor(source: InputStream | null) {
    super();
    this.in = source;
  }

  override read(): int;
  override read(bytes: Bytes | null): int;
  override read(bytes: Bytes | null, offset: int, length: int): int;
  override read(bytes?: Bytes | null, offset?: int, length: int = 0): int {
    if (bytes === undefined) return requireNonNull(this.in).read();
    return offset === undefined ? super.read(bytes) : requireNonNull(this.in).read(bytes, offset, length);
  }

  override skip(n: Int64Like | number | bigint): Int64 {
    return requireNonNull(this.in).skip(Int64.from(n));
  }

  override available(): int {
    return requireNonNull(this.in).available();
  }

  override close(): void {
    requireNonNull(this.in).close();
  }

  override mark(readLimit: int): void {
    requireNonNull(this.in).mark(readLimit);
  }

  override reset(): void {
    requireNonNull(this.in).reset();
  }

  override markSupported(): boolean {
    return requireNonNull(this.in).markSupported();
  }
}
