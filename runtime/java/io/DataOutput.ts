import type { double, float, int, Int64Like } from "../../primitives/types.js";
import type { Bytes } from "../nio/buffers/ranges.js";

/** Writes big-endian values. */
export abstract class DataOutput {
  static readonly className: string = "java.io.DataOutput";

  /** The low eight bits of a number, or an array, or a range of one. */
  abstract write(byte: int): void;
  abstract write(bytes: Bytes | null): void;
  abstract write(bytes: Bytes | null, offset: int, length: int): void;

  /** One byte, 1 or 0. */
  abstract writeBoolean(value: boolean): void;

  /** The low eight bits. */
  abstract writeByte(value: int): void;

  /** The low sixteen bits. */
  abstract writeShort(value: int): void;

  /** The low sixteen bits. */
  abstract writeChar(value: int): void;

  /** Four bytes. */
  abstract writeInt(value: int): void;

  /** Eight bytes. */
  abstract writeLong(value: Int64Like | number | bigint): void;

  /** Four bytes. Every NaN has the bits of `Float.NaN`. */
  abstract writeFloat(value: float): void;

  /** Eight bytes. Every NaN has the bits of `Double.NaN`. */
  abstract writeDouble(value: double): void;

  /** The low byte of each `char`. */
  abstract writeBytes(text: string | null): void;

  /** Two bytes for each `char`. */
  abstract writeChars(text: string | null): void;

  /** A 16-bit length, and the text in Java's modified UTF-8, which may take up to 65,535 bytes. */
  abstract writeUTF(text: string | null): void;
}
