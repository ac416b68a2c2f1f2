// What the interface Map and the runtime's maps share.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { areEqual, asFunction, stringOf } from "../../lang/objectMethods.js";
import type { Collection } from "../Collection.js";
import { refuse } from "../collections/classes.js";
import { iterate, Walk } from "../collections/elements.js";
import { MappedIterator } from "../collections/iterators.js";
import type { BiConsumerLike } from "../function/BiConsumer.js";
import type { BiFunctionLike } from "../function/BiFunction.js";
import type { FunctionLike } from "../function/Function.js";
import { asApply } from "../function/lambda.js";
import type { MapEntry } from "../MapEntry.js";
import type { JavaSet } from "../Set.js";
import type { MapLike } from "./entries.js";

export type Remapping<K, Old, V> = BiFunctionLike<K, Old, V | null>;

function holds(map: MapMethods<unknown, unknown>, key: unknown, value: unknown): boolean {
  const present = map.get(key);
  return areEqual(present, value) && (present !== null || map.containsKey(key));
}

function putOrRemove<K, V>(map: MapMethods<K, V>, key: K, value: V | null): V | null {
  if (value == null) map.remove(key);
  else map.put(key, value);
  return value ?? null;
}

/** It uses nothing but a map's public methods, so a translated map can borrow any of these. */
export abstract class MapMethods<K, V> implements Iterable<[K, V]> {
  static readonly interfaces: readonly string[] = ["java.util.Map"];

  /** How many keys there are. */
  abstract size(): int;

  /** Whether there is no key. */
  abstract isEmpty(): boolean;

  /** Whether the key has a value, even if that is null. */
  abstract containsKey(key: unknown): boolean;

  /** Whether any key has this value. */
  abstract containsValue(value: unknown): boolean;

  /** The key's value, or null. */
  abstract get(key: unknown): V | null;

  /** Returns the value that the key had, or null. */
  abstract put(key: K, value: V): V | null;

  /** Puts each entry in turn. */
  abstract putAll(entries: MapLike<K, V>): void;

  /** Removes every key. */
  abstract clear(): void;

  /** A live view of the keys. */
  abstract keySet(): JavaSet<K>;

  /** A live view of the values. */
  abstract values(): Collection<V>;

  /** A live view of the entries. */
  abstract entrySet(): JavaSet<MapEntry<K, V>>;

  /** Two maps are equal if their entries are, whatever their classes and orders. */
  abstract equals(other: unknown): boolean;

  /** The same for equal maps. */
  abstract hashCode(): int;

  /** Removes the key and returns its value or null. Given a value, it removes the key only if it has that one. */
  remove(key: unknown): V | null;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | null | boolean {
    if (value === undefined) refuse();
    if (!holds(this, key, value)) return false;
    this.remove(key);
    return true;
  }

  /** The key's value, or `otherwise` if the key is absent. */
  getOrDefault(key: unknown, otherwise: V): V {
    const value = this.get(key);
    return value !== null || this.containsKey(key) ? (value as V) : otherwise;
  }

  /** Calls `action` on each key and its value. JavaScript's `Map` passes them the other way round. */
  forEach(action: BiConsumerLike<K, V>): void {
    const accept = asFunction(action, "accept");
    for (const entry of iterate(this.entrySet())) accept(entry.getKey(), entry.getValue());
  }

  /** Replaces each value with what `change` makes of the key and the value. */
  replaceAll(change: BiFunctionLike<K, V, V>): void {
    const apply = asApply<[K, V], V>(change);
    for (const entry of iterate(this.entrySet())) entry.setValue(apply(entry.getKey(), entry.getValue()));
  }

  /** Puts only if the key is absent or has null, and returns the value that it had. */
  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  /** Puts only if the key is present; given two values, only if it has the first. */
  replace(key: K, value: V): V | null;
  replace(key: K, expected: V, value: V): boolean;
  replace(key: K, first: V, second?: V): V | null | boolean {
    if (second === undefined) return this.get(key) !== null || this.containsKey(key) ? this.put(key, first) : null;
    if (!holds(this, key, first)) return false;
    this.put(key, second);
    return true;
  }

  /** The key's value. If that is absent or null, it is what `make` returns, which is put unless it is null. */
  computeIfAbsent(key: K, make: FunctionLike<K, V>): V {
    const apply = asApply<[K], V>(make);
    const present = this.get(key);
    if (present !== null) return present;
    const value = apply(key);
    if (value != null) this.put(key, value);
    return value ?? (null as V);
  }

  /** Replaces a value other than null with what `change` returns. Null removes the key. */
  computeIfPresent(key: K, change: Remapping<K, V, V>): V | null {
    const apply = asApply<[K, V], V | null>(change);
    const present = this.get(key);
    return present === null ? null : putOrRemove(this, key, apply(key, present));
  }

  /** Puts what `change` makes of the key and its value or null. Null removes the key. */
  compute(key: K, change: Remapping<K, V | null, V>): V | null {
    const apply = asApply<[K, V | null], V | null>(change);
    const present = this.get(key);
    const value = apply(key, present);
    return value == null && present === null && !this.containsKey(key) ? null : putOrRemove(this, key, value);
  }

  /** Puts `value`, or what `combine` makes of the present value and it. Null removes the key. */
  merge(key: K, value: V, combine: Remapping<V, V, V>): V | null {
    const apply = asApply<[V, V], V | null>(combine);
    requireNonNull(value);
    const present = this.get(key);
    return putOrRemove(this, key, present === null ? value : apply(present, value));
  }

  /** `for ... of` gives pairs of a key and a value, as it does for JavaScript's `Map`. */
  [Symbol.iterator](): Iterator<[K, V]> {
    const entries = this.entrySet().iterator();
    return new Walk(new MappedIterator(entries, (entry): [K, V] => [entry.getKey(), entry.getValue()]));
  }

  /** `JSON.stringify` writes an object, whose names are the keys as Java prints them. */
  toJSON(): Record<string, V> {
    const entries = iterate(this.entrySet());
    return Object.fromEntries(Array.from(entries, (entry) => [stringOf(entry.getKey()), entry.getValue()]));
  }
}
