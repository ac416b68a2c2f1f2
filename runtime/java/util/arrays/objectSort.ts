// A stable merge sort. The engines' own sorts are stable too, but each asks its comparator different questions, so
// they disagree with each other as soon as it throws or is inconsistent.
import type { int } from "../../../primitives/types.js";
import type { Compare } from "./ordering.js";

/** Below this length the JDK, too, extends the first run by binary insertion, so even the comparisons are the same. */
const SHORTEST_MERGE = 32;

export function sortObjects<T>(array: T[], from: int, to: int, compare: Compare<T>): void {
  if (to - from < 2) return;
  if (to - from < SHORTEST_MERGE) {
    for (let next = orderFirstRun(array, from, to, compare); next < to; next++) insert(array, from, next, compare);
    return;
  }
  const middle = (from + to) >>> 1;
  sortObjects(array, from, middle, compare);
  sortObjects(array, middle, to, compare);
  if (compare(array[middle], array[middle - 1]) < 0) merge(array, from, middle, to, compare);
}

/** Returns the end of the leading run, having turned it round if it fell. A falling run is strict, for stability. */
function orderFirstRun<T>(array: T[], from: int, to: int, compare: Compare<T>): int {
  const fallsAt = (index: int): boolean => compare(array[index], array[index - 1]) < 0;
  const falling = fallsAt(from + 1);
  let end = from + 2;
  while (end < to && fallsAt(end) === falling) end++;
  if (falling) reverseElements(array, from, end);
  return end;
}

export function reverseElements<T>(array: Record<int, T>, from: int, to: int): void {
  for (let left = from, right = to - 1; left < right; left++, right--) {
    const element = array[left];
    array[left] = array[right];
    array[right] = element;
  }
}

/** Moves the element at `next` to its place among the sorted ones before it, after any that equal it. */
function insert<T>(array: T[], from: int, next: int, compare: Compare<T>): void {
  const element = array[next];
  let place = from;
  for (let end = next; place < end;) {
    const middle = (place + end) >>> 1;
    if (compare(element, array[middle]) < 0) end = middle;
    else place = middle + 1;
  }
  for (let index = next; index > place; index--) array[index] = array[index - 1];
  array[place] = element;
}

function merge<T>(array: T[], from: int, middle: int, to: int, compare: Compare<T>): void {
  const left = array.slice(from, middle);
  let taken = 0;
  let right = middle;
  let out = from;
  try {
    while (taken < left.length && right < to) {
      const element = compare(array[right], left[taken]) < 0 ? array[right++] : left[taken++];
      array[out++] = element;
    }
  } finally {
    // The gap is always just as long as what is left of the copy, so a comparator that throws loses no element.
    while (taken < left.length) array[out++] = left[taken++];
  }
}
