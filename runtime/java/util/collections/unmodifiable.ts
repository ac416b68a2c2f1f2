// The read-only views of collections.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { areEqual, hashOf, stringOf } from "../../lang/objectMethods.js";
import { AbstractCollection } from "../AbstractCollection.js";
import type { Collection } from "../Collection.js";
import type { Comparator } from "../Comparator.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import type { JavaIterator } from "../Iterator.js";
import type { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import { ReadOnlyCursor } from "../lists/cursor.js";
import { isRandomAccess, ListBase } from "../lists/listMethods.js";
import type { ArrayRequest } from "../lists/stretches.js";
import type { NavigableSet } from "../NavigableSet.js";
import { COLLECTION_CHANGES, LIST_CHANGES, refuse, refusing } from "./classes.js";
import { ReadOnlyIterator } from "./iterators.js";

const Frozen = /* @__PURE__ */ refusing(AbstractCollection, COLLECTION_CHANGES);
const FrozenList = /* @__PURE__ */ refusing(ListBase, LIST_CHANGES);

export class UnmodifiableCollection<E> extends Frozen<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableCollection";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare protected readonly source: Collection<E>;

  constructor(source: Collection<E>) {
    super();
    this.source = requireNonNull(source);
  }

  size(): int {
    return this.source.size();
  }

  override contains(value: unknown): boolean {
    return this.source.contains(value);
  }

  override containsAll(values: Iterable<unknown>): boolean {
    return this.source.containsAll(values);
  }

  iterator(): JavaIterator<E> {
    return new ReadOnlyIterator(this.source.iterator());
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return request === undefined ? this.source.toArray() : this.source.toArray(request);
  }

  override toString(): string {
    return stringOf(this.source);
  }
}

export class UnmodifiableSet<E> extends UnmodifiableCollection<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableSet";
  static override readonly interfaces: readonly string[] = ["java.util.Set"];

  override equals(other: unknown): boolean {
    return other === this || areEqual(this.source, other);
  }

  override hashCode(): int {
    return hashOf(this.source);
  }
}

export class UnmodifiableSortedSet<E> extends UnmodifiableSet<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableSortedSet";
  static override readonly interfaces: readonly string[] = [
    "java.util.SortedSet",
    "java.util.SequencedSet",
    "java.util.SequencedCollection",
  ];

  declare protected readonly source: NavigableSet<E>;

  comparator(): Comparator<E> | null {
    return this.source.comparator();
  }

  first(): E {
    return this.source.first();
  }

  last(): E {
    return this.source.last();
  }

  getFirst(): E {
    return this.first();
  }

  getLast(): E {
    return this.last();
  }

  removeFirst(): E {
    this.first();
    return refuse();
  }

  removeLast(): E {
    this.last();
    return refuse();
  }

  addFirst(): never {
    return refuse();
  }

  addLast(): never {
    return refuse();
  }

  subSet(...limits: [E, E]): this {
    return this.wrap(this.source.subSet(...limits), limits.length > 2);
  }

  headSet(...limit: [E]): this {
    return this.wrap(this.source.headSet(...limit), limit.length > 1);
  }

  tailSet(...limit: [E]): this {
    return this.wrap(this.source.tailSet(...limit), limit.length > 1);
  }

  reversed(): this {
    return this.wrap(this.source.reversed());
  }

  protected wrap(source: Collection<E>, isNavigable = this instanceof UnmodifiableNavigableSet): this {
    return new (isNavigable ? UnmodifiableNavigableSet : UnmodifiableSortedSet)(source) as this;
  }
}

export class UnmodifiableNavigableSet<E> extends UnmodifiableSortedSet<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableNavigableSet";
  static override readonly interfaces: readonly string[] = ["java.util.NavigableSet"];

  lower(value: E): E | null {
    return this.source.lower(value);
  }

  floor(value: E): E | null {
    return this.source.floor(value);
  }

  ceiling(value: E): E | null {
    return this.source.ceiling(value);
  }

  higher(value: E): E | null {
    return this.source.higher(value);
  }

  pollFirst(): never {
    return refuse();
  }

  pollLast(): never {
    return refuse();
  }

  descendingSet(): this {
    return this.wrap(this.source.descendingSet());
  }

  descendingIterator(): JavaIterator<E> {
    return this.descendingSet().iterator();
  }
}

export class UnmodifiableList<E> extends FrozenList<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableList";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare protected readonly source: List<E>;

  constructor(source: List<E>) {
    super();
    this.source = requireNonNull(source);
  }

  get(index: int): E {
    return this.source.get(index);
  }

  size(): int {
    return this.source.size();
  }

  override indexOf(value: unknown): int {
    return this.source.indexOf(value);
  }

  override lastIndexOf(value: unknown): int {
    return this.source.lastIndexOf(value);
  }

  override contains(value: unknown): boolean {
    return this.source.contains(value);
  }

  listIterator(index: int = 0): ListIterator<E> {
    return new ReadOnlyCursor(this.source.listIterator(index));
  }

  override iterator(): JavaIterator<E> {
    return new ReadOnlyIterator(this.source.iterator());
  }

  subList(from: int, to: int): List<E> {
    return readOnlyList(this.source.subList(from, to));
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return UnmodifiableCollection.prototype.toArray.call(this, request as unknown[]);
  }

  override toString(): string {
    return stringOf(this.source);
  }

  override hashCode(): int {
    return hashOf(this.source);
  }

  override equals(other: unknown): boolean {
    return other === this || areEqual(this.source, other);
  }
}

export class UnmodifiableRandomAccessList<E> extends UnmodifiableList<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableRandomAccessList";
  static override readonly interfaces: readonly string[] = ["java.util.RandomAccess"];
}

export function readOnlyList<E>(list: List<E>): List<E> {
  return new (isRandomAccess(list) ? UnmodifiableRandomAccessList : UnmodifiableList)(list);
}
