// The methods that rearrange an array in place. A JavaScript array keeps the very values that it had.
import { reverseElements, sortObjects } from "../../../../../java/util/arrays/objectSort.js";
import { sortRange } from "../../../../../java/util/arrays/sorting.js";
import { remainderInt } from "../../../../../primitives/int.js";
import { Int64Array } from "../../../../../primitives/Int64Array.js";
import type { int } from "../../../../../primitives/types.js";
import { checkPositionIndexes } from "./preconditions.js";
import { type Elements, type PrimitiveType, typed } from "./primitiveTypes.js";

/** No arguments for the whole array, or both ends of a range. */
export type Range = [] | [fromIndex: int, toIndex: int];

function checkedRange<T>(type: PrimitiveType<T>, array: Elements, range: Range): [int, int] {
  const { length } = typed(type, array);
  const [from = 0, to = length] = range;
  checkPositionIndexes(from, to, length);
  return [from, to];
}

function flip(array: Elements, from: int, to: int): void {
  if (array instanceof Int64Array) {
    // Reversing the words also swaps the halves of each element, which must be undone.
    reverseElements(array.words, from * 2, to * 2);
    for (let at = from * 2; at < to * 2; at += 2) reverseElements(array.words, at, at + 2);
  } else {
    reverseElements(array as unknown[], from, to);
  }
}

export function reverseRange<T>(type: PrimitiveType<T>, array: Elements, range: Range): void {
  flip(array, ...checkedRange(type, array, range));
}

export function sortRangeDescending<T>(type: PrimitiveType<T>, array: Elements, range: Range): void {
  const [from, to] = checkedRange(type, array, range);
  if (Array.isArray(array)) sortObjects(array, from, to, (a, b) => type.compare(type.from(a), type.from(b)));
  else sortRange(array, from, to);
  flip(array, from, to);
}

export function rotateRange<T>(type: PrimitiveType<T>, array: Elements, distance: int, range: Range): void {
  const [from, to] = checkedRange(type, array, range);
  if (array.length < 2) return;
  // Two of Guava's oddities: an empty range divides by zero, and negating the most negative distance overflows.
  const remainder = remainderInt(-distance | 0, to - from);
  const newFirst = remainder < 0 ? to + remainder : from + remainder;
  flip(array, from, newFirst);
  flip(array, newFirst, to);
  flip(array, from, to);
}
