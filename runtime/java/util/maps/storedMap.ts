// A map over a store, and the sets that are views of one.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { AbstractMap } from "../AbstractMap.js";
import { AbstractSet } from "../AbstractSet.js";
import type { Collection } from "../Collection.js";
import { shallowCopy, variant } from "../collections/classes.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunctionLike } from "../function/BiFunction.js";
import type { ConsumerLike } from "../function/Consumer.js";
import type { FunctionLike } from "../function/Function.js";
import { asApply } from "../function/lambda.js";
import type { JavaIterator } from "../Iterator.js";
import type { JavaMap } from "../Map.js";
import type { MapEntry } from "../MapEntry.js";
import type { JavaSet } from "../Set.js";
import { isEntry, type Pair } from "./entries.js";
import type { Remapping } from "./mapMethods.js";
import { ENTRIES, KEYS, type Store, VALUES } from "./store.js";
import { ValueView } from "./views.js";

/** The keys of a store. */
export abstract class StoredSet<E, S extends Store<E, unknown> = Store<E, unknown>> extends AbstractSet<E> {
  declare protected $store: S;

  constructor(store: S) {
    super();
    this.$store = store;
  }

  size(): int {
    return this.$store.size();
  }

  iterator(): JavaIterator<E> {
    return this.$store.walk(KEYS);
  }

  override contains(value: unknown): boolean {
    return this.$store.find(value) !== null;
  }

  override remove(value: unknown): boolean {
    return this.$store.delete(value) !== null;
  }

  override clear(): void {
    this.$store.clear();
  }
}

export class StoredKeys<K> extends StoredSet<K> {
  override forEach(action: ConsumerLike<K>): void {
    const accept = asFunction(action, "accept");
    this.$store.each((pair) => accept(pair.$key));
  }
}

export class StoredEntries<K, V> extends AbstractSet<MapEntry<K, V>> {
  declare protected readonly store: Store<K, V>;

  constructor(store: Store<K, V>) {
    super();
    this.store = store;
  }

  size(): int {
    return this.store.size();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return this.store.walk(ENTRIES);
  }

  override contains(entry: unknown): boolean {
    if (!isEntry(entry)) return false;
    const pair = this.store.find(entry.getKey());
    return pair !== null && this.store.same(pair.$value, entry.getValue());
  }

  override remove(entry: unknown): boolean {
    return this.contains(entry) && this.store.delete((entry as MapEntry<K, V>).getKey()) !== null;
  }

  override clear(): void {
    this.store.clear();
  }
}

/** The JDK's names for the classes of a map's keys, values and entries. */
export type ViewNames = readonly [keys: string, values: string, entries: string];

export function viewNames(map: string, values: string = "Values"): ViewNames {
  return [`${map}KeySet`, map + values, `${map}EntrySet`];
}

/** It keeps the default methods of `Map`, which call `get` and `put`. */
export abstract class StoredMap<K, V, S extends Store<K, V> = Store<K, V>> extends AbstractMap<K, V> {
  declare protected $store: S;
  declare protected $entries: JavaSet<MapEntry<K, V>> | null;

  constructor(store: S) {
    super();
    this.$store = store;
    this.$entries = null;
  }

  override size(): int {
    return this.$store.size();
  }

