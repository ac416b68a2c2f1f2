// Where a map or a set keeps its entries. Each kind of table is a store, and the public classes are thin faces on one.
import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { areEqual } from "../../lang/objectMethods.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import { JavaIterator } from "../Iterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import type { Pair } from "./entries.js";

/** What an iterator gives of each entry. */
export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;
export type Part = typeof KEYS | typeof VALUES | typeof ENTRIES;

export function partOf<T>(pair: Pair<unknown, unknown>, part: Part): T {
  return (part === KEYS ? pair.$key : part === VALUES ? pair.$value : pair) as T;
}

export abstract class Store<K, V> {
  abstract size(): int;

  /** Counts the changes that iterators must notice. */
  abstract changes(): int;

  abstract find(key: unknown): Pair<K, V> | null;

  /** Returns the key's entry as it is, or else adds one and returns null. */
  abstract add(key: K, value: V): Pair<K, V> | null;

  /** Returns the entry that the key had, or null. */
  abstract delete(key: unknown): Pair<K, V> | null;

  abstract clear(): void;

  abstract walk<T>(part: Part): JavaIterator<T>;

  /** `find`, at the start of `compute` and its kin. */
  findToCompute(key: K): Pair<K, V> | null {
    return this.find(key);
  }

  /** `add`, at their end. The key is known to be absent. */
  addComputed(key: K, value: V): void {
    this.add(key, value);
  }

  /** Takes note that an entry was read or written by its key. */
  touch(pair: Pair<K, V>): void;
  touch(): void {}

  /** How two values are matched. */
  same(a: unknown, b: unknown): boolean {
    return areEqual(a, b);
  }

  /** Unlike a loop over an iterator, this also notices a change that its last step makes. */
  each(action: (pair: Pair<K, V>) => void): void {
    const known = this.changes();
    for (const pairs = this.walk<Pair<K, V>>(ENTRIES); pairs.hasNext();) action(pairs.next());
    this.check(known);
  }

  check(known: int): void {
    if (this.changes() !== known) throw new ConcurrentModificationException();
  }
}

/** A store as its fail-fast iterator sees it. */
export interface Sequence<P> {
  changes(): int;
  after(pair: P): P | null;
  /** Removes an entry that the iterator gave, and returns the one to give next. */
  discard(pair: P, upcoming: P | null): P | null;
}

export class StoreIterator<P extends Pair<unknown, unknown>, T> extends JavaIterator<T> {
  static override readonly className: string = "java.util.HashMap$HashIterator";

  declare private readonly sequence: Sequence<P>;
  declare private readonly part: Part;
  declare private known: int;
  declare private upcoming: P | null;
  declare private current: P | null;

  constructor(sequence: Sequence<P>, first: P | null, part: Part) {
    super();
    this.sequence = sequence;
    this.part = part;
    this.known = sequence.changes();
    this.upcoming = first;
    this.current = null;
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): T {
    const { sequence, upcoming } = this;
    if (sequence.changes() !== this.known && (upcoming !== null || this.failsAtEnd())) {
      throw new ConcurrentModificationException();
    }
    if (upcoming === null) throw new NoSuchElementException();
    this.current = upcoming;
    this.upcoming = sequence.after(upcoming);
    return partOf(upcoming, this.part);
  }

  override remove(): void {
    if (this.current === null) throw new IllegalStateException();
    if (this.sequence.changes() !== this.known) throw new ConcurrentModificationException();
    this.upcoming = this.sequence.discard(this.current, this.upcoming);
    this.current = null;
    this.known = this.sequence.changes();
  }

  /** Whether, with nothing left, a change is still reported rather than the end. */
  protected failsAtEnd(): boolean {
    return true;
  }
}
