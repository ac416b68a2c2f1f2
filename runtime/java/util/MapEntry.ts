import { requireNonNull } from "../../primitives/nulls.js";
import type { ComparatorLike } from "./arrays/ordering.js";
import { isOfInterface } from "./collections/classes.js";
import { type Comparator, comparing } from "./Comparator.js";
import { EntryMethods, FrozenPair } from "./maps/entries.js";

/** Orders entries by their keys, which have a natural order unless `order` is given. */
export function comparingByKey<K, V>(order?: ComparatorLike<K>): Comparator<MapEntry<K, V>> {
  return comparing((entry: MapEntry<K, V>) => requireNonNull(entry).getKey(), order);
}

/** Orders entries by their values, which have a natural order unless `order` is given. */
export function comparingByValue<K, V>(order?: ComparatorLike<V>): Comparator<MapEntry<K, V>> {
  return comparing((entry: MapEntry<K, V>) => requireNonNull(entry).getValue(), order);
}

/** A copy that cannot change, and holds no null. */
export function copyOf<K, V>(entry: MapEntry<K, V>): MapEntry<K, V> {
  if (requireNonNull(entry).constructor === FrozenPair) return entry;
  return new FrozenPair(requireNonNull(entry.getKey()), requireNonNull(entry.getValue()));
}

/** `Map.Entry`: a key and its value. */
export abstract class MapEntry<K, V> extends EntryMethods<K, V> {
  static readonly className: string = "java.util.Map$Entry";
  static readonly comparingByKey = comparingByKey;
  static readonly comparingByValue = comparingByValue;
  static readonly copyOf = copyOf;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }
}
