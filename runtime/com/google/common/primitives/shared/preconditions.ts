// Guava's checks, with its messages.
import { IllegalArgumentException } from "../../../../../java/lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../../../../../java/lang/IndexOutOfBoundsException.js";
import type { int } from "../../../../../primitives/types.js";

export function badArgument(message?: string): never {
  throw new IllegalArgumentException(message);
}

function badIndex(name: string, index: int, whenTooLarge: string): never {
  throw new IndexOutOfBoundsException(`${name} (${index}) must ${index < 0 ? "not be negative" : whenTooLarge}`);
}

export function checkElementIndex(index: int, size: int): int {
  if (index >>> 0 >= size) badIndex("index", index, `be less than size (${size})`);
  return index;
}

export function checkPositionIndexes(start: int, end: int, size: int): void {
  if (start >>> 0 > size) badIndex("start index", start, `not be greater than size (${size})`);
  if (end >>> 0 > size) badIndex("end index", end, `not be greater than size (${size})`);
  if (end < start) badIndex("end index", end, `not be less than start index (${start})`);
}
