import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { TRUE, type JavaBoolean } from "../lang/Boolean.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { ArrayList } from "./ArrayList.js";
import type { ComparatorLike } from "./arrays/ordering.js";
import {
  addAll,
  binarySearch,
  copy,
  disjoint,
  fill,
  frequency,
  indexOfSubList,
  lastIndexOfSubList,
  max,
  min,
  replaceAll,
  reverse,
  rotate,
  shuffle,
  sort,
  swap,
} from "./collections/algorithms.js";
import { elementsOf, isCollection } from "./collections/elements.js";
import { ArraySteps, EmptyIterator, StepsEnumeration } from "./collections/iterators.js";
import { EmptyMap, EmptySet, SetFromMap, SingletonMap, SingletonSet } from "./collections/tiny.js";
import {
  synchronizedCollection,
  synchronizedList,
  synchronizedMap,
  synchronizedNavigableMap,
  synchronizedNavigableSet,
  synchronizedSet,
  synchronizedSortedMap,
  synchronizedSortedSet,
  unmodifiableCollection,
  unmodifiableList,
  unmodifiableMap,
  unmodifiableNavigableMap,
  unmodifiableNavigableSet,
  unmodifiableSet,
  unmodifiableSortedMap,
  unmodifiableSortedSet,
} from "./collections/wrappers.js";
import { type Comparator, reverseOf } from "./Comparator.js";
import type { Enumeration } from "./Enumeration.js";
import type { JavaIterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";
import { CopiesList, EmptyList, SingletonList } from "./lists/fixedList.js";
import type { JavaMap } from "./Map.js";
import type { JavaSet } from "./Set.js";

export * from "./collections/algorithms.js";
export * from "./collections/wrappers.js";

export const EMPTY_LIST: List<never> = /* @__PURE__ */ new EmptyList();
export const EMPTY_SET: JavaSet<never> = /* @__PURE__ */ new EmptySet();
export const EMPTY_MAP: JavaMap<never, never> = /* @__PURE__ */ new EmptyMap();

/** The list of no elements, which cannot change. */
export function emptyList<E>(): List<E> {
  return EMPTY_LIST;
}

/** The set of no elements, which cannot change. */
export function emptySet<E>(): JavaSet<E> {
  return EMPTY_SET;
}

/** The map of no keys, which cannot change. */
export function emptyMap<K, V>(): JavaMap<K, V> {
  return EMPTY_MAP;
}

/** An iterator with nothing left. */
export function emptyIterator<E>(): JavaIterator<E> {
  return new EmptyIterator();
}

/** A list iterator with nothing on either side. */
export function emptyListIterator<E>(): ListIterator<E> {
  return EMPTY_LIST.listIterator();
}

/** An enumeration with nothing left. */
export function emptyEnumeration<E>(): Enumeration<E> {
  return new StepsEnumeration(new EmptyIterator());
}

/** A set of one element, which may be null. It cannot change. */
export function singleton<E>(element: E): JavaSet<E> {
  return new SingletonSet(element);
}

/** A list of one element, which may be null. It cannot change. */
export function singletonList<E>(element: E): List<E> {
  return new SingletonList(element);
}

/** A map of one key and value, which may be null. It cannot change. */
export function singletonMap<K, V>(key: K, value: V): JavaMap<K, V> {
  return new SingletonMap(key, value);
}

/** A list that repeats one element, and takes no more memory for that. It cannot change. */
export function nCopies<E>(count: int, element: E): List<E> {
  if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
  return new CopiesList(count, element);
}

/** The reverse of `comparator`, or of the natural order. */
export function reverseOrder<T>(comparator?: ComparatorLike<T> | null): Comparator<T> {
  return reverseOf(comparator);
}

/** The elements, in the order of their iterator. */
export function enumeration<E>(elements: Iterable<E>): Enumeration<E> {
  return new StepsEnumeration(isCollection(elements) ? elements.iterator() : new ArraySteps(elementsOf(elements)));
}

/** A new list of what is left of an enumeration. */
export function list<E>(elements: Enumeration<E>): ArrayList<E> {
  const made = new ArrayList<E>();
  while (requireNonNull(elements).hasMoreElements()) made.add(elements.nextElement());
  return made;
}

/** A set that keeps its elements as the keys of an empty map, and so has that map's order and idea of equality. */
export function newSetFromMap<E>(map: JavaMap<E, JavaBoolean>): JavaSet<E> {
  if (!requireNonNull(map).isEmpty()) throw new IllegalArgumentException("Map is non-empty");
  return new SetFromMap(map, map.keySet(), TRUE);
}

/** Algorithms on collections, read-only views of them, and those of no element or one. */
export class Collections {
  static readonly className: string = "java.util.Collections";

  static readonly max = max;
  static readonly min = min;
  static readonly sort = sort;
  static readonly binarySearch = binarySearch;
  static readonly swap = swap;
  static readonly reverse = reverse;
  static readonly shuffle = shuffle;
  static readonly rotate = rotate;
  static readonly fill = fill;
  static readonly copy = copy;
  static readonly replaceAll = replaceAll;
  static readonly indexOfSubList = indexOfSubList;
  static readonly lastIndexOfSubList = lastIndexOfSubList;
  static readonly frequency = frequency;
  static readonly disjoint = disjoint;
  static readonly addAll = addAll;
  static readonly EMPTY_LIST = EMPTY_LIST;
  static readonly EMPTY_SET = EMPTY_SET;
  static readonly EMPTY_MAP = EMPTY_MAP;
  static readonly emptyList = emptyList;
  static readonly emptySet = emptySet;
  static readonly emptyMap = emptyMap;
  static readonly emptyIterator = emptyIterator;
  static readonly emptyListIterator = emptyListIterator;
  static readonly emptyEnumeration = emptyEnumeration;
  static readonly singleton = singleton;
  static readonly singletonList = singletonList;
  static readonly singletonMap = singletonMap;
  static readonly nCopies = nCopies;
  static readonly reverseOrder = reverseOrder;
  static readonly enumeration = enumeration;
  static readonly list = list;
  static readonly newSetFromMap = newSetFromMap;
  static readonly unmodifiableCollection = unmodifiableCollection;
  static readonly unmodifiableList = unmodifiableList;
  static readonly unmodifiableSet = unmodifiableSet;
  static readonly unmodifiableSortedSet = unmodifiableSortedSet;
  static readonly unmodifiableNavigableSet = unmodifiableNavigableSet;
  static readonly unmodifiableMap = unmodifiableMap;
  static readonly unmodifiableSortedMap = unmodifiableSortedMap;
  static readonly unmodifiableNavigableMap = unmodifiableNavigableMap;
  static readonly synchronizedCollection = synchronizedCollection;
  static readonly synchronizedList = synchronizedList;
  static readonly synchronizedSet = synchronizedSet;
  static readonly synchronizedSortedSet = synchronizedSortedSet;
  static readonly synchronizedNavigableSet = synchronizedNavigableSet;
  static readonly synchronizedMap = synchronizedMap;
  static readonly synchronizedSortedMap = synchronizedSortedMap;
  static readonly synchronizedNavigableMap = synchronizedNavigableMap;
}
