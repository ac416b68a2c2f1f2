// The read-only views of maps.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { areEqual, hashOf, stringOf } from "../../lang/objectMethods.js";
import type { Collection } from "../Collection.js";
import { MAP_CHANGES, refuse, refusing } from "../collections/classes.js";
import { MappedIterator } from "../collections/iterators.js";
import { UnmodifiableCollection, UnmodifiableNavigableSet, UnmodifiableSet } from "../collections/unmodifiable.js";
import type { Comparator } from "../Comparator.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import type { JavaIterator } from "../Iterator.js";
import type { ArrayRequest } from "../lists/stretches.js";
import type { JavaMap } from "../Map.js";
import type { MapEntry } from "../MapEntry.js";
import type { NavigableMap } from "../NavigableMap.js";
import type { JavaSet } from "../Set.js";
import { AbstractMap } from "../AbstractMap.js";
import { AbstractCollection } from "../AbstractCollection.js";
import { EntryMethods } from "./entries.js";

const Frozen = /* @__PURE__ */ refusing(AbstractMap, MAP_CHANGES);

class ReadOnlyEntry<K, V> extends EntryMethods<K, V> {
  static readonly className: string = "java.util.Collections$UnmodifiableMap$UnmodifiableEntrySet$UnmodifiableEntry";

  declare private readonly entry: MapEntry<K, V>;

  constructor(entry: MapEntry<K, V>) {
    super();
    this.entry = entry;
  }

  getKey(): K {
    return this.entry.getKey();
  }

  getValue(): V {
    return this.entry.getValue();
  }

  setValue(): V {
    return refuse();
  }
}

function readOnly<K, V>(entry: MapEntry<K, V> | null): MapEntry<K, V> | null {
  return entry && new ReadOnlyEntry(entry);
}

class ReadOnlyEntries<K, V> extends UnmodifiableSet<MapEntry<K, V>> {
  static override readonly className: string = "java.util.Collections$UnmodifiableMap$UnmodifiableEntrySet";

  override iterator(): JavaIterator<MapEntry<K, V>> {
    return new MappedIterator(super.iterator(), (entry) => new ReadOnlyEntry(entry));
  }

  override toArray(): MapEntry<K, V>[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return AbstractCollection.prototype.toArray.call(this, request as unknown[]);
  }
}

export class UnmodifiableMap<K, V> extends Frozen<K, V> {
  static override readonly className: string = "java.util.Collections$UnmodifiableMap";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare protected readonly source: JavaMap<K, V>;

  constructor(source: JavaMap<K, V>) {
    super();
    this.source = requireNonNull(source);
  }

  override size(): int {
    return this.source.size();
  }

  override containsKey(key: unknown): boolean {
    return this.source.containsKey(key);
  }

  override containsValue(value: unknown): boolean {
    return this.source.containsValue(value);
  }

  override get(key: unknown): V | null {
    return this.source.get(key);
  }

  override getOrDefault(key: unknown, otherwise: V): V {
    return this.source.getOrDefault(key, otherwise);
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    this.source.forEach(action);
  }

  override keySet(): JavaSet<K> {
    return (this.$keys ??= new UnmodifiableSet(this.source.keySet()));
  }

  override values(): Collection<V> {
    return (this.$values ??= new UnmodifiableCollection(this.source.values()));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new ReadOnlyEntries(this.source.entrySet());
  }

  override toString(): string {
    return stringOf(this.source);
  }

  override equals(other: unknown): boolean {
    return other === this || areEqual(this.source, other);
  }

  override hashCode(): int {
    return hashOf(this.source);
  }
}

export class UnmodifiableSortedMap<K, V> extends UnmodifiableMap<K, V> {
  static override readonly className: string = "java.util.Collections$UnmodifiableSortedMap";
  static override readonly interfaces: readonly string[] = ["java.util.SortedMap", "java.util.SequencedMap"];

  declare protected readonly source: NavigableMap<K, V>;

  comparator(): Comparator<K> | null {
    return this.source.comparator();
  }

  firstKey(): K {
    return this.source.firstKey();
  }

  lastKey(): K {
    return this.source.lastKey();
  }

  firstEntry(): MapEntry<K, V> | null {
    return readOnly(this.source.firstEntry());
  }

  lastEntry(): MapEntry<K, V> | null {
    return readOnly(this.source.lastEntry());
  }

  putFirst(): never {
    return refuse();
  }

  putLast(): never {
    return refuse();
  }

  pollFirstEntry(): null {
    return this.isEmpty() ? null : refuse();
  }

  pollLastEntry(): null {
    return this.isEmpty() ? null : refuse();
  }

  subMap(...limits: [K, K]): this {
    return this.wrap(this.source.subMap(...limits), limits.length > 2);
  }

  headMap(...limit: [K]): this {
    return this.wrap(this.source.headMap(...limit), limit.length > 1);
  }

  tailMap(...limit: [K]): this {
    return this.wrap(this.source.tailMap(...limit), limit.length > 1);
  }

  reversed(): this {
    return this.wrap(this.source.reversed());
  }

  protected wrap(map: JavaMap<K, V>, isNavigable = this instanceof UnmodifiableNavigableMap): this {
    return new (isNavigable ? UnmodifiableNavigableMap : UnmodifiableSortedMap)(map) as this;
  }
}

export class UnmodifiableNavigableMap<K, V> extends UnmodifiableSortedMap<K, V> {
  static override readonly className: string = "java.util.Collections$UnmodifiableNavigableMap";
  static override readonly interfaces: readonly string[] = ["java.util.NavigableMap"];

  lowerKey(key: K): K | null {
    return this.source.lowerKey(key);
  }

  lowerEntry(key: K): MapEntry<K, V> | null {
    return readOnly(this.source.lowerEntry(key));
  }

  floorKey(key: K): K | null {
    return this.source.floorKey(key);
  }

  floorEntry(key: K): MapEntry<K, V> | null {
    return readOnly(this.source.floorEntry(key));
  }

  ceilingKey(key: K): K | null {
    return this.source.ceilingKey(key);
  }

  ceilingEntry(key: K): MapEntry<K, V> | null {
    return readOnly(this.source.ceilingEntry(key));
  }

  higherKey(key: K): K | null {
    return this.source.higherKey(key);
  }

  higherEntry(key: K): MapEntry<K, V> | null {
    return readOnly(this.source.higherEntry(key));
  }

  override pollFirstEntry(): never {
    return refuse();
  }

  override pollLastEntry(): never {
    return refuse();
  }

  descendingMap(): this {
    return this.wrap(this.source.descendingMap());
  }

  navigableKeySet(): JavaSet<K> {
    return new UnmodifiableNavigableSet(this.source.navigableKeySet());
  }

  descendingKeySet(): JavaSet<K> {
    return new UnmodifiableNavigableSet(this.source.descendingKeySet());
  }
}
