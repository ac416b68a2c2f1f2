import type { MapEntry } from "./MapEntry.js";
import type { NavigableSet } from "./NavigableSet.js";
import { SortedMap } from "./SortedMap.js";

/** A sorted map that finds the neighbours of a key. Where there is no such key, its methods return null. */
export abstract class NavigableMap<K, V> extends SortedMap<K, V> {
  static override readonly className: string = "java.util.NavigableMap";
  static override readonly interfaces: readonly string[] = ["java.util.NavigableMap"];

  /** The greatest key below `key`. */
  abstract lowerKey(key: K): K | null;

  /** A copy of the entry of the greatest key below `key`. */
  abstract lowerEntry(key: K): MapEntry<K, V> | null;

  /** The greatest key that is not above `key`. */
  abstract floorKey(key: K): K | null;

  /** A copy of the entry of the greatest key that is not above `key`. */
  abstract floorEntry(key: K): MapEntry<K, V> | null;

  /** The least key that is not below `key`. */
  abstract ceilingKey(key: K): K | null;

  /** A copy of the entry of the least key that is not below `key`. */
  abstract ceilingEntry(key: K): MapEntry<K, V> | null;

  /** The least key above `key`. */
  abstract higherKey(key: K): K | null;

  /** A copy of the entry of the least key above `key`. */
  abstract higherEntry(key: K): MapEntry<K, V> | null;

  /** A live view of the keys. */
  abstract navigableKeySet(): NavigableSet<K>;

  /** A live view of the keys in the opposite order. */
  abstract descendingKeySet(): NavigableSet<K>;

  /** A live view in the opposite order. */
  abstract descendingMap(): NavigableMap<K, V>;

  abstract override subMap(from: K, to: K): NavigableMap<K, V>;
  abstract override subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;

  abstract override headMap(to: K, inclusive?: boolean): NavigableMap<K, V>;

  abstract override tailMap(from: K, inclusive?: boolean): NavigableMap<K, V>;

  override reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }
}
