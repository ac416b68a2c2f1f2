import { allocate } from "../../../primitives/arrays.js";
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";

/** The longest array that the JDK's buffers grow to by doubling. */
const LONGEST_DOUBLING = 0x7ffffff7;

/** A copy with room for at least `needed` bytes, and mostly for twice as many as before. */
export function grown(bytes: Int8Array, needed: number): Int8Array {
  if (needed > 0x7fffffff) {
    throw new OutOfMemoryError(`Required array length ${bytes.length} + ${needed - bytes.length} is too large`);
  }
  const larger = allocate(Int8Array, Math.max(needed, Math.min(2 * bytes.length, LONGEST_DOUBLING)));
  larger.set(bytes);
  return larger;
}
