import type { int } from "../../../primitives/types.js";
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";

/** Arrays lie outside the engine's heap and strings inside it, and an engine aborts when its heap is full. */
const MAX_DECODED_LENGTH = 0x4000000;

/** Returns `length`, if so many `char`s may become a string. */
export function checkDecodedLength(length: int): int {
  if (length > MAX_DECODED_LENGTH) {
    throw new OutOfMemoryError(`Decoded text is limited to ${MAX_DECODED_LENGTH} characters`);
  }
  return length;
}
