import { requireNonNull } from "../../../primitives/nulls.js";
import { Int64 } from "../../../primitives/Int64.js";
import type { float, int } from "../../../primitives/types.js";
import { type JavaBoolean, TRUE } from "../../lang/Boolean.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { areEqual, asFunction } from "../../lang/objectMethods.js";
import type { Collection } from "../Collection.js";
import { refuse } from "../collections/classes.js";
import { StepsEnumeration } from "../collections/iterators.js";
import type { Enumeration } from "../Enumeration.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunctionLike } from "../function/BiFunction.js";
import type { FunctionLike } from "../function/Function.js";
import { asApply } from "../function/lambda.js";
import type { MapEntry } from "../MapEntry.js";
import { ConcurrentTable } from "../maps/concurrentTable.js";
import { isEntry, isMap, type MapLike, readMap } from "../maps/entries.js";
import { binsFor, USUAL_LOAD } from "../maps/hashTable.js";
import type { Remapping } from "../maps/mapMethods.js";
import { KEYS, VALUES } from "../maps/store.js";
import { StoredEntries, StoredMap } from "../maps/storedMap.js";
import { ValueView } from "../maps/views.js";
import type { JavaSet } from "../Set.js";
import { ConcurrentHashMapKeySetView } from "./ConcurrentHashMapKeySetView.js";

/** A set that keeps its elements in a new map. */
export function newKeySet<K>(initialCapacity?: int): ConcurrentHashMapKeySetView<K, JavaBoolean> {
  return new ConcurrentHashMap<K, JavaBoolean>(initialCapacity).keySet(TRUE);
}

/** A hash map that holds no null, whose iterators never fail, and whose order is that of the JVM's on one thread. */
export class ConcurrentHashMap<K, V> extends StoredMap<K, V, ConcurrentTable<K, V>> {
  static override readonly className: string = "java.util.concurrent.ConcurrentHashMap";
  static override readonly interfaces: readonly string[] = ["java.util.concurrent.ConcurrentMap"];
  static readonly newKeySet = newKeySet;

  /** An empty map, or one of these entries. The numbers only size the first table, and so affect the order. */
  constructor(initialCapacity?: int, loadFactor?: float, concurrencyLevel?: int);
  constructor(entries: MapLike<K, V>);
  constructor(source?: int | MapLike<K, V>, loadFactor: float = USUAL_LOAD, concurrencyLevel: int = 1) {
    const given = source === undefined || typeof source === "number" ? null : readMap(source);
    const capacity = given ? given.size : (source as int | undefined);
    if ((capacity ?? 0) < 0 || !(loadFactor > 0) || concurrencyLevel <= 0) throw new IllegalArgumentException();
    const wanted = 1 + Math.trunc(Math.fround(Math.max(capacity ?? 0, concurrencyLevel) / loadFactor));
    super(new ConcurrentTable(capacity === undefined ? undefined : binsFor(wanted)));
    for (const entry of given?.entries() ?? []) this.$put(entry.getKey(), entry.getValue());
  }

  /** The size, as a `long`. */
  mappingCount(): Int64 {
    return Int64.fromInt(this.size());
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(requireNonNull(value));
  }

  /** Like `containsValue`. */
  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  override put(key: K, value: V): V | null {
    return this.$put(key, value);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$store.add(key, value)?.$value ?? null;
  }

  override putAll(source: MapLike<K, V>): void {
    const { size, entries } = readMap(source);
    this.$store.reserve(this.size() + size);
    for (const entry of entries()) this.$put(entry.getKey(), entry.getValue());
  }

  override replace(key: K, value: V): V | null;
  override replace(key: K, expected: V, value: V): boolean;
  override replace(key: K, first: V, second?: V): V | null | boolean {
    const pair = this.$store.find(key);
    requireNonNull(first);
    if (second === undefined) return pair && pair.setValue(first);
    requireNonNull(second);
    if (pair === null || !areEqual(first, pair.$value)) return false;
    pair.$value = second;
    return true;
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    const accept = asFunction(action, "accept");
    this.$store.each((pair) => accept(pair.$key, pair.$value));
  }

  override replaceAll(change: BiFunctionLike<K, V, V>): void {
    const apply = asApply<[K, V], V>(change);
    this.$store.each(({ $key, $value }) => this.replace($key, apply($key, $value)));
  }

  /** Throws `IllegalStateException` if `make` writes to the key's own bin, or makes the table grow while that is empty. */
  override computeIfAbsent(key: K, make: FunctionLike<K, V>): V {
    const apply = asApply<[K], V>(make);
    return this.$store.update(key, (present) => present ?? apply(key)) as V;
  }

  override computeIfPresent(key: K, change: Remapping<K, V, V>): V | null {
    const apply = asApply<[K, V], V | null>(change);
    return this.$store.update(key, (present) => (present === null ? null : apply(key, present)), false);
  }

  override compute(key: K, change: Remapping<K, V | null, V>): V | null {
    const apply = asApply<[K, V | null], V | null>(change);
    return this.$store.update(key, (present) => apply(key, present));
  }

  override merge(key: K, value: V, combine: Remapping<V, V, V>): V | null {
    const apply = asApply<[V, V], V | null>(combine);
    requireNonNull(value);
    return this.$store.update(key, (present) => (present === null ? value : apply(present, value)));
  }

  /** A live view of the keys. Given a value, it can add keys, which get that one. */
  override keySet(mappedValue?: V): ConcurrentHashMapKeySetView<K, V> {
    if (mappedValue !== undefined)
      return new ConcurrentHashMapKeySetView(this, this.$store, requireNonNull(mappedValue));
    return (this.$keys ??= new ConcurrentHashMapKeySetView(this, this.$store, null)) as ConcurrentHashMapKeySetView<
      K,
      V
    >;
  }

  override values(): Collection<V> {
    return (this.$values ??= new ConcurrentValues(this, () => this.$store.walk(VALUES)));
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return (this.$entries ??= new ConcurrentEntries(this.$store));
  }

  /** It asks each map about the other's keys. */
  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isMap(other)) return false;
    for (const [key, value] of this) if (!areEqual(other.get(key), value)) return false;
    for (const entry of readMap(other).entries()) if (!this.entrySet().contains(entry)) return false;
    return true;
  }

  /** The keys. */
  keys(): Enumeration<K> {
    return new StepsEnumeration(this.$store.walk(KEYS));
  }

  /** The values. */
  elements(): Enumeration<V> {
    return new StepsEnumeration(this.$store.walk(VALUES));
  }

  private $put(key: K, value: V): V | null {
    return this.$store.add(key, value)?.setValue(value) ?? null;
  }
}

class ConcurrentValues<V> extends ValueView<V> {
  static override readonly className: string = "java.util.concurrent.ConcurrentHashMap$ValuesView";

  override addAll(): boolean {
    return refuse();
  }
}

class ConcurrentEntries<K, V> extends StoredEntries<K, V> {
  static override readonly className: string = "java.util.concurrent.ConcurrentHashMap$EntrySetView";

  override contains(entry: unknown): boolean {
    return isEntry(entry) && entry.getKey() !== null && super.contains(entry);
  }

  override add(entry: MapEntry<K, V>): boolean {
    const value = requireNonNull(entry).getValue();
    return this.store.add(entry.getKey(), value)?.setValue(value) === undefined;
  }
}
