import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { type ComparatorLike, toCompare } from "./arrays/ordering.js";
import { Comparator, reverseOrder as reverseNaturalOrder } from "./Comparator.js";
import type { List } from "./List.js";
import { NoSuchElementException } from "./NoSuchElementException.js";

/** The first of the elements that lie furthest in `direction`. */
function extreme<T>(elements: Iterable<T>, comparator: ComparatorLike<T> | null | undefined, direction: 1 | -1): T {
  const compare = toCompare(comparator);
  let best: { element: T } | undefined;
  for (const element of requireNonNull(elements)) {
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

export function sort<T>(list: List<T>, comparator: ComparatorLike<T> | null = null): void {
  requireNonNull(list).sort(comparator);
}

export function swap<T>(list: List<T>, i: int, j: int): void {
  const first = requireNonNull(list).get(i);
  list.set(i, list.set(j, first));
}

export function reverse<T>(list: List<T>): void {
  for (let left = 0, right = requireNonNull(list).size() - 1; left < right; left++, right--) swap(list, left, right);
}

/** Gives the JDK's permutation for a seeded generator. */
export function shuffle<T>(list: List<T>, random: { nextInt(bound: int): int }): void {
  for (let count = requireNonNull(list).size(); count > 1; count--) {
    swap(list, count - 1, requireNonNull(random).nextInt(count));
  }
}

/** The reverse of `comparator`, or of the natural order. */
export function reverseOrder<T>(comparator?: ComparatorLike<T> | null): Comparator<T> {
  if (comparator == null) return reverseNaturalOrder();
  if (comparator instanceof Comparator) return comparator.reversed();
  const compare = toCompare(comparator);
  return new (class extends Comparator<T> {
    compare(a: T, b: T): int {
      return compare(a, b);
    }
  })().reversed();
}

/** The algorithms on lists that numeric code uses. */
export class Collections {
  static readonly max = max;
  static readonly min = min;
  static readonly sort = sort;
  static readonly swap = swap;
  static readonly reverse = reverse;
  static readonly shuffle = shuffle;
  static readonly reverseOrder = reverseOrder;
}
