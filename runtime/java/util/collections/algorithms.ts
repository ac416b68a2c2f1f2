// The methods of Collections that search or rearrange.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { areEqual } from "../../lang/objectMethods.js";
import { isSet } from "../AbstractSet.js";
import { type ComparatorLike, toCompare } from "../arrays/ordering.js";
import type { Collection } from "../Collection.js";
import type { List } from "../List.js";
import { isRandomAccess, setAll } from "../lists/listMethods.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { groupOf, iterate, spreadOrArray } from "./elements.js";

/** A list that is walked rather than indexed is worked on through an array, if it is longer than this. */
const SHORT_LIST = 16;

function isSlowToIndex(list: List<unknown>): boolean {
  return requireNonNull(list).size() > SHORT_LIST && !isRandomAccess(list);
}

/** Runs `change` on the list, or on a stand-in that is quick to index. */
function rearrange<T>(list: List<T>, change: (indexed: Indexed<T>, size: int) => void): void {
  if (!isSlowToIndex(list)) return change(list, list.size());
  const array = list.toArray();
  const set = (index: int, element: T): T => {
    const previous = array[index];
    array[index] = element;
    return previous;
  };
  change({ get: (index) => array[index], set }, array.length);
  setAll(list.listIterator(), array);
}

type Indexed<T> = Pick<List<T>, "get" | "set">;

function exchange<T>(list: Indexed<T>, i: int, j: int): void {
  list.set(i, list.set(j, list.get(i)));
}

/** The first of the elements that lie furthest in `direction`. */
function extreme<T>(elements: Iterable<T>, comparator: ComparatorLike<T> | null | undefined, direction: 1 | -1): T {
  const compare = toCompare(comparator);
  let best: { element: T } | undefined;
  for (const element of iterate(elements)) {
    if (best === undefined) best = { element };
    else if (compare(element, best.element) * direction > 0) best.element = element;
  }
  if (best === undefined) throw new NoSuchElementException();
  return best.element;
}

/** The first of the greatest elements. Among `Double`s, NaN is the greatest, and `0.0` is above `-0.0`. */
export function max<T>(elements: Iterable<T>, comparator?: ComparatorLike<T> | null): T {
  return extreme(elements, comparator, 1);
}

/** The first of the least elements. Unlike `Math.min`, it passes over a NaN. */
export function min<T>(elements: Iterable<T>, comparator?: ComparatorLike<T> | null): T {
  return extreme(elements, comparator, -1);
}

/** A stable sort. Null stands for the natural order. */
export function sort<T>(list: List<T>, comparator: ComparatorLike<T> | null = null): void {
  requireNonNull(list).sort(comparator);
}

/** An index of `key` in a sorted list, or else `-1 - i`, where `i` is the index at which it belongs. */
export function binarySearch<T>(list: List<T>, key: T, comparator?: ComparatorLike<T> | null): int {
  const compare = toCompare(comparator);
  let low = 0;
  for (let high = requireNonNull(list).size() - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const order = compare(list.get(middle), key);
    if (order < 0) low = middle + 1;
    else if (order > 0) high = middle - 1;
    else return middle;
  }
  return -1 - low;
}

/** Exchanges two elements. */
export function swap<T>(list: List<T>, i: int, j: int): void {
  exchange(requireNonNull(list), i, j);
}

/** Reverses in place. */
export function reverse<T>(list: List<T>): void {
  rearrange(list, (indexed, size) => {
    for (let left = 0, right = size - 1; left < right; left++, right--) exchange(indexed, left, right);
  });
}

const UNSEEDED = { nextInt: (bound: int): int => Math.floor(Math.random() * bound) };

/** Gives the JDK's permutation for a seeded generator. */
export function shuffle<T>(list: List<T>, random: { nextInt(bound: int): int } = UNSEEDED): void {
  rearrange(list, (indexed, size) => {
    for (let count = size; count > 1; count--) exchange(indexed, count - 1, requireNonNull(random).nextInt(count));
  });
}

/** Moves each element `distance` places on, and those that pass the end round to the start. */
export function rotate<T>(list: List<T>, distance: int): void {
  rearrange(list, (indexed, size) => {
    const shift = size === 0 ? 0 : ((distance % size) + size) % size;
    if (shift === 0) return;
    const elements = Array.from({ length: size }, (_, index) => indexed.get(index));
    elements.forEach((element, index) => indexed.set((index + shift) % size, element));
  });
}

/** Replaces every element with `value`. */
export function fill<T>(list: List<T>, value: T): void {
  rearrange(list, (indexed, size) => {
    for (let index = 0; index < size; index++) indexed.set(index, value);
  });
}

/** Overwrites the start of `target`, which must be long enough. */
export function copy<T>(target: List<T>, source: List<T>): void {
  const count = requireNonNull(source).size();
  if (count > requireNonNull(target).size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
  if (isSlowToIndex(source) || isSlowToIndex(target)) setAll(target.listIterator(), source.toArray());
  else for (let index = 0; index < count; index++) target.set(index, source.get(index));
}

/** Replaces every element that equals `old`, and returns whether there was one. */
export function replaceAll<T>(list: List<T>, old: T, replacement: T): boolean {
  let found = false;
  for (const cursor = requireNonNull(list).listIterator(); cursor.hasNext();) {
    if (!areEqual(old, cursor.next())) continue;
    cursor.set(replacement);
    found = true;
  }
  return found;
}

function findRun(source: List<unknown>, target: List<unknown>, step: 1 | -1): int {
  const [elements, run] = [requireNonNull(source).toArray(), requireNonNull(target).toArray()];
  const last = elements.length - run.length;
  for (let start = step > 0 ? 0 : last; start >= 0 && start <= last; start += step) {
    if (run.every((element, index) => areEqual(element, elements[start + index]))) return start;
  }
  return -1;
}

/** The first index at which `target` occurs in `source`, or -1. */
export function indexOfSubList(source: List<unknown>, target: List<unknown>): int {
  return findRun(source, target, 1);
}

/** The last index at which `target` occurs in `source`, or -1. */
export function lastIndexOfSubList(source: List<unknown>, target: List<unknown>): int {
  return findRun(source, target, -1);
}

/** How many elements equal `value`. */
export function frequency(elements: Iterable<unknown>, value: unknown): int {
  let count = 0;
  for (const element of iterate(elements)) if (areEqual(value, element)) count++;
  return count;
}

/** Whether they have no element in common. It asks a set, or else the larger, about the elements of the other. */
export function disjoint(first: Iterable<unknown>, second: Iterable<unknown>): boolean {
  const [a, b] = [groupOf(first), groupOf(second)];
  if (!isSet(a) && !isSet(b) && (a.size() === 0 || b.size() === 0)) return true;
  const [asked, walked] = isSet(a) || (!isSet(b) && a.size() > b.size()) ? [a, b] : [b, a];
  for (const element of iterate(walked)) if (asked.contains(element)) return false;
  return true;
}

/** Adds each in turn, and returns whether the collection changed. A lone JavaScript array stands for its elements. */
export function addAll<T>(collection: Collection<T>, elements: readonly T[]): boolean;
export function addAll<T>(collection: Collection<T>, ...elements: T[]): boolean;
export function addAll(collection: Collection<unknown>, ...elements: unknown[]): boolean {
  let changed = false;
  for (const element of spreadOrArray(elements)) changed = requireNonNull(collection).add(element) || changed;
  return changed;
}
