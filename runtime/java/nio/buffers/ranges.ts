// The checks of a range of an array or a buffer.
import type { int } from "../../../primitives/types.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";

/** Java's `byte[]`. A `Uint8Array`, and so a Node `Buffer`, stands for the same bits. */
export type Bytes = Int8Array | Uint8Array;

export function checkSpan(
  offset: int,
  count: int,
  length: int,
  type: typeof IndexOutOfBoundsException = IndexOutOfBoundsException,
): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new type(`Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`);
  }
}

/** The same memory as Java's signed bytes. */
export function signed(bytes: Bytes): Int8Array {
  return bytes instanceof Int8Array ? bytes : new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
