// The runtime's side of conformance/oracle/fixtures/Prose.java, which describes these readers and writers.
import { FilterReader } from "../../runtime/java/io/FilterReader.js";
import { FilterWriter } from "../../runtime/java/io/FilterWriter.js";
import { IOException } from "../../runtime/java/io/IOException.js";
import { OutputStream } from "../../runtime/java/io/OutputStream.js";
import { Reader } from "../../runtime/java/io/Reader.js";
import type { StreamTokenizer } from "../../runtime/java/io/StreamTokenizer.js";
import { Writer } from "../../runtime/java/io/Writer.js";
import { toHexString } from "../../runtime/java/lang/Double.js";
import { create, getChars } from "../../runtime/java/lang/String.js";
import { StringBuilder } from "../../runtime/java/lang/StringBuilder.js";

let journal = new StringBuilder();

class Trickle extends Reader {
  private at: number = 0;

  constructor(
    private readonly text: string,
    private readonly step: number,
  ) {
    super();
  }

  override read(chars?: Uint16Array | null, offset?: number, length: number = 0): number {
    if (offset === undefined) return super.read(chars as Uint16Array);
    const count = Math.min(length, this.step, this.text.length - this.at);
    if (count <= 0) return length <= 0 ? 0 : -1;
    getChars(this.text, this.at, (this.at += count), chars as Uint16Array, offset);
    return count;
  }

  override ready(): boolean {
    return this.step % 2 === 1;
  }

  override close(): void {}
}

class Noting extends Writer {
  private readonly notes: StringBuilder = (journal = new StringBuilder());

  constructor(private readonly room: number) {
    super();
  }

  override write(given: unknown, offset?: number, length?: number): void {
    if (offset === undefined || typeof given === "string")
      return super.write(given as string, offset as number, length as number);
    if (this.notes.length() > this.room) throw new IOException("full");
    this.notes.append(given as Uint16Array, offset, length as number);
  }

  override flush(): void {
    this.notes.append("<F>");
  }

  override close(): void {
    this.notes.append("<C>");
  }
}

class NotingStream extends OutputStream {
  constructor(private readonly writer: Writer) {
    super();
  }

  override write(value: unknown, ...range: unknown[]): void {
    if (typeof value === "number") this.writer.write(value & 0xff);
    else super.write(value as Int8Array, ...(range as []));
  }

  override flush(): void {
    this.writer.flush();
  }

  override close(): void {
    this.writer.close();
  }
}

const [STRING, READER, WRITER] = ["lang/String", "io/Reader", "io/Writer"].map((name) => `Ljava/${name};`);

export const PROSE_FIXTURES: Record<string, (...operands: never[]) => unknown> = {
  [`trickle(${STRING}I)${READER}`]: (text: string, step: number) => new Trickle(text, step),
  [`filter(${READER})Ljava/io/FilterReader;`]: (source: Reader) => new (class extends FilterReader {})(source),
  [`filter(${WRITER})Ljava/io/FilterWriter;`]: (target: Writer) => new (class extends FilterWriter {})(target),
  [`take(${READER}I)${STRING}`](source: Reader, length: number) {
    const chars = new Uint16Array(length + 2);
    const count = source.read(chars, 1, length);
    return count < 0 ? null : create(chars, 1, count);
  },
  [`writer(I)${WRITER}`]: (room: number) => new Noting(room),
  "stream(I)Ljava/io/OutputStream;": (room: number) => new NotingStream(new Noting(room)),
  [`notes(Ljava/lang/Object;)${STRING}`]: () => journal.toString().replace(/(<F>)+/g, "<F>"),
  [`token(Ljava/io/StreamTokenizer;)${STRING}`]: ({ ttype, sval, nval }: StreamTokenizer) =>
    `${ttype} ${sval} ${toHexString(nval)}`,
};
