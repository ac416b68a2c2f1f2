// The checks that Java makes on every array, and JavaScript does not.
import { ArrayIndexOutOfBoundsException } from "../java/lang/ArrayIndexOutOfBoundsException.js";
import { NegativeArraySizeException } from "../java/lang/NegativeArraySizeException.js";
import { OutOfMemoryError } from "../java/lang/OutOfMemoryError.js";
import type { int } from "./types.js";

function indexOutOfBounds(index: int, length: int): never {
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

/** Returns `index` if an array of this length has it, and throws as Java does if not. */
export function checkIndex(index: int, length: int): int {
  if (index >>> 0 >= length) indexOutOfBounds(index, length);
  return index;
}

/** Returns `length` if an array can have it, and throws as Java does if not. */
export function checkLength(length: int): int {
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  return length;
}

/** Java's `new T[length]` for a typed array. A length that the engine refuses is an `OutOfMemoryError`. */
export function allocate<T>(type: new (length: int) => T, length: int): T {
  checkLength(length);
  try {
    return new type(length);
  } catch {
    throw new OutOfMemoryError("Java heap space");
  }
}
