// The index checks of lists, whose messages differ from those of arrays.
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";

export function checkElement(index: int, size: int): int {
  if (index >>> 0 >= size) throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${size}`);
  return index;
}

/** `checkElement`, in the older words. */
export function checkBelow(index: int, size: int): int {
  if (index >>> 0 >= size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
  return index;
}

/** A position lies between elements, so `size` itself is one. */
export function checkPosition(index: int, size: int): int {
  if (index >>> 0 > size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
  return index;
}

export function checkSubList(from: int, to: int, size: int): void {
  if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
  if (to > size) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
}

export function checkFromTo(from: int, to: int, size: int): void {
  if (from < 0 || from > to || to > size) {
    throw new IndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${size}`);
  }
}
