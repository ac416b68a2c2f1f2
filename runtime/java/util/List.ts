import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { areEqual, hashOf } from "../lang/objectMethods.js";
import { sortObjects } from "./arrays/objectSort.js";
import { type ComparatorLike, toCompare } from "./arrays/ordering.js";
import { Collection } from "./Collection.js";
import type { JavaIterator } from "./Iterator.js";
import type { ListIterator } from "./ListIterator.js";
import { NoSuchElementException } from "./NoSuchElementException.js";

/** A sequence of objects. Two lists are equal if their elements are, whatever their classes. */
export abstract class List<E> extends Collection<E> {
  abstract get(index: int): E;

  /** Returns the element that was there. */
  abstract set(index: int, element: E): E;

  abstract listIterator(index?: int): ListIterator<E>;

  /** A live view of the elements from `from` up to, but not including, `to`. */
  abstract subList(from: int, to: int): List<E>;

  protected abstract insert(index: int, element: E): void;

  /** An index of undefined stands for the end. */
  protected abstract insertAll(index: int | undefined, elements: Iterable<E>): boolean;

  protected abstract removeAt(index: int): E;

  iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  add(element: E): boolean;
  add(index: int, element: E): void;
  add(first: E | int, element?: E): boolean | undefined {
    if (arguments.length > 1) return void this.insert(first as int, element as E);
    this.insert(this.size(), first as E);
    return true;
  }

  override addAll(elements: Iterable<E>): boolean;
  override addAll(index: int, elements: Iterable<E>): boolean;
  override addAll(first: Iterable<E> | int, elements?: Iterable<E>): boolean {
    if (typeof first === "number") return this.insertAll(first, elements as Iterable<E>);
    return this.insertAll(undefined, first);
  }

  /** As in Java, a bare number is an index, and a box is a value to look for. */
  override remove(index: int): E;
  override remove(value: unknown): boolean;
  override remove(target: unknown): E | boolean {
    return typeof target === "number" ? this.removeAt(target) : super.remove(target);
  }

  getFirst(): E {
    return this.get(this.requireElement(0));
  }

  getLast(): E {
    return this.get(this.requireElement(this.size() - 1));
  }

  addFirst(element: E): void {
    this.insert(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  removeFirst(): E {
    return this.removeAt(this.requireElement(0));
  }

  removeLast(): E {
    return this.removeAt(this.requireElement(this.size() - 1));
  }

  private requireElement(index: int): int {
    if (this.isEmpty()) throw new NoSuchElementException();
    return index;
  }

  /** The test by which `contains`, `indexOf` and `lastIndexOf` look for `value`. */
  protected matcher(value: unknown): (index: int) => boolean {
    return (index) => areEqual(value, this.get(index));
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  indexOf(value: unknown): int {
    const matches = this.matcher(value);
    for (let index = 0, size = this.size(); index < size; index++) if (matches(index)) return index;
    return -1;
  }

  lastIndexOf(value: unknown): int {
    const matches = this.matcher(value);
    let index = this.size() - 1;
    while (index >= 0 && !matches(index)) index--;
    return index;
  }

  replaceAll(operator: (element: E) => E): void {
    requireNonNull(operator);
    for (const iterator = this.listIterator(); iterator.hasNext();) iterator.set(operator(iterator.next()));
  }

  /** A stable sort. Null stands for the natural order. */
  sort(comparator: ComparatorLike<E> | null): void {
    const elements = this.toArray();
    sortObjects(elements, 0, elements.length, toCompare(comparator));
    elements.forEach((element, index) => this.set(index, element));
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof List) || other.size() !== this.size()) return false;
    const others = other.iterator();
    for (const element of this) if (!areEqual(element, others.next())) return false;
    return true;
  }

  hashCode(): int {
    let hash = 1;
    for (const element of this) hash = (Math.imul(hash, 31) + hashOf(element)) | 0;
    return hash;
  }
}
