import type { Int64 } from "../../primitives/Int64.js";
import type { byte, char, double, float, int, short } from "../../primitives/types.js";
import type { Bytes } from "../nio/buffers/ranges.js";

/** Reads big-endian values. Too few bytes for one throw `EOFException`. */
export abstract class DataInput {
  static readonly className: string = "java.io.DataInput";

  /** Fills an array, or a range of it. */
  abstract readFully(bytes: Bytes | null): void;
  abstract readFully(bytes: Bytes | null, offset: int, length: int): void;

  /** Drops up to `n` bytes, and returns how many. */
  abstract skipBytes(n: int): int;

  /** One byte, true unless it is 0. */
  abstract readBoolean(): boolean;

  /** One byte, signed. */
  abstract readByte(): byte;

  /** One byte, from 0 to 255. */
  abstract readUnsignedByte(): int;

  /** Two bytes, signed. */
  abstract readShort(): short;

  /** Two bytes, from 0 to 65535. */
  abstract readUnsignedShort(): int;

  /** Two bytes. */
  abstract readChar(): char;

  /** Four bytes. */
  abstract readInt(): int;

  /** Eight bytes. */
  abstract readLong(): Int64;

  /** Four bytes. */
  abstract readFloat(): float;

  /** Eight bytes. */
  abstract readDouble(): double;

  /** One `char` for each byte up to a line's end; null at the end of the input. */
  abstract readLine(): string | null;

  /** Text as `DataOutput.writeUTF` writes it. */
  abstract readUTF(): string;
}
