// The store of EnumMap and EnumSet: one slot for each constant.
import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import type { Universe } from "../collections/enums.js";
import { JavaIterator } from "../Iterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { Pair } from "./entries.js";
import { type Part, partOf, Store } from "./store.js";

export class OrdinalTable<K, V> extends Store<K, V> {
  declare readonly universe: Universe<K>;
  declare readonly slots: (Pair<K, V> | null)[];
  /** How many slots an iterator reads at once. It misses a change to those that it has read. */
  declare readonly stride: int;
  declare private count: int;

  constructor(universe: Universe<K>, stride: int) {
    super();
    this.universe = universe;
    this.slots = universe.constants.map(() => null);
    this.stride = stride;
    this.count = 0;
  }

  size(): int {
    return this.count;
  }

  /** Its iterators never fail. */
  changes(): int {
    return 0;
  }

  find(key: unknown): Pair<K, V> | null {
    const ordinal = this.universe.ordinalOf(key);
    return ordinal < 0 ? null : this.slots[ordinal];
  }

  add(key: K, value: V): Pair<K, V> | null {
    const ordinal = this.universe.requireOrdinal(key);
    const present = this.slots[ordinal];
    if (present === null) this.count++;
    this.slots[ordinal] ??= new Pair(key, value);
    return present;
  }

  delete(key: unknown): Pair<K, V> | null {
    const present = this.find(key);
    if (present === null) return null;
    this.slots[this.universe.ordinalOf(key)] = null;
    this.count--;
    return present;
  }

  clear(): void {
    this.slots.fill(null);
    this.count = 0;
  }

  copy(): OrdinalTable<K, V> {
    const copy = new OrdinalTable<K, V>(this.universe, this.stride);
    for (const pair of this.slots) if (pair !== null) copy.add(pair.$key, pair.$value);
    return copy;
  }

  walk<T>(part: Part): JavaIterator<T> {
    return new OrdinalIterator(this, part);
  }
}

class OrdinalIterator<K, V, T> extends JavaIterator<T> {
  static override readonly className: string = "java.util.EnumMap$EnumMapIterator";

  declare private readonly table: OrdinalTable<K, V>;
  declare private readonly part: Part;
  /** The entries that were read and not yet given, last first. */
  declare private ahead: Pair<K, V>[];
  declare private unread: int;
  declare private current: Pair<K, V> | null;

  constructor(table: OrdinalTable<K, V>, part: Part) {
    super();
    this.table = table;
    this.part = part;
    this.ahead = [];
    this.unread = 0;
    this.current = null;
    if (table.stride > 1) this.read();
  }

  hasNext(): boolean {
    const { slots, stride } = this.table;
    if (stride > 1) while (this.ahead.length === 0 && this.unread < slots.length) this.read();
    else while (this.unread < slots.length && slots[this.unread] === null) this.unread++;
    return this.ahead.length > 0 || this.unread < slots.length;
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.current = this.ahead.pop() ?? (this.table.slots[this.unread++] as Pair<K, V>);
    return partOf(this.current, this.part);
  }

  override remove(): void {
    if (this.current === null) throw new IllegalStateException();
    this.table.delete(this.current.$key);
    this.current = null;
  }

  private read(): void {
    const slots = this.table.slots.slice(this.unread, (this.unread += this.table.stride));
    this.ahead = slots.filter((pair) => pair !== null).reverse();
  }
}
