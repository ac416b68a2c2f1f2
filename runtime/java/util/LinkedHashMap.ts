import type { float, int } from "../../primitives/types.js";
import { HashMap } from "./HashMap.js";
import type { MapEntry } from "./MapEntry.js";
import { endEntry } from "./maps/ends.js";
import type { MapLike } from "./maps/entries.js";
import { capacityFor, type HashTable } from "./maps/hashTable.js";
import { type Line, LinkedTable } from "./maps/linkedTable.js";
import { DirectMap, viewNames, type ViewNames } from "./maps/storedMap.js";
import type { SequencedMap } from "./SequencedMap.js";

const VIEWS = "java.util.LinkedHashMap$Linked";

/** A map with room for so many keys before it must grow. */
export function newLinkedHashMap<K, V>(count: int): LinkedHashMap<K, V> {
  return new LinkedHashMap(capacityFor(count, "mappings"));
}

/** A hash map that iterates in the order in which its keys were first put, or last used. */
export class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
  static override readonly className: string = "java.util.LinkedHashMap";
  static override readonly interfaces: readonly string[] = ["java.util.SequencedMap"];
  static readonly newLinkedHashMap = newLinkedHashMap;

  declare protected $store: LinkedTable<K, V>;

  /** An empty map, or one of these entries. With `accessOrder`, a key that is read or written becomes the last. */
  constructor(initialCapacity?: int, loadFactor?: float, accessOrder?: boolean);
  constructor(entries: MapLike<K, V>);
  constructor(source?: int | MapLike<K, V>, loadFactor?: float, accessOrder: boolean = false) {
    super(source as int, loadFactor);
    this.$watch(accessOrder);
  }

  protected static override $newTable<K, V>(capacity?: int, loadFactor?: float): HashTable<K, V> {
    return new LinkedTable(capacity, loadFactor);
  }

  override get(key: unknown): V | null {
    return super.getOrDefault(key, null as V);
  }

  override clone(): this {
    const { byAccess, loadFactor } = this.$store;
    const copy = this.$copyWith(this.$store.copyTo(new LinkedTable(undefined, loadFactor)));
    copy.$watch(byAccess);
    return copy;
  }

  reversed(): SequencedMap<K, V> {
    return new ReversedMap(this, this.$store.reversed());
  }

  putFirst(key: K, value: V): V | null {
    return this.$store.placing(false, () => this.put(key, value));
  }

  putLast(key: K, value: V): V | null {
    return this.$store.placing(true, () => this.put(key, value));
  }

  firstEntry(): MapEntry<K, V> | null {
    return endEntry(this, false);
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    return endEntry(this, true);
  }

  lastEntry(): MapEntry<K, V> | null {
    return this.reversed().firstEntry();
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return this.reversed().pollFirstEntry();
  }

  /** Asked after each new key. Override it to make a cache: if it returns true, the eldest entry is removed. */
  protected removeEldestEntry(eldest: MapEntry<K, V>): boolean;
  protected removeEldestEntry(): boolean {
    return false;
  }

  protected override $viewNames(): ViewNames {
    return viewNames(VIEWS);
  }

  private $watch(accessOrder: boolean): void {
    this.$store.byAccess = accessOrder;
    this.$store.onAdded = (eldest) => void (this.removeEldestEntry(eldest) && this.$store.delete(eldest.$key));
  }
}

class ReversedMap<K, V> extends DirectMap<K, V, Line<K, V>> implements SequencedMap<K, V> {
  static override readonly className: string = "java.util.LinkedHashMap$ReversedLinkedHashMapView";
  static override readonly interfaces: readonly string[] = ["java.util.SequencedMap"];

  declare private readonly forward: LinkedHashMap<K, V>;

  constructor(forward: LinkedHashMap<K, V>, line: Line<K, V>) {
    super(line);
    this.forward = forward;
  }

  override get(key: unknown): V | null {
    return this.forward.get(key);
  }

  override equals(other: unknown): boolean {
    return this.forward.equals(other);
  }

  reversed(): SequencedMap<K, V> {
    return this.forward;
  }

  putFirst(key: K, value: V): V | null {
    return this.forward.putLast(key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.forward.putFirst(key, value);
  }

  lastEntry(): MapEntry<K, V> | null {
    return this.forward.firstEntry();
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return this.forward.pollFirstEntry();
  }

  firstEntry(): MapEntry<K, V> | null {
    return endEntry(this, false);
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    return endEntry(this, true);
  }

  protected override $viewNames(): ViewNames {
    return viewNames(VIEWS);
  }
}
