// The tables of Hashtable and WeakHashMap. An entry joins its bin at the front, and iterators start at the last bin.
import type { float, int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { areEqual } from "../../lang/objectMethods.js";
import { JavaIterator } from "../Iterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import type { Link } from "./binTree.js";
import type { Pair } from "./entries.js";
import { emptyBins } from "./hashTable.js";
import { type Part, partOf, Store } from "./store.js";

export abstract class StackedTable<K, V> extends Store<K, V> {
  declare bins: (Link<K, V> | null)[];
  declare count: int;
  declare readonly loadFactor: float;
  declare protected changeCount: int;

  constructor(bins: int, loadFactor: float) {
    super();
    this.bins = emptyBins(bins);
    this.count = 0;
    this.loadFactor = loadFactor;
    this.changeCount = 0;
  }

  /** Never negative. */
  protected abstract hash(key: unknown): int;

  /** How many entries the table takes before it grows. */
  get limit(): number {
    return Math.trunc(Math.fround(this.bins.length * this.loadFactor));
  }

  size(): int {
    return this.count;
  }

  changes(): int {
    return this.changeCount;
  }

  find(key: unknown): Link<K, V> | null {
    const hash = this.hash(key);
    let link = this.bins[hash % this.bins.length];
    while (link !== null && !(link.hash === hash && areEqual(key, link.$key))) link = link.next;
    return link;
  }

  delete(key: unknown): Link<K, V> | null {
    const link = this.find(key);
    if (link === null) return null;
    const index = link.hash % this.bins.length;
    let previous = this.bins[index] as Link<K, V>;
    if (previous === link) this.bins[index] = link.next;
    else while (previous.next !== link) previous = previous.next as Link<K, V>;
    if (previous !== link) previous.next = link.next;
    this.count--;
    this.changeCount++;
    return link;
  }

  clear(): void {
    this.bins.fill(null);
    this.count = 0;
    this.changeCount++;
  }

  walk<T>(part: Part): JavaIterator<T> {
    return new StackedIterator(this, part, null);
  }

  /** Unlike the iterators, it starts at the first bin. */
  override each(action: (pair: Pair<K, V>) => void): void {
    const known = this.changeCount;
    for (const first of this.bins) {
      for (let link = first; link !== null; link = link.next) {
        action(link);
        this.check(known);
      }
    }
  }

  protected push(link: Link<K, V>): void {
    this.stack(link);
    this.count++;
    this.changeCount++;
  }

  /** Moves the entries of these old bins, in turn, into so many new ones. */
  protected rebuild(old: readonly (Link<K, V> | null)[], bins: int): void {
    this.bins = emptyBins(bins);
    for (let link of old) {
      while (link !== null) {
        const { next } = link;
        this.stack(link);
        link = next;
      }
    }
  }

  private stack(link: Link<K, V>): void {
    const index = link.hash % this.bins.length;
    link.next = this.bins[index];
    this.bins[index] = link;
  }
}

export class StackedIterator<K, V, T> extends JavaIterator<T> {
  static override readonly className: string = "java.util.Hashtable$Enumerator";

  declare private readonly table: StackedTable<K, V>;
  declare private readonly bins: readonly (Link<K, V> | null)[];
  declare private readonly part: Part;
  /** The message of its exceptions. */
  declare private readonly label: string | null;
  declare private known: int;
  declare private index: int;
  declare private upcoming: Link<K, V> | null;
  declare private current: Link<K, V> | null;

  constructor(table: StackedTable<K, V>, part: Part, label: string | null) {
    super();
    this.table = table;
    this.bins = table.bins;
    this.part = part;
    this.label = label;
    this.known = table.changes();
    this.index = table.count === 0 ? 0 : table.bins.length;
    this.upcoming = null;
    this.current = null;
  }

  hasNext(): boolean {
    while (this.upcoming === null && this.index > 0) this.upcoming = this.bins[--this.index];
    return this.upcoming !== null;
  }

  next(): T {
    this.table.check(this.known);
    return this.nextRegardless();
  }

  /** An enumeration does not fail when the table has changed. */
  nextRegardless(): T {
    if (!this.hasNext()) throw new NoSuchElementException(this.label);
    this.current = this.upcoming as Link<K, V>;
    this.upcoming = this.current.next;
    return partOf(this.current, this.part);
  }

  override remove(): void {
    if (this.current === null) throw new IllegalStateException(this.label);
    this.table.check(this.known);
    this.table.delete(this.current.$key);
    this.current = null;
    this.known = this.table.changes();
  }
}
