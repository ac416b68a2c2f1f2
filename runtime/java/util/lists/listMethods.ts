// What the interface List and the runtime's lists share, and the reversed view, which each of them can make.
import type { int } from "../../../primitives/types.js";
import { declaresInterface } from "../../lang/classNames.js";
import { areEqual, hashOf } from "../../lang/objectMethods.js";
import { AbstractCollection } from "../AbstractCollection.js";
import { sortObjects } from "../arrays/objectSort.js";
import { type ComparatorLike, toCompare } from "../arrays/ordering.js";
import { Collection } from "../Collection.js";
import { refuse } from "../collections/classes.js";
import { elementsOf, iterate } from "../collections/elements.js";
import { BackwardIterator } from "../collections/iterators.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import { asApply } from "../function/lambda.js";
import type { PredicateLike } from "../function/Predicate.js";
import type { UnaryOperatorLike } from "../function/UnaryOperator.js";
import type { JavaIterator } from "../Iterator.js";
import type { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { checkElement, checkFromTo, checkPosition } from "./bounds.js";
import { ReversedCursor } from "./cursor.js";
import { type ArrayRequest, reversedArray } from "./stretches.js";

export function isList(value: unknown): value is List<unknown> {
  return declaresInterface(value, "java.util.List");
}

export function isRandomAccess(list: object): boolean {
  return declaresInterface(list, "java.util.RandomAccess");
}

function requireElement(list: Collection<unknown>): void {
  if (list.isEmpty()) throw new NoSuchElementException();
}

/** It uses nothing but a list's public methods, so a translated list can borrow any of these. */
export abstract class ListMethods<E> extends AbstractCollection<E> {
  static override readonly interfaces: readonly string[] = ["java.util.List", "java.util.SequencedCollection"];

  /** The element at `index`. */
  abstract get(index: int): E;

  /** Returns the element that was there. */
  abstract set(index: int, element: E): E;

  /** An iterator that moves both ways, before the element at `index`. */
  abstract listIterator(index?: int): ListIterator<E>;

  /** A live view of the elements from `from` up to, but not including, `to`. */
  abstract subList(from: int, to: int): List<E>;

  /** Adds at the end, or before the element at `index`. */
  abstract override add(element: E): boolean;
  abstract override add(index: int, element: E): void;

  /** Adds them at the end, or before the element at `index`. */
  abstract override addAll(elements: Iterable<E>): boolean;
  abstract override addAll(index: int, elements: Iterable<E>): boolean;

  /** As in Java, a bare number is an index, and a box is a value to look for. */
  abstract override remove(index: int): E;
  abstract override remove(value: unknown): boolean;

  iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  /** Throws `NoSuchElementException` if the list is empty. */
  getFirst(): E {
    requireElement(this);
    return this.get(0);
  }

  /** Throws `NoSuchElementException` if the list is empty. */
  getLast(): E {
    requireElement(this);
    return this.get(this.size() - 1);
  }

  /** Adds at index 0. */
  addFirst(element: E): void {
    this.add(0, element);
  }

  /** Adds at the end. */
  addLast(element: E): void {
    this.add(element);
  }

  /** Throws `NoSuchElementException` if the list is empty. */
  removeFirst(): E {
    requireElement(this);
    return this.remove(0);
  }

  /** Throws `NoSuchElementException` if the list is empty. */
  removeLast(): E {
    requireElement(this);
    return this.remove(this.size() - 1);
  }

  /** The first index of an element that equals `value`, or -1. */
  indexOf(value: unknown): int {
    for (const iterator = this.listIterator(); iterator.hasNext();) {
      if (areEqual(value, iterator.next())) return iterator.previousIndex();
    }
    return -1;
  }

  /** The last index of an element that equals `value`, or -1. */
  lastIndexOf(value: unknown): int {
    for (const iterator = this.listIterator(this.size()); iterator.hasPrevious();) {
      if (areEqual(value, iterator.previous())) return iterator.nextIndex();
    }
    return -1;
  }

  /** Replaces each element with what `operator` makes of it. */
  replaceAll(operator: UnaryOperatorLike<E>): void {
    const apply = asApply<[E], E>(operator);
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(apply(iterator.next()));
  }

  /** A stable sort. Null stands for the natural order. */
  sort(comparator: ComparatorLike<E> | null): void {
    const elements = this.toArray();
    sortObjects(elements, 0, elements.length, toCompare(comparator));
    setAll(this.listIterator(), elements);
  }

  /** A live view in the opposite order. */
  reversed(): List<E> {
    return new (isRandomAccess(this) ? RandomReversedList : ReversedList)(this);
  }

  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isList(other)) return false;
    const [mine, others] = [this.listIterator(), other.listIterator()];
    while (mine.hasNext() && others.hasNext()) if (!areEqual(mine.next(), others.next())) return false;
    return !mine.hasNext() && !others.hasNext();
  }

  override hashCode(): int {
    let hash = 1;
    for (const element of iterate(this)) hash = (Math.imul(hash, 31) + hashOf(element)) | 0;
    return hash;
  }
}

