// The entries of maps.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { declaresInterface } from "../../lang/classNames.js";
import { areEqual, hashOf, stringOf } from "../../lang/objectMethods.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { iterate } from "../collections/elements.js";
import type { JavaMap } from "../Map.js";
import type { MapEntry } from "../MapEntry.js";

/** What a parameter of the type `Map` takes: a map, or any iterable of pairs, such as JavaScript's `Map`. */
export type MapLike<K, V> = Iterable<readonly [K, V]>;

export function isMap(value: unknown): value is JavaMap<unknown, unknown> {
  return declaresInterface(value, "java.util.Map");
}

export function isEntry(value: unknown): value is MapEntry<unknown, unknown> {
  return declaresInterface(value, "java.util.Map$Entry");
}

/** The size and the entries of a `Map` parameter. The entries of one of Java's are read only as they are walked. */
export function readMap<K, V>(source: MapLike<K, V>): { size: int; entries(): Iterable<MapEntry<K, V>> } {
  const map = requireNonNull(source) as JavaMap<K, V>;
  if (typeof map.entrySet === "function") return { size: map.size(), entries: () => iterate(map.entrySet()) };
  const entries = Array.from(source, ([key, value]) => new Pair(key, value));
  return { size: entries.length, entries: () => entries };
}

export abstract class EntryMethods<K, V> {
  static readonly interfaces: readonly string[] = ["java.util.Map$Entry"];

  /** The key. */
  abstract getKey(): K;

  /** The value. */
  abstract getValue(): V;

  /** Returns the value that was there. An entry that an iterator gave writes through to its map. */
  abstract setValue(value: V): V;

  /** Two entries are equal if their keys and their values are. */
  equals(other: unknown): boolean {
    return isEntry(other) && areEqual(this.getKey(), other.getKey()) && areEqual(this.getValue(), other.getValue());
  }

  /** The same for equal entries. */
  hashCode(): int {
    return hashOf(this.getKey()) ^ hashOf(this.getValue());
  }

  /** Like `key=value`. */
  toString(): string {
    return `${stringOf(this.getKey())}=${stringOf(this.getValue())}`;
  }
}

/** An entry that holds its key and value itself. Their names keep clear of a translated subclass's. */
export class Pair<K, V> extends EntryMethods<K, V> {
  declare $key: K;
  declare $value: V;

  constructor(key: K, value: V) {
    super();
    this.$key = key;
    this.$value = value;
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    return this.$value;
  }

  setValue(value: V): V {
    const previous = this.$value;
    this.$value = value;
    return previous;
  }
}

/** What `Map.entry` returns. */
export class FrozenPair<K, V> extends Pair<K, V> {
  static readonly className: string = "java.util.KeyValueHolder";

  override setValue(): V {
    throw new UnsupportedOperationException("not supported");
  }
}
