// A hash table whose entries also stand in a line of their own, in which it iterates.
import type { float, int } from "../../../primitives/types.js";
import type { JavaIterator } from "../Iterator.js";
import { Link } from "./binTree.js";
import type { Pair } from "./entries.js";
import { HashTable } from "./hashTable.js";
import { type Part, Store, StoreIterator } from "./store.js";

export class LineLink<K, V> extends Link<K, V> {
  static override readonly className: string = "java.util.LinkedHashMap$Entry";

  declare older: LineLink<K, V> | null;
  declare newer: LineLink<K, V> | null;

  constructor(hash: int, key: K, value: V) {
    super(hash, key, value, null);
    this.older = null;
    this.newer = null;
  }
}

/** A store with two ends. */
export interface Line<K, V> extends Store<K, V> {
  end(isLast: boolean): Pair<K, V> | null;
  /** Runs `put`, and has the entry that it adds or writes go to one end. */
  placing<T>(isLast: boolean, put: () => T): T;
  reversed(): Line<K, V>;
}

export class LinkedTable<K, V> extends HashTable<K, V> implements Line<K, V> {
  /** Whether an entry that is used moves to the end. */
  declare byAccess: boolean;
  /** Hears of each new entry, and is given the eldest. */
  declare onAdded: ((eldest: Pair<K, V>) => void) | null;
  declare private eldest: LineLink<K, V> | null;
  declare private newest: LineLink<K, V> | null;
  /** Set during `placing`. */
  declare private placesLast: boolean | null;

  constructor(capacity?: int, loadFactor?: float) {
    super(capacity, loadFactor);
    this.byAccess = false;
    this.onAdded = null;
    this.eldest = null;
    this.newest = null;
    this.placesLast = null;
  }

  end(isLast: boolean): LineLink<K, V> | null {
    return isLast ? this.newest : this.eldest;
  }

  placing<T>(isLast: boolean, put: () => T): T {
    this.placesLast = isLast;
    try {
      return put();
    } finally {
      this.placesLast = null;
    }
  }

  reversed(): Line<K, V> {
    return new ReversedLine(this);
  }

  override first(): Link<K, V> | null {
    return this.eldest;
  }

  override after(link: Link<K, V>): Link<K, V> | null {
    return (link as LineLink<K, V>).newer;
  }

  override each(action: (pair: Pair<K, V>) => void): void {
    const known = this.changeCount;
    for (let link = this.eldest; link !== null; link = link.newer) action(link);
    this.check(known);
  }

  override touch(pair: Pair<K, V>): void {
    if ((this.placesLast === null && !this.byAccess) || pair === this.end(this.placesLast ?? true)) return;
    this.leave(pair as LineLink<K, V>);
    this.join(pair as LineLink<K, V>);
    this.changeCount++;
  }

  override clear(): void {
    super.clear();
    this.eldest = this.newest = null;
  }

  protected override newLink(hash: int, key: K, value: V): Link<K, V> {
    return this.join(new LineLink(hash, key, value));
  }

  protected override added(): void {
    this.onAdded?.(this.eldest as LineLink<K, V>);
  }

  protected override unlink(link: Link<K, V>, mayReorder: boolean): void {
    super.unlink(link, mayReorder);
    this.leave(link as LineLink<K, V>);
  }

  protected join(link: LineLink<K, V>): LineLink<K, V> {
    if (this.placesLast === false) link.newer = this.eldest;
    else link.older = this.newest;
    if (link.older === null) this.eldest = link;
    else link.older.newer = link;
    if (link.newer === null) this.newest = link;
    else link.newer.older = link;
    return link;
  }

  protected leave(link: LineLink<K, V>): void {
    const { older, newer } = link;
    if (older === null) this.eldest = newer;
    else older.newer = newer;
    if (newer === null) this.newest = older;
    else newer.older = older;
    link.older = link.newer = null;
  }
}

/** The same table, walked from its other end. A new key still joins the table's own end, so it comes first here. */
class ReversedLine<K, V> extends Store<K, V> implements Line<K, V> {
  declare private readonly table: LinkedTable<K, V>;

  constructor(table: LinkedTable<K, V>) {
    super();
    this.table = table;
  }

  size(): int {
    return this.table.size();
  }

  changes(): int {
    return this.table.changes();
  }

  find(key: unknown): Pair<K, V> | null {
    return this.table.find(key);
  }

  add(key: K, value: V): Pair<K, V> | null {
    return this.table.add(key, value);
  }

  delete(key: unknown): Pair<K, V> | null {
    return this.table.delete(key);
  }

  clear(): void {
    this.table.clear();
  }

  override touch(pair: Pair<K, V>): void {
    this.table.touch(pair);
  }

  walk<T>(part: Part): JavaIterator<T> {
    return new StoreIterator<LineLink<K, V>, T>(this, this.table.end(true), part);
  }

  override each(action: (pair: Pair<K, V>) => void): void {
    const known = this.changes();
    for (let link = this.table.end(true); link !== null; link = link.older) action(link);
    this.check(known);
  }

  after(link: LineLink<K, V>): LineLink<K, V> | null {
    return link.older;
  }

  discard(link: LineLink<K, V>, upcoming: LineLink<K, V> | null): LineLink<K, V> | null {
    this.table.discard(link, null);
    return upcoming;
  }

  end(isLast: boolean): Pair<K, V> | null {
    return this.table.end(!isLast);
  }

  placing<T>(isLast: boolean, put: () => T): T {
    return this.table.placing(!isLast, put);
  }

  reversed(): Line<K, V> {
    return this.table;
  }
}
