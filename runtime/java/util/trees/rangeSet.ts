// The keys of a range, as a navigable set.
import { refuse } from "../collections/classes.js";
import type { Comparator } from "../Comparator.js";
import type { JavaIterator } from "../Iterator.js";
import { requireKey } from "../maps/ends.js";
import type { Pair } from "../maps/entries.js";
import { KEYS } from "../maps/store.js";
import { StoredSet } from "../maps/storedMap.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { Bound, Range } from "./range.js";

export function keyOrNull<K>(pair: Pair<K, unknown> | null): K | null {
  return pair === null ? null : pair.$key;
}

/** The arguments of `subSet` and `subMap`: two keys, or each with whether it is included. */
export type Limits<K> = [from: K, to: K] | [from: K, fromInclusive: boolean, to: K, toInclusive: boolean];

export function boundsOf<K>(limits: Limits<K>): [Bound<K>, Bound<K>] {
  const [from, fromInclusive, to, toInclusive] =
    limits[3] === undefined ? [limits[0], true, limits[1] as K, false] : (limits as [K, boolean, K, boolean]);
  return [
    { key: from, inclusive: fromInclusive },
    { key: to, inclusive: toInclusive },
  ];
}

export class RangeSet<E> extends StoredSet<E, Range<E, unknown>> implements NavigableSet<E> {
  static override readonly className: string = "java.util.TreeMap$KeySet";
  static override readonly interfaces: readonly string[] = [
    "java.util.NavigableSet",
    "java.util.SortedSet",
    "java.util.SequencedSet",
    "java.util.SequencedCollection",
  ];

  override isEmpty(): boolean {
    return this.$store.isWhole ? this.$store.size() === 0 : this.$store.end(false) === null;
  }

  comparator(): Comparator<E> | null {
    return this.$store.comparator();
  }

  first(): E {
    return requireKey(this.$store.end(false));
  }

  last(): E {
    return requireKey(this.$store.end(true));
  }

  lower(value: E): E | null {
    return keyOrNull(this.$store.nearest(value, false, false));
  }

  floor(value: E): E | null {
    return keyOrNull(this.$store.nearest(value, false, true));
  }

  ceiling(value: E): E | null {
    return keyOrNull(this.$store.nearest(value, true, true));
  }

  higher(value: E): E | null {
    return keyOrNull(this.$store.nearest(value, true, false));
  }

  pollFirst(): E | null {
    return keyOrNull(this.$store.take(this.$store.end(false)));
  }

  pollLast(): E | null {
    return keyOrNull(this.$store.take(this.$store.end(true)));
  }

  descendingIterator(): JavaIterator<E> {
    return this.$store.reversed().walk(KEYS);
  }

  descendingSet(): NavigableSet<E> {
    return this.$viewOf(this.$store.reversed());
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }

  subSet(from: E, to: E): NavigableSet<E>;
  subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  subSet(...limits: Limits<E>): NavigableSet<E> {
    return this.$viewOf(this.$store.narrowed(...boundsOf(limits)));
  }

  headSet(to: E, inclusive: boolean = false): NavigableSet<E> {
    return this.$viewOf(this.$store.narrowed(null, { key: to, inclusive }));
  }

  tailSet(from: E, inclusive: boolean = true): NavigableSet<E> {
    return this.$viewOf(this.$store.narrowed({ key: from, inclusive }, null));
  }

  getFirst(): E {
    return this.first();
  }

  getLast(): E {
    return this.last();
  }

  removeFirst(): E {
    return requireKey(this.isEmpty() ? null : this.$store.take(this.$store.end(false)));
  }

  removeLast(): E {
    return requireKey(this.isEmpty() ? null : this.$store.take(this.$store.end(true)));
  }

  addFirst(element: E): void;
  addFirst(): void {
    refuse();
  }

  addLast(element: E): void;
  addLast(): void {
    refuse();
  }

  protected $viewOf(range: Range<E, unknown>): NavigableSet<E> {
    return new RangeSet(range);
  }
}
