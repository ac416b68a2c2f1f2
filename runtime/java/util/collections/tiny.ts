// The sets and maps of no element or one, and the set that is a map's keys.
import type { int } from "../../../primitives/types.js";
import { AbstractMap } from "../AbstractMap.js";
import { AbstractMapSimpleImmutableEntry } from "../AbstractMapSimpleImmutableEntry.js";
import { AbstractSet } from "../AbstractSet.js";
import type { Collection } from "../Collection.js";
import type { JavaIterator } from "../Iterator.js";
import type { JavaMap } from "../Map.js";
import type { MapEntry } from "../MapEntry.js";
import type { JavaSet } from "../Set.js";
import { refuse, refusing } from "./classes.js";
import { ArraySteps, EmptyIterator, ReadOnlyIterator } from "./iterators.js";

export class EmptySet<E> extends AbstractSet<E> {
  static override readonly className: string = "java.util.Collections$EmptySet";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  size(): int {
    return 0;
  }

  iterator(): JavaIterator<E> {
    return new EmptyIterator();
  }
}

export class SingletonSet<E> extends AbstractSet<E> {
  static override readonly className: string = "java.util.Collections$SingletonSet";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare private readonly element: E;

  constructor(element: E) {
    super();
    this.element = element;
  }

  size(): int {
    return 1;
  }

  iterator(): JavaIterator<E> {
    return new ReadOnlyIterator(new ArraySteps([this.element]));
  }

  override removeIf(): boolean {
    return refuse();
  }
}

const Fixed = /* @__PURE__ */ refusing(
  AbstractMap,
  "putIfAbsent replace compute computeIfAbsent computeIfPresent merge $removeEntry",
);

export class EmptyMap<K, V> extends Fixed<K, V> {
  static override readonly className: string = "java.util.Collections$EmptyMap";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EmptySet();
  }

  override keySet(): JavaSet<K> {
    return new EmptySet();
  }

  override values(): Collection<V> {
    return new EmptySet();
  }
}

export class SingletonMap<K, V> extends Fixed<K, V> {
  static override readonly className: string = "java.util.Collections$SingletonMap";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare private readonly entry: MapEntry<K, V>;

  constructor(key: K, value: V) {
    super();
    this.entry = new AbstractMapSimpleImmutableEntry(key, value);
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new SingletonSet(this.entry);
  }

  override keySet(): JavaSet<K> {
    return new SingletonSet(this.entry.getKey());
  }

  override values(): Collection<V> {
    return new SingletonSet(this.entry.getValue());
  }

  override replaceAll(): void {
    refuse();
  }
}

/** The keys of a map. Adding one puts it with a fixed value. */
export class SetFromMap<E, V> extends AbstractSet<E> {
  static override readonly className: string = "java.util.Collections$SetFromMap";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare protected readonly $map: JavaMap<E, V>;
  declare protected readonly $keys: JavaSet<E>;
  declare protected readonly $value: V;

  constructor(map: JavaMap<E, V>, keys: JavaSet<E>, value: V) {
    super();
    this.$map = map;
    this.$keys = keys;
    this.$value = value;
  }

  size(): int {
    return this.$map.size();
  }

  iterator(): JavaIterator<E> {
    return this.$keys.iterator();
  }

  override contains(value: unknown): boolean {
    return this.$map.containsKey(value);
  }

  override add(element: E): boolean {
    return this.$map.put(element, this.$value) === null;
  }

  override remove(value: unknown): boolean {
    return this.$map.remove(value) !== null;
  }

  override clear(): void {
    this.$map.clear();
  }
}