export function setAll<E>(iterator: ListIterator<E>, elements: readonly E[]): void {
  for (const element of elements) {
    iterator.next();
    iterator.set(element);
  }
}

/** Sends each overload of `add`, `addAll` and `remove` to a method of its own. Those refuse any change at first. */
export abstract class ListBase<E> extends ListMethods<E> {
  add(element: E): boolean;
  add(index: int, element: E): void;
  add(first: E | int, element?: E): boolean | undefined {
    if (arguments.length > 1) return void this.$insert(first as int, element as E);
    this.$append(first as E);
    return true;
  }

  addAll(elements: Iterable<E>): boolean;
  addAll(index: int, elements: Iterable<E>): boolean;
  addAll(first: Iterable<E> | int, elements?: Iterable<E>): boolean {
    return typeof first === "number" ? this.$insertAll(first, elements as Iterable<E>) : this.$appendAll(first);
  }

  remove(index: int): E;
  remove(value: unknown): boolean;
  remove(target: unknown): E | boolean {
    return typeof target === "number" ? this.$removeAt(target) : this.$removeValue(target);
  }

  set(index: int, element: E): E;
  set(): E {
    return refuse();
  }

  protected $append(element: E): void {
    this.add(this.size(), element);
  }

  protected $insert(index: int, element: E): void;
  protected $insert(): void {
    refuse();
  }

  protected $appendAll(elements: Iterable<E>): boolean {
    return Collection.prototype.addAll.call(this, elements);
  }

  protected $insertAll(index: int, elements: Iterable<E>): boolean {
    let at = checkPosition(index, this.size());
    for (const element of iterate(elements)) this.add(at++, element);
    return at > index;
  }

  protected $removeAt(index: int): E;
  protected $removeAt(): E {
    return refuse();
  }

  protected $removeValue(value: unknown): boolean {
    return Collection.prototype.remove.call(this, value);
  }
}

export class ReversedList<E> extends ListBase<E> {
  static override readonly className: string = "java.util.ReverseOrderListView";

  declare private readonly forward: List<E>;

  constructor(forward: List<E>) {
    super();
    this.forward = forward;
  }

  private mirror(index: int): int {
    const size = this.forward.size();
    return size - 1 - checkElement(index, size);
  }

  size(): int {
    return this.forward.size();
  }

  get(index: int): E {
    return this.forward.get(this.mirror(index));
  }

  override set(index: int, element: E): E {
    return this.forward.set(this.mirror(index), element);
  }

  override iterator(): JavaIterator<E> {
    return new BackwardIterator(this.forward.listIterator(this.size()));
  }

  listIterator(index: int = 0): ListIterator<E> {
    const size = this.size();
    return new ReversedCursor(this.forward.listIterator(size - checkPosition(index, size)), this.forward);
  }

  subList(from: int, to: int): List<E> {
    const size = this.size();
    checkFromTo(from, to, size);
    return new (this.constructor as typeof ReversedList)(this.forward.subList(size - to, size - from));
  }

  override reversed(): List<E> {
    return this.forward;
  }

  override contains(value: unknown): boolean {
    return this.forward.contains(value);
  }

  override indexOf(value: unknown): int {
    const index = this.forward.lastIndexOf(value);
    return index < 0 ? -1 : this.mirror(index);
  }

  override lastIndexOf(value: unknown): int {
    const index = this.forward.indexOf(value);
    return index < 0 ? -1 : this.mirror(index);
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return reversedArray(this.forward, request);
  }

  override clear(): void {
    this.forward.clear();
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.forward.removeIf(filter);
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this.forward.replaceAll(operator);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    const compare = toCompare(comparator);
    this.forward.sort({ compare: (a, b) => compare(b, a) });
  }

  protected override $append(element: E): void {
    this.forward.add(0, element);
  }

  protected override $insert(index: int, element: E): void {
    const size = this.size();
    this.forward.add(size - checkPosition(index, size), element);
  }

  protected override $appendAll(elements: Iterable<E>): boolean {
    const added = elementsOf(elements).reverse();
    if (added.length > 0) this.forward.addAll(0, added);
    return added.length > 0;
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    const size = this.size();
    checkPosition(index, size);
    const added = elementsOf(elements).reverse();
    if (added.length > 0) this.forward.addAll(size - index, added);
    return added.length > 0;
  }

  protected override $removeAt(index: int): E {
    return this.forward.remove(this.mirror(index));
  }
}

export class RandomReversedList<E> extends ReversedList<E> {
  static override readonly className: string = "java.util.ReverseOrderListView$Rand";
  static override readonly interfaces: readonly string[] = ["java.util.RandomAccess"];
}
