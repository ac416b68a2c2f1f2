import type { float, int } from "../../primitives/types.js";
import { type MapLike, readMap } from "./maps/entries.js";
import { capacityFor, HashTable } from "./maps/hashTable.js";
import { DirectMap, viewNames, type ViewNames } from "./maps/storedMap.js";

/** A map with room for so many keys before it must grow. */
export function newHashMap<K, V>(count: int): HashMap<K, V> {
  return new HashMap(capacityFor(count, "mappings"));
}

/** A map that finds keys by their `hashCode` and `equals`, and iterates in the order that the JVM's does. */
export class HashMap<K, V> extends DirectMap<K, V, HashTable<K, V>> {
  static override readonly className: string = "java.util.HashMap";
  static readonly newHashMap = newHashMap;

  /** An empty map, or one of these entries. As on the JVM, the capacity affects the order of iteration. */
  constructor(initialCapacity?: int, loadFactor?: float);
  constructor(entries: MapLike<K, V>);
  constructor(source?: int | MapLike<K, V>, loadFactor?: float) {
    const isEmpty = source === undefined || typeof source === "number";
    super(new.target.$newTable(isEmpty ? source : undefined, loadFactor));
    if (!isEmpty) this.$putEach(source);
  }

  protected static $newTable<K, V>(capacity?: int, loadFactor?: float): HashTable<K, V> {
    return new HashTable(capacity, loadFactor);
  }

  // These repeat the general methods so that the engine sees only one kind of store in them.

  override get(key: unknown): V | null {
    const link = this.$store.find(key);
    return link === null ? null : link.$value;
  }

  override containsKey(key: unknown): boolean {
    return this.$store.find(key) !== null;
  }

  override put(key: K, value: V): V | null {
    const link = this.$store.add(key, value);
    return link === null ? null : this.$write(link, value);
  }

  override getOrDefault(key: unknown, otherwise: V): V {
    const link = this.$store.find(key);
    if (link === null) return otherwise;
    this.$store.touch(link);
    return link.$value;
  }

  override putAll(entries: MapLike<K, V>): void {
    this.$putEach(entries);
  }

  /** A new map of the same class and entries. Its table is no larger than they need, so its order may differ. */
  override clone(): this {
    return this.$copyWith(this.$store.copyTo(new HashTable(undefined, this.$store.loadFactor)));
  }

  protected override $viewNames(): ViewNames {
    return viewNames("java.util.HashMap$");
  }

  private $putEach(source: MapLike<K, V>): void {
    const { size, entries } = readMap(source);
    this.$store.reserve(size);
    for (const entry of entries()) {
      const value = entry.getValue();
      const link = this.$store.add(entry.getKey(), value);
      if (link !== null) this.$write(link, value);
    }
  }
}
