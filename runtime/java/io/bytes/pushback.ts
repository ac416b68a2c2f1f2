import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { type Bytes, checkSpan } from "../../nio/buffers/ranges.js";
import { InputStream } from "../InputStream.js";
import { IOException } from "../IOException.js";

const NOTHING = -1;

/** Gives back the byte that `readLine` read too many. As in Java, the stream then supports no mark. */
export class PushbackInputStream extends InputStream {
  static override readonly className: string = "java.io.PushbackInputStream";

  private source: InputStream | null = null;
  private held: int = NOTHING;

  static holding(source: InputStream, byte: int): InputStream {
    if (source instanceof PushbackInputStream) return Object.assign(source, { held: byte });
    return Object.assign(new PushbackInputStream(), { source, held: byte });
  }

  private openSource(): InputStream {
    if (this.source === null) throw new IOException("Stream closed");
    return this.source;
  }

  override read(given?: Bytes | null, offset?: int, length: int = 0): int {
    if (given !== undefined && offset === undefined) return super.read(given);
    const source = this.openSource();
    const { held } = this;
    if (offset === undefined) {
      this.held = NOTHING;
      return held === NOTHING ? source.read() : held;
    }
    const bytes = requireNonNull(given);
    checkSpan(offset, length, bytes.length);
    if (length === 0) return 0;
    if (held === NOTHING) return source.read(bytes, offset, length);
    bytes[offset] = this.read();
    return length === 1 ? 1 : 1 + Math.max(source.read(bytes, offset + 1, length - 1), 0);
  }

  override available(): int {
    return this.openSource().available() + (this.held === NOTHING ? 0 : 1);
  }

  override skip(n: Int64Like | number | bigint): Int64 {
    const source = this.openSource();
    const wanted = Int64.from(n);
    if (!wanted.greaterThan(Int64.ZERO)) return Int64.ZERO;
    if (this.held === NOTHING) return source.skip(wanted);
    this.held = NOTHING;
    return this.skip(wanted.subtract(Int64.ONE)).add(Int64.ONE);
  }

  override close(): void {
    this.source?.close();
    this.source = null;
  }
}
