import type { float, int } from "../../primitives/types.js";
import { toString as floatToString } from "../lang/Float.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { hashOf } from "../lang/objectMethods.js";
import type { BiConsumerLike } from "./function/BiConsumer.js";
import type { BiFunctionLike } from "./function/BiFunction.js";
import { Link } from "./maps/binTree.js";
import { type MapLike, readMap } from "./maps/entries.js";
import { binsFor, capacityFor, USUAL_BINS, USUAL_LOAD } from "./maps/hashTable.js";
import { StackedTable } from "./maps/stackedTable.js";
import { DirectMap, StoredMap, viewNames, type ViewNames } from "./maps/storedMap.js";

/** A map with room for so many keys before it must grow. */
export function newWeakHashMap<K, V>(count: int): WeakHashMap<K, V> {
  return new WeakHashMap(capacityFor(count, "mappings"));
}

/** It has a power of two of bins, and grows after it has taken an entry. */
class WeakTable<K, V> extends StackedTable<K, V> {
  protected hash(key: unknown): int {
    const hash = hashOf(key);
    const mixed = hash ^ (hash >>> 20) ^ (hash >>> 12);
    return (mixed ^ (mixed >>> 7) ^ (mixed >>> 4)) & 0x7fffffff;
  }

  add(key: K, value: V): Link<K, V> | null {
    const present = this.find(key);
    if (present !== null) return present;
    this.push(new Link(this.hash(key), key, value, null));
    if (this.count > this.limit) this.rebuild(this.bins, this.bins.length * 2);
    return null;
  }

  /** The JVM takes back a growth that leaves the table less than half as full as it might have been before. */
  reserve(count: int): void {
    const { limit, bins } = this;
    const wanted = binsFor(Math.ceil(count / this.loadFactor));
    if (count <= limit || wanted <= bins.length) return;
    this.rebuild(bins, wanted);
    if (this.count < limit >> 1) this.rebuild(this.bins, bins.length);
  }
}

/** A hash map with the order of the JVM's. It keeps every key, as a JVM does that never collects its garbage. */
export class WeakHashMap<K, V> extends StoredMap<K, V, WeakTable<K, V>> {
  static override readonly className: string = "java.util.WeakHashMap";
  static readonly newWeakHashMap = newWeakHashMap;

  /** An empty map, or one of these entries. */
  constructor(initialCapacity?: int, loadFactor?: float);
  constructor(entries: MapLike<K, V>);
  constructor(source: int | MapLike<K, V> = USUAL_BINS, loadFactor: float = USUAL_LOAD) {
    const given = typeof source === "number" ? null : readMap(source);
    const capacity = given ? Math.max(capacityFor(given.size, "mappings"), USUAL_BINS) : (source as int);
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Initial Capacity: ${capacity}`);
    if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal Load factor: ${floatToString(loadFactor)}`);
    super(new WeakTable(binsFor(capacity), loadFactor));
    for (const entry of given?.entries() ?? []) this.put(entry.getKey(), entry.getValue());
  }

  override putAll(source: MapLike<K, V>): void {
    const { size, entries } = readMap(source);
    this.$store.reserve(size);
    for (const entry of entries()) this.put(entry.getKey(), entry.getValue());
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    DirectMap.prototype.forEach.call(this, action);
  }

  override replaceAll(change: BiFunctionLike<K, V, V>): void {
    DirectMap.prototype.replaceAll.call(this, change);
  }

  protected override $viewNames(): ViewNames {
    return viewNames("java.util.WeakHashMap$");
  }
}
