import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { ArrayIndexOutOfBoundsException } from "../../lang/ArrayIndexOutOfBoundsException.js";
import { type Bytes, checkSpan, signed } from "../../nio/buffers/ranges.js";
import type { ByteBuffer } from "../../nio/ByteBuffer.js";
import { Checksum, drainBuffer } from "./Checksum.js";

const oneByte: Int8Array = /* @__PURE__ */ new Int8Array(1);

/** A checksum whose whole state is its 32-bit value. */
export abstract class WordChecksum extends Checksum {
  declare private checkValue: int;
  declare private readonly startValue: int;

  protected constructor(startValue: int) {
    super();
    this.checkValue = this.startValue = startValue;
  }

  /** The value after the bytes from `at` up to `end`. */
  protected abstract extended(value: int, bytes: Int8Array, at: int, end: int): int;

  protected checkBytes(offset: int, count: int, length: int): void {
    checkSpan(offset, count, length, ArrayIndexOutOfBoundsException);
  }

  private absorb(bytes: Int8Array, offset: int, length: int): void {
    this.checkValue = this.extended(this.checkValue, bytes, offset, offset + length);
  }

  override update(byte: int): void;
  override update(bytes: Bytes | ByteBuffer | null): void;
  override update(bytes: Bytes | null, offset: int, length: int): void;
  override update(given: int | Bytes | ByteBuffer | null, offset?: int, length: int = 0): void {
    if (typeof given === "number") {
      oneByte[0] = given;
      return this.absorb(oneByte, 0, 1);
    }
    const source = requireNonNull(given);
    if (!ArrayBuffer.isView(source)) return drainBuffer(source, (bytes, at, count) => this.absorb(bytes, at, count));
    if (offset === undefined) return super.update(source);
    this.checkBytes(offset, length, source.length);
    this.absorb(signed(source), offset, length);
  }

  /** From 0 to 2^32 - 1. */
  getValue(): Int64 {
    return new Int64(this.checkValue, 0);
  }

  reset(): void {
    this.checkValue = this.startValue;
  }
}