  override containsKey(key: unknown): boolean {
    return this.$store.find(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    for (const values = this.$store.walk(VALUES); values.hasNext();) {
      if (this.$store.same(value, values.next())) return true;
    }
    return false;
  }

  override get(key: unknown): V | null {
    const pair = this.$store.find(key);
    return pair === null ? null : pair.$value;
  }

  override put(key: K, value: V): V | null {
    const pair = this.$store.add(key, value);
    return pair === null ? null : this.$write(pair, value);
  }

  override clear(): void {
    this.$store.clear();
  }

  override keySet(): JavaSet<K> {
    return (this.$keys ??= new (variant(StoredKeys, this.$viewNames()[KEYS]))(this.$store));
  }

  override values(): Collection<V> {
    const walk = (): JavaIterator<V> => this.$store.walk(VALUES);
    return (this.$values ??= new (variant(ValueView, this.$viewNames()[VALUES]))(this as JavaMap<unknown, V>, walk));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return (this.$entries ??= new (variant(StoredEntries, this.$viewNames()[ENTRIES]))(this.$store));
  }

  protected $viewNames(): ViewNames {
    return ["java.util.AbstractMap$1", "java.util.AbstractMap$2", "java.util.AbstractSet"];
  }

  /** Returns the value that the entry had. */
  protected $write(pair: Pair<K, V>, value: V): V {
    const previous = pair.$value;
    pair.$value = value;
    this.$store.touch(pair);
    return previous;
  }

  protected override $removeKey(key: unknown): V | null {
    const pair = this.$store.delete(key);
    return pair === null ? null : pair.$value;
  }

  /** A map of the same class and fields, over another store. */
  protected $copyWith(store: S): this {
    return Object.assign(shallowCopy(this), { $store: store, $keys: null, $values: null, $entries: null });
  }
}

/** It works on the entries themselves, and fails if a function that it calls adds or removes a key. */
export abstract class DirectMap<K, V, S extends Store<K, V> = Store<K, V>> extends StoredMap<K, V, S> {
  override forEach(action: BiConsumerLike<K, V>): void {
    const accept = asFunction(action, "accept");
    this.$store.each((pair) => accept(pair.$key, pair.$value));
  }

  override replaceAll(change: BiFunctionLike<K, V, V>): void {
    const apply = asApply<[K, V], V>(change);
    this.$store.each((pair) => pair.setValue(apply(pair.$key, pair.$value)));
  }

  override putIfAbsent(key: K, value: V): V | null {
    const pair = this.$store.add(key, value);
    return pair === null ? null : this.$write(pair, pair.$value ?? value);
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    const pair = this.$store.find(key);
    if (second === undefined) return pair === null ? null : this.$write(pair, first);
    if (pair === null || !this.$store.same(pair.$value, first)) return false;
    this.$write(pair, second);
    return true;
  }

  override computeIfAbsent(key: K, make: FunctionLike<K, V>): V {
    const apply = asApply<[K], V>(make);
    const pair = this.$store.findToCompute(key);
    const known = this.$store.changes();
    const value = pair?.$value ?? apply(key) ?? null;
    if (value === null) this.$store.check(known);
    else this.$settle(key, pair, value, known);
    return value as V;
  }

  override computeIfPresent(key: K, change: Remapping<K, V, V>): V | null {
    const apply = asApply<[K, V], V | null>(change);
    const pair = this.$store.find(key);
    const known = this.$store.changes();
    return pair?.$value == null ? null : this.$settle(key, pair, apply(key, pair.$value), known);
  }

  override compute(key: K, change: Remapping<K, V | null, V>): V | null {
    const apply = asApply<[K, V | null], V | null>(change);
    const pair = this.$store.findToCompute(key);
    const known = this.$store.changes();
    return this.$settle(key, pair, apply(key, pair?.$value ?? null), known);
  }

  override merge(key: K, value: V, combine: Remapping<V, V, V>): V | null {
    const apply = asApply<[V, V], V | null>(combine);
    requireNonNull(value);
    const pair = this.$store.findToCompute(key);
    const known = this.$store.changes();
    return this.$settle(key, pair, pair?.$value == null ? value : apply(pair.$value, value), known);
  }

  protected override $removeEntry(key: unknown, value: unknown): boolean {
    const pair = this.$store.find(key);
    return pair !== null && this.$store.same(value, pair.$value) && this.$store.delete(key) !== null;
  }

  /** Gives the key the value that a function returned, where null stands for none. */
  private $settle(key: K, pair: Pair<K, V> | null, value: V | null, known: int): V | null {
    this.$store.check(known);
    if (value == null) {
      if (pair !== null) this.$store.delete(key);
      return null;
    }
    if (pair === null) this.$store.addComputed(key, value);
    else this.$write(pair, value);
    return value;
  }
}
