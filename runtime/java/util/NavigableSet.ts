import type { JavaIterator } from "./Iterator.js";
import { SortedSet } from "./SortedSet.js";

/** A sorted set that finds the neighbours of a value. Where there is no such element, its methods return null. */
export abstract class NavigableSet<E> extends SortedSet<E> {
  static override readonly className: string = "java.util.NavigableSet";
  static override readonly interfaces: readonly string[] = ["java.util.NavigableSet"];

  /** The greatest element below `value`. */
  abstract lower(value: E): E | null;

  /** The greatest element that is not above `value`. */
  abstract floor(value: E): E | null;

  /** The least element that is not below `value`. */
  abstract ceiling(value: E): E | null;

  /** The least element above `value`. */
  abstract higher(value: E): E | null;

  /** Removes and returns the least element. */
  abstract pollFirst(): E | null;

  /** Removes and returns the greatest element. */
  abstract pollLast(): E | null;

  /** An iterator from the greatest element down. */
  abstract descendingIterator(): JavaIterator<E>;

  /** A live view in the opposite order. */
  abstract descendingSet(): NavigableSet<E>;

  abstract override subSet(from: E, to: E): NavigableSet<E>;
  abstract override subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;

  abstract override headSet(to: E, inclusive?: boolean): NavigableSet<E>;

  abstract override tailSet(from: E, inclusive?: boolean): NavigableSet<E>;

  override reversed(): NavigableSet<E> {
    return this.descendingSet();
  }
}
