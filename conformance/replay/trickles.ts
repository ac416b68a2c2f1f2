// The runtime's side of conformance/oracle/fixtures/Trickles.java, which describes these streams.
import type { Implementation } from "../../codegen-hooks/manifest/link.js";
import { ByteArrayOutputStream } from "../../runtime/java/io/ByteArrayOutputStream.js";
import { DataOutputStream } from "../../runtime/java/io/DataOutputStream.js";
import { FilterOutputStream } from "../../runtime/java/io/FilterOutputStream.js";
import { InputStream } from "../../runtime/java/io/InputStream.js";
import { IOException } from "../../runtime/java/io/IOException.js";
import { OutputStream } from "../../runtime/java/io/OutputStream.js";

class Trickle extends InputStream {
  private at: number = 0;

  constructor(
    private readonly bytes: Int8Array,
    private readonly fails: boolean,
  ) {
    super();
  }

  override read(...range: unknown[]): number {
    if (range.length > 0) return super.read(...(range as [Int8Array]));
    if (this.at < this.bytes.length) return this.bytes[this.at++] & 0xff;
    if (this.fails) throw new IOException("dry");
    return -1;
  }
}

class Narrow extends OutputStream {
  readonly bytes: ByteArrayOutputStream = new ByteArrayOutputStream();

  constructor(private readonly room: number) {
    super();
  }

  override write(value: unknown, ...range: unknown[]): void {
    if (typeof value !== "number") return super.write(value as Int8Array, ...(range as []));
    if (this.bytes.size() >= this.room) throw new IOException(`full at ${value}`);
    this.bytes.write(value);
  }

  override flush(): void {
    this.write(70);
  }

  override close(): void {
    this.write(67);
  }
}

const targets = new WeakMap<object, unknown>();

function over(type: typeof FilterOutputStream): Implementation {
  return (target) => {
    const stream = new type(target as OutputStream);
    targets.set(stream, target);
    return stream;
  };
}

function written(stream: unknown): Int8Array | null {
  if (stream instanceof ByteArrayOutputStream) return stream.toByteArray();
  if (stream instanceof Narrow) return stream.bytes.toByteArray();
  return targets.has(stream as object) ? written(targets.get(stream as object)) : null;
}

const OUT = "Ljava/io/OutputStream;";

export const TRICKLE_FIXTURES: Readonly<Record<string, Implementation>> = {
  "fixtures/Trickles.input([BZ)Ljava/io/InputStream;": (bytes, fails) =>
    new Trickle(bytes as Int8Array, fails as boolean),
  [`fixtures/Trickles.output(I)${OUT}`]: (room) => new Narrow(room as number),
  "fixtures/Trickles.filled([B)Ljava/io/ByteArrayOutputStream;"(bytes) {
    const stream = new ByteArrayOutputStream();
    stream.writeBytes(bytes as Int8Array);
    return stream;
  },
  [`fixtures/Trickles.filter(${OUT})Ljava/io/FilterOutputStream;`]: over(FilterOutputStream),
  [`fixtures/Trickles.data(${OUT})Ljava/io/DataOutputStream;`]: over(DataOutputStream),
  [`fixtures/Trickles.written(${OUT})[B`]: written,
};
