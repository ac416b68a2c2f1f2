// What ArrayList and Vector share, and ArrayList's views.
import type { int } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { AbstractList, RandomAccessSubList, type SubList } from "../AbstractList.js";
import { sortObjects } from "../arrays/objectSort.js";
import { type ComparatorLike, toCompare } from "../arrays/ordering.js";
import { shallowCopy } from "../collections/classes.js";
import { elementsOf, groupOf } from "../collections/elements.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import type { ConsumerLike } from "../function/Consumer.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import { asApply } from "../function/lambda.js";
import type { PredicateLike } from "../function/Predicate.js";
import type { UnaryOperatorLike } from "../function/UnaryOperator.js";
import type { JavaIterator } from "../Iterator.js";
import type { ListIterator } from "../ListIterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { checkElement, checkPosition } from "./bounds.js";
import { checkUnchanged, counted, type CountedList, Cursor } from "./cursor.js";
import { type ArrayRequest, copyOut, findFirst, findLast, removeAt, replaceStretch } from "./stretches.js";

interface Backed<E> extends CountedList<E> {
  readonly $elements: E[];
}

/** Unlike a loop over an iterator, this also notices a change that its last step makes. */
function visit<E>(list: Backed<E>, from: int, to: int, action: (element: E, index: int) => void): void {
  const { $elements: elements, modCount: known } = list;
  for (let index = from; index < to && list.modCount === known; index++) action(elements[index], index);
  checkUnchanged(known, list.modCount);
}

function replaceEach<E>(list: Backed<E>, from: int, to: int, apply: (element: E) => E): void {
  const elements = list.$elements;
  visit(list, from, to, (element, index) => {
    const replacement = apply(element);
    if (index < elements.length) elements[index] = replacement;
  });
}

function sortStretch<E>(list: Backed<E>, from: int, to: int, comparator: ComparatorLike<E> | null): void {
  const known = list.modCount;
  // A comparator that shortens the list must not make the sort read beyond its end.
  const sorted = list.$elements.slice(from, to);
  try {
    sortObjects(sorted, 0, sorted.length, toCompare(comparator));
  } finally {
    const end = Math.min(to, list.$elements.length);
    for (let index = from; index < end; index++) list.$elements[index] = sorted[index - from];
  }
  checkUnchanged(known, list.modCount);
}

/**
 * Removes the elements that pass `test`, and returns how many they were. If the test throws, `removeAll` and
 * `retainAll` have removed those that it passed before, which is `eager`, and `removeIf` has changed nothing.
 */
function sift<E>(list: Backed<E>, from: int, to: int, test: (element: E) => boolean, eager: boolean): int {
  const { $elements: elements, modCount: known } = list;
  const judged = elements.slice(from, to);
  const kept: E[] = [];
  let count = 0;
  try {
    for (; count < judged.length; count++) if (!test(judged[count])) kept.push(judged[count]);
    if (!eager) checkUnchanged(known, list.modCount);
    eager = true;
  } finally {
    if (eager && kept.length < count) {
      replaceStretch(elements, from, from + count, kept);
      list.modCount++;
    }
  }
  return count - kept.length;
}

function membership(values: Iterable<unknown>, wanted: boolean): (element: unknown) => boolean {
  const group = groupOf(values);
  return (element) => group.contains(element) === wanted;
}

export abstract class GrowableList<E> extends AbstractList<E> {
  static override readonly interfaces: readonly string[] = ["java.util.RandomAccess"];

  declare protected $elements: E[];

  protected constructor(elements: E[]) {
    super();
    this.$elements = elements;
  }

  private get $self(): Backed<E> {
    return this as object as Backed<E>;
  }

  size(): int {
    return this.$elements.length;
  }

  override isEmpty(): boolean {
    return this.$elements.length === 0;
  }

  override iterator(): JavaIterator<E> {
    return new ArrayCursor(this.$self, 0);
  }

