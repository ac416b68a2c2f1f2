// The ends of ordered maps and sets.
import type { JavaMap } from "../Map.js";
import type { MapEntry } from "../MapEntry.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { FrozenPair, type Pair } from "./entries.js";

class EndPair<K, V> extends FrozenPair<K, V> {
  static override readonly className: string = "jdk.internal.util.NullableKeyValueHolder";
}

/** A copy of the first entry, or null. */
export function endEntry<K, V>(map: JavaMap<K, V>, removes: boolean): MapEntry<K, V> | null {
  const iterator = map.entrySet().iterator();
  if (!iterator.hasNext()) return null;
  const entry = iterator.next();
  const copy = new EndPair(entry.getKey(), entry.getValue());
  if (removes) iterator.remove();
  return copy;
}

export function requireKey<K>(pair: Pair<K, unknown> | null): K {
  if (pair === null) throw new NoSuchElementException();
  return pair.$key;
}
