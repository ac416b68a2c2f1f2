import { doubleFromWords, floatFromBits } from "../../primitives/bits.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { byte, char, double, float, int, short } from "../../primitives/types.js";
import { type Bytes, checkSpan } from "../nio/buffers/ranges.js";
import { checkDecodedLength } from "../nio/charset/limits.js";
import { decodeModified } from "./bytes/modifiedUtf8.js";
import { PushbackInputStream } from "./bytes/pushback.js";
import { ByteArrayOutputStream } from "./ByteArrayOutputStream.js";
import type { DataInput } from "./DataInput.js";
import { EOFException } from "./EOFException.js";
import { FilterInputStream } from "./FilterInputStream.js";
import type { InputStream } from "./InputStream.js";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Reads text as `writeUTF` writes it, from any `DataInput`. */
export function readUTF(input: DataInput | null): string {
  const source = requireNonNull(input);
  const bytes = new Int8Array(source.readUnsignedShort());
  source.readFully(bytes, 0, bytes.length);
  return decodeModified(bytes);
}

/** Reads big-endian values from another stream. Too few bytes for one throw `EOFException`. */
export class DataInputStream extends FilterInputStream implements DataInput {
  static override readonly className: string = "java.io.DataInputStream";
  static readonly interfaces: readonly string[] = ["java.io.DataInput"];
  static readonly readUTF = readUTF;

  declare private readonly valueBytes: Int8Array;

  constructor(source: InputStream | null) {
    super(source);
    this.valueBytes = new Int8Array(8);
  }

  /** Fills an array, or a range of it. */
  readFully(bytes: Bytes | null): void;
  readFully(bytes: Bytes | null, offset: int, length: int): void;
  readFully(given: Bytes | null, offset: int = 0, length?: int): void {
    const bytes = requireNonNull(given);
    length ??= bytes.length;
    checkSpan(offset, length, bytes.length);
    for (let total = 0, count; total < length; total += count) {
      count = requireNonNull(this.in).read(bytes, offset + total, length - total);
      if (count < 0) throw new EOFException();
    }
  }

  /** Drops up to `n` bytes, and returns how many. */
  skipBytes(n: int): int {
    let total = 0;
    for (let count; total < n && (count = requireNonNull(this.in).skip(Int64.fromInt(n - total)).low) > 0;) {
      total += count;
    }
    return total;
  }

  /** Reads `size` bytes, and returns the first four of the value's as an `int`, at its top if they are fewer. */
  private readValue(size: int): int {
    this.readFully(this.valueBytes, 0, size);
    return this.wordAt(0);
  }

  private wordAt(at: int): int {
    const bytes = this.valueBytes;
    return (bytes[at] << 24) | ((bytes[at + 1] & 0xff) << 16) | ((bytes[at + 2] & 0xff) << 8) | (bytes[at + 3] & 0xff);
  }

  /** One byte, true unless it is 0. */
  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  /** One byte, signed. */
  readByte(): byte {
    return (this.readUnsignedByte() << 24) >> 24;
  }

  /** One byte, from 0 to 255. */
  readUnsignedByte(): int {
    const value = requireNonNull(this.in).read();
    if (value < 0) throw new EOFException();
    return value;
  }

  /** Two bytes, signed. */
  readShort(): short {
    return this.readValue(2) >> 16;
  }

  /** Two bytes, from 0 to 65535. */
  readUnsignedShort(): int {
    return this.readValue(2) >>> 16;
  }

  /** Two bytes. */
  readChar(): char {
    return this.readUnsignedShort();
  }

  /** Four bytes. */
  readInt(): int {
    return this.readValue(4);
  }

  /** Eight bytes. */
  readLong(): Int64 {
    const high = this.readValue(8);
    return new Int64(this.wordAt(4), high);
  }

  /** Four bytes. */
  readFloat(): float {
    return floatFromBits(this.readValue(4));
  }

  /** Eight bytes. */
  readDouble(): double {
    const high = this.readValue(8);
    return doubleFromWords(this.wordAt(4), high);
  }

  /** One `char` for each byte up to a line's end; null at the end of the input. */
  readLine(): string | null {
    const source = requireNonNull(this.in);
    const line = new ByteArrayOutputStream();
    let value;
    for (; (value = source.read()) !== -1 && value !== LINE_FEED && value !== CARRIAGE_RETURN; line.write(value)) {
      checkDecodedLength(line.size());
    }
    const next = value === CARRIAGE_RETURN ? source.read() : -1;
    if (next !== -1 && next !== LINE_FEED) this.in = PushbackInputStream.holding(source, next);
    return value === -1 && line.size() === 0 ? null : line.toString(0);
  }

  /** Text as `DataOutput.writeUTF` writes it. */
  readUTF(): string {
    return readUTF(this);
  }
}
