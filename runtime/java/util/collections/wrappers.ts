// The methods of Collections that wrap a collection or a map.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { Collection } from "../Collection.js";
import type { List } from "../List.js";
import type { JavaMap } from "../Map.js";
import { UnmodifiableMap, UnmodifiableNavigableMap, UnmodifiableSortedMap } from "../maps/unmodifiableMaps.js";
import type { NavigableMap } from "../NavigableMap.js";
import type { NavigableSet } from "../NavigableSet.js";
import type { JavaSet } from "../Set.js";
import type { SortedMap } from "../SortedMap.js";
import type { SortedSet } from "../SortedSet.js";
import {
  readOnlyList,
  UnmodifiableCollection,
  UnmodifiableList,
  UnmodifiableNavigableSet,
  UnmodifiableSet,
  UnmodifiableSortedSet,
} from "./unmodifiable.js";

/** What is such a view already stays as it is. */
function readOnly<T extends object>(type: new (source: T) => object, source: T): T {
  return requireNonNull(source).constructor === type ? source : (new type(source) as T);
}

/** A live view that refuses every change. */
export function unmodifiableList<E>(source: List<E>): List<E> {
  return source instanceof UnmodifiableList ? source : readOnlyList(source);
}

/** A live view that refuses every change. */
export function unmodifiableCollection<E>(source: Collection<E>): Collection<E> {
  return readOnly(UnmodifiableCollection, source);
}

/** A live view that refuses every change. */
export function unmodifiableSet<E>(source: JavaSet<E>): JavaSet<E> {
  return readOnly(UnmodifiableSet, source);
}

/** A live view that refuses every change. */
export function unmodifiableSortedSet<E>(source: SortedSet<E>): SortedSet<E> {
  return readOnly(UnmodifiableSortedSet, source);
}

/** A live view that refuses every change. */
export function unmodifiableNavigableSet<E>(source: NavigableSet<E>): NavigableSet<E> {
  return readOnly(UnmodifiableNavigableSet, source);
}

/** A live view that refuses every change. */
export function unmodifiableMap<K, V>(source: JavaMap<K, V>): JavaMap<K, V> {
  return readOnly(UnmodifiableMap, source);
}

/** A live view that refuses every change. */
export function unmodifiableSortedMap<K, V>(source: SortedMap<K, V>): SortedMap<K, V> {
  return readOnly(UnmodifiableSortedMap, source);
}

/** A live view that refuses every change. */
export function unmodifiableNavigableMap<K, V>(source: NavigableMap<K, V>): NavigableMap<K, V> {
  return readOnly(UnmodifiableNavigableMap, source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedCollection<E>(source: Collection<E>): Collection<E> {
  return requireNonNull(source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedList<E>(source: List<E>): List<E> {
  return requireNonNull(source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedSet<E>(source: JavaSet<E>): JavaSet<E> {
  return requireNonNull(source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedSortedSet<E>(source: SortedSet<E>): SortedSet<E> {
  return requireNonNull(source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedNavigableSet<E>(source: NavigableSet<E>): NavigableSet<E> {
  return requireNonNull(source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedMap<K, V>(source: JavaMap<K, V>): JavaMap<K, V> {
  return requireNonNull(source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedSortedMap<K, V>(source: SortedMap<K, V>): SortedMap<K, V> {
  return requireNonNull(source);
}

/** There is one thread, so this is `source` itself. */
export function synchronizedNavigableMap<K, V>(source: NavigableMap<K, V>): NavigableMap<K, V> {
  return requireNonNull(source);
}
