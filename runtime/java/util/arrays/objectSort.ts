// Tim Peters's merge sort of natural runs ("listsort.txt"), with the parameters that the JVM shows. Every stable sort
// gives the same result for a consistent order. This one also asks the comparator the JVM's questions, so it agrees
// with the JVM where a comparator is inconsistent, as one that compares doubles with `<` is once it meets a NaN.
import type { int } from "../../../primitives/types.js";
import { Merger } from "./merging.js";
import type { Compare } from "./ordering.js";

/** Shorter arrays are sorted by binary insertion alone. */
const SHORTEST_MERGE = 32;

export function sortObjects<T>(array: T[], from: int, to: int, compare: Compare<T>): void {
  if (to - from < 2) return;
  const shortestRun = shortestRunFor(to - from);
  const merger = to - from < SHORTEST_MERGE ? null : new Merger(array, from, compare);
  for (let start = from; start < to;) {
    let end = orderFirstRun(array, start, to, compare);
    for (const least = Math.min(start + shortestRun, to); end < least; end++) insert(array, start, end, compare);
    merger?.addRun(end);
    start = end;
  }
  merger?.finish();
}

/** A length that cuts the array into a power of two of runs, or slightly fewer, so that the merges are balanced. */
function shortestRunFor(length: int): int {
  let halved = length;
  let isInexact = 0;
  for (; halved >= SHORTEST_MERGE; halved >>= 1) isInexact |= halved & 1;
  return halved + isInexact;
}

/** Returns the end of the leading run, having turned it round if it fell. A falling run is strict, for stability. */
function orderFirstRun<T>(array: T[], from: int, to: int, compare: Compare<T>): int {
  if (from + 1 === to) return to;
  const falling = compare(array[from + 1], array[from]) < 0;
  let end = from + 2;
  while (end < to && compare(array[end], array[end - 1]) < 0 === falling) end++;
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
