import { requireNonNull } from "../../primitives/nulls.js";
import { isOfInterface } from "./collections/classes.js";
import { spreadOrArray } from "./collections/elements.js";
import type { MapEntry } from "./MapEntry.js";
import { FrozenPair, type MapLike, readMap } from "./maps/entries.js";
import { ImmutableMap, immutableMap } from "./maps/immutable.js";
import { MapMethods } from "./maps/mapMethods.js";

/** A map that cannot change, of keys and values in turn. The keys are distinct, and nothing is null. */
export function of<K, V>(key?: K, value?: V, ...more: NoInfer<K | V>[]): JavaMap<K, V>;
export function of<K, V>(...items: unknown[]): JavaMap<K, V> {
  return immutableMap(items);
}

/** Like `of`, for entries. */
export function ofEntries<K, V>(entries: readonly MapEntry<K, V>[]): JavaMap<K, V>;
export function ofEntries<K, V>(...entries: MapEntry<K, V>[]): JavaMap<K, V>;
export function ofEntries<K, V>(...given: unknown[]): JavaMap<K, V> {
  const entries = spreadOrArray(given) as MapEntry<K, V>[];
  return immutableMap(entries.flatMap((each) => [requireNonNull(each).getKey(), each.getValue()]));
}

/** Like `of`, for the entries of a map. */
export function copyOf<K, V>(entries: MapLike<K, V>): JavaMap<K, V> {
  return entries instanceof ImmutableMap ? entries : ofEntries([...readMap(entries).entries()]);
}

/** An entry that cannot change, and holds no null. */
export function entry<K, V>(key: K, value: V): MapEntry<K, V> {
  return new FrozenPair(requireNonNull(key), requireNonNull(value));
}

/**
 * Keys, each with a value. Keys are matched by Java's `equals`, so numbers must be boxed. Wherever Java takes a `Map`,
 * any iterable of pairs will do as well, such as JavaScript's `Map`.
 */
export abstract class JavaMap<K, V> extends MapMethods<K, V> {
  static readonly className: string = "java.util.Map";
  static readonly of = of;
  static readonly ofEntries = ofEntries;
  static readonly copyOf = copyOf;
  static readonly entry = entry;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }
}

export { JavaMap as Map };
