import { requireNonNull } from "../../primitives/nulls.js";
import { refuse } from "./collections/classes.js";
import type { MapEntry } from "./MapEntry.js";
import { Pair } from "./maps/entries.js";

/** `AbstractMap.SimpleImmutableEntry`: a key and a value that belong to no map, and cannot change. */
export class AbstractMapSimpleImmutableEntry<K, V> extends Pair<K, V> {
  static readonly className: string = "java.util.AbstractMap$SimpleImmutableEntry";

  /** An entry of this key and value, or a copy of another. */
  constructor(key: K, value: V);
  constructor(entry: MapEntry<K, V>);
  constructor(first: K | MapEntry<K, V>, value?: V) {
    const entry = value === undefined ? (requireNonNull(first) as MapEntry<K, V>) : null;
    super(entry ? entry.getKey() : (first as K), entry ? entry.getValue() : (value as V));
  }

  override setValue(value: V): V;
  override setValue(): V {
    return refuse();
  }
}