  override listIterator(index: int = 0): ListIterator<E> {
    return new ArrayCursor(this.$self, this.$checkPosition(index));
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override indexOf(value: unknown): int {
    return findFirst(this.$elements, value, 0, this.$elements.length);
  }

  override lastIndexOf(value: unknown): int {
    return findLast(this.$elements, value, 0, this.$elements.length);
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return copyOut(() => this.$elements.slice(), request);
  }

  override getFirst(): E {
    return this.$elements[this.$end(0)];
  }

  override getLast(): E {
    return this.$elements[this.$end(this.$elements.length - 1)];
  }

  override removeFirst(): E {
    return this.$take(this.$end(0));
  }

  override removeLast(): E {
    return this.$take(this.$end(this.$elements.length - 1));
  }

  override clear(): void {
    this.modCount++;
    this.$elements.length = 0;
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    visit(this.$self, 0, this.$elements.length, (element) => accept(element));
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    replaceEach(this.$self, 0, this.$elements.length, asApply<[E], E>(operator));
    this.modCount++;
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    sortStretch(this.$self, 0, this.$elements.length, comparator);
    this.modCount++;
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return sift(this.$self, 0, this.$elements.length, asFunction(filter, "test"), false) > 0;
  }

  override removeAll(values: Iterable<unknown>): boolean {
    return sift(this.$self, 0, this.$elements.length, membership(values, true), this.$siftsEagerly()) > 0;
  }

  override retainAll(values: Iterable<unknown>): boolean {
    return sift(this.$self, 0, this.$elements.length, membership(values, false), this.$siftsEagerly()) > 0;
  }

  /** A new list of the same class and elements. */
  clone(): this {
    const copy = shallowCopy(this);
    copy.$elements = this.$elements.slice();
    copy.modCount = 0;
    return copy;
  }

  protected abstract $checkPosition(index: int): int;

  protected abstract $siftsEagerly(): boolean;

  protected $take(index: int): E {
    this.modCount++;
    return removeAt(this.$elements, index);
  }

  protected override $append(element: E): void {
    this.modCount++;
    this.$elements.push(element);
  }

  protected override $appendAll(elements: Iterable<E>): boolean {
    return this.$insertAll(this.$elements.length, elements);
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    const added = elementsOf(elements);
    this.modCount++;
    replaceStretch(this.$elements, index, index, added);
    return added.length > 0;
  }

  protected override $removeValue(value: unknown): boolean {
    const index = findFirst(this.$elements, value, 0, this.$elements.length);
    if (index >= 0) this.$take(index);
    return index >= 0;
  }

  protected override removeRange(from: int, to: int): void {
    this.modCount++;
    replaceStretch(this.$elements, from, to, []);
  }

  private $end(index: int): int {
    if (this.$elements.length === 0) throw new NoSuchElementException();
    return index;
  }
}

/** Reads the array itself: this is the loop that libraries spend their time in. */
class ArrayCursor<E> extends Cursor<E> {
  static override readonly className: string = "java.util.ArrayList$Itr";

  declare protected readonly list: Backed<E>;

  override hasNext(): boolean {
    return this.position !== this.list.$elements.length;
  }

  override next(): E {
    const { list, position } = this;
    if (list.modCount !== this.known) throw new ConcurrentModificationException();
    if (position >= list.$elements.length) throw new NoSuchElementException();
    this.position = position + 1;
    this.current = position;
    return list.$elements[position];
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    this.drain(action, this.list.$elements.length);
  }

  protected override read(index: int): E {
    if (index < 0) throw new NoSuchElementException();
    return this.list.$elements[index];
  }
}

/** As on the JVM, `sort`, `replaceAll` and adding nothing count as changes to the list, but not when done to a view. */
export class ArraySubList<E> extends RandomAccessSubList<E> {
  static override readonly className: string = "java.util.ArrayList$SubList";

  declare readonly whole: Backed<E>;

  protected override firstCount(parent: SubList<E> | null): int {
    return counted(parent ?? this.whole).modCount;
  }

  private get end(): int {
    return this.locate(this.length);
  }

  override get(index: int): E {
    return this.whole.$elements[this.locate(checkElement(index, this.length))];
  }

  override set(index: int, element: E): E {
    const previous = this.get(index);
    this.whole.$elements[this.offset + index] = element;
    return previous;
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return copyOut(() => this.whole.$elements.slice(this.offset, this.end), request);
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    replaceEach(this.whole, this.offset, this.offset + this.length, asApply<[E], E>(operator));
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    sortStretch(this.whole, this.offset, this.end, comparator);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.sift(this.end, asFunction(filter, "test"), false);
  }

  override removeAll(values: Iterable<unknown>): boolean {
    return this.sift(this.end, membership(values, true), true);
  }

  override retainAll(values: Iterable<unknown>): boolean {
    return this.sift(this.end, membership(values, false), true);
  }

  private sift(end: int, test: (element: E) => boolean, eager: boolean): boolean {
    const count = sift(this.whole, this.offset, end, test, eager);
    if (count > 0) this.resize(-count);
    return count > 0;
  }

  protected override $cursorAt(index: int): ListIterator<E> {
    return new SubListCursor(this, checkPosition(index, this.size()));
  }
}

class SubListCursor<E> extends Cursor<E> {
  static override readonly className: string = "java.util.ArrayList$SubList$1";

  private get view(): ArraySubList<E> {
    return this.list as object as ArraySubList<E>;
  }

  override hasNext(): boolean {
    return this.position !== this.view.length;
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    this.drain(action, this.view.length);
  }

  protected override check(): void {
    checkUnchanged(this.known, this.view.whole.modCount);
  }
}
