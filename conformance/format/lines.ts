// The one place where the bytes of a text file or stream become lines.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { UsageError } from "../../codegen-hooks/UsageError.js";

/** Cuts text that arrives in pieces into lines, at LF, CRLF or CR. */
export class LineSplitter {
  private pending: string = "";
  private afterReturn: boolean = false;

  constructor(private readonly onLine: (line: string) => void) {}

  push(piece: string): void {
    if (piece === "") return;
    const text = this.afterReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    this.afterReturn = piece.endsWith("\r");
    const lines = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
    lines[0] = this.pending + lines[0];
    this.pending = lines.pop() ?? "";
    for (const line of lines) this.onLine(line);
  }

  finish(): void {
    if (this.pending !== "") this.onLine(this.pending);
  }
}

/** UTF-16 shows by its byte-order mark, or by the zero byte in an ASCII first character. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Hands each line to `onLine`, and pauses after each chunk of bytes so that the caller can deal with what it got. */
export async function* readLines(
  bytes: AsyncIterable<Uint8Array>,
  onLine: (line: string) => void,
): AsyncIterable<void> {
  const lines = new LineSplitter(onLine);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of bytes) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield lines.push(decoder.decode(chunk, { stream: true }));
  }
  lines.push(decoder?.decode() ?? "");
  yield lines.finish();
}

export async function* bytesOfFile(file: string): AsyncIterable<Uint8Array> {
  try {
    const bytes = createReadStream(file);
    yield* /\.gz$/i.test(file) ? pipeline(bytes, createGunzip({ chunkSize: 1 << 16 }), () => undefined) : bytes;
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${(error as Error).message}`);
  }
}

export async function forEachLineOfFile(file: string, onLine: (line: string) => void): Promise<void> {
  const chunks = readLines(bytesOfFile(file), onLine)[Symbol.asyncIterator]();
  while (!(await chunks.next()).done);
}
