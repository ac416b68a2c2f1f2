import { checkIndex } from "../../../primitives/arrays.js";
import type { int } from "../../../primitives/types.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { asFunction } from "../../lang/objectMethods.js";
import type { ComparatorLike } from "../arrays/ordering.js";
import { elementsOf } from "../collections/elements.js";
import type { ConsumerLike } from "../function/Consumer.js";
import type { UnaryOperatorLike } from "../function/UnaryOperator.js";
import type { JavaIterator } from "../Iterator.js";
import type { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import { checkBelow, checkPosition } from "../lists/bounds.js";
import { Cursor, ReadOnlyCursor } from "../lists/cursor.js";
import { ArrayView } from "../lists/fixedList.js";
import { ArraySubList, GrowableList } from "../lists/growableList.js";
import { RandomReversedList } from "../lists/listMethods.js";
import { findFirst, findLast } from "../lists/stretches.js";
import { NoSuchElementException } from "../NoSuchElementException.js";

class SnapshotCursor<E> extends ReadOnlyCursor<E> {
  static override readonly className: string = "java.util.concurrent.CopyOnWriteArrayList$COWIterator";

  /** It is at the end even if `action` throws. */
  override forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    for (const element of [...this]) accept(element);
  }
}

function checkStretch(from: int, to: int, size: int): void {
  if (from < 0 || from > to || to > size) throw new IndexOutOfBoundsException();
}

function snapshotCursor<E>(list: List<E>, index: int, type = SnapshotCursor as typeof ReadOnlyCursor): ListIterator<E> {
  return new type(new Cursor(new ArrayView(list.toArray()), checkPosition(index, list.size())));
}

/** Its iterators cannot remove. */
function removeByIndex(list: List<unknown>, value: unknown): boolean {
  const index = list.indexOf(value);
  if (index >= 0) list.remove(index);
  return index >= 0;
}

/** A list whose iterators run over the elements that it had when they were made, and so never fail. */
export class CopyOnWriteArrayList<E> extends GrowableList<E> {
  static override readonly className: string = "java.util.concurrent.CopyOnWriteArrayList";

  /** An empty list, or one of these elements. */
  constructor(elements: Iterable<E> = []) {
    super(elementsOf(elements));
  }

  get(index: int): E {
    return this.$elements[checkIndex(index, this.$elements.length)];
  }

  override set(index: int, element: E): E {
    const previous = this.get(index);
    this.$elements[index] = element;
    this.modCount++;
    return previous;
  }

  /** The first index, not below `from`, of an element that equals `value`, or -1. */
  override indexOf(value: unknown, from: int = 0): int {
    if (from < 0) checkIndex(from, this.$elements.length);
    return findFirst(this.$elements, value, from, this.$elements.length);
  }

  /** The last index, not above `from`, of an element that equals `value`, or -1. */
  override lastIndexOf(value: unknown, from: int = this.$elements.length - 1): int {
    if (from >= 0) checkIndex(from, this.$elements.length);
    return findLast(this.$elements, value, 0, from + 1);
  }

  /** Adds unless an equal element is there, and returns whether it did. */
  addIfAbsent(element: E): boolean {
    return !this.contains(element) && this.add(element);
  }

  /** `addIfAbsent` of each in turn. Returns how many it added. */
  addAllAbsent(elements: Iterable<E>): int {
    return elementsOf(elements).filter((element) => this.addIfAbsent(element)).length;
  }

  override iterator(): JavaIterator<E> {
    return snapshotCursor(this, 0);
  }

  override listIterator(index: int = 0): ListIterator<E> {
    return snapshotCursor(this, index);
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    for (const element of this.$elements.slice()) accept(element);
  }

  /** If the comparator throws, nothing has changed. */
  override sort(comparator: ComparatorLike<E> | null): void {
    this.$rework((copy) => copy.sort(comparator));
  }

  /** If the function throws, nothing has changed. */
  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this.$rework((copy) => copy.replaceAll(operator));
  }

  override reversed(): List<E> {
    return new ReversedSnapshots(this);
  }

  override subList(from: int, to: int): List<E> {
    checkStretch(from, to, this.$elements.length);
    return new SnapshotSubList(this, null, from, to);
  }

  private $rework(change: (copy: List<E>) => void): void {
    const elements = this.$elements.slice();
    change(new ArrayView(elements));
    this.$elements = elements;
    this.modCount++;
  }

  protected $checkPosition(index: int): int {
    return checkPosition(index, this.$elements.length);
  }

  protected $siftsEagerly(): boolean {
    return false;
  }

  protected override $insert(index: int, element: E): void {
    this.$insertAll(index, [element]);
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    const added = elementsOf(elements);
    return this.$checkPosition(index) >= 0 && added.length > 0 && super.$insertAll(index, added);
  }

  protected override $removeAt(index: int): E {
    return this.$take(checkIndex(index, this.$elements.length));
  }
}

class ReversedSnapshots<E> extends RandomReversedList<E> {
  static override readonly className: string = "java.util.concurrent.CopyOnWriteArrayList$Reversed";

  override listIterator(index: int = 0): ListIterator<E> {
    return snapshotCursor(this, index);
  }

  override removeAll(values: Iterable<unknown>): boolean {
    return this.reversed().removeAll(values);
  }

  override retainAll(values: Iterable<unknown>): boolean {
    return this.reversed().retainAll(values);
  }

  protected override $removeValue(value: unknown): boolean {
    return removeByIndex(this, value);
  }
}

class SnapshotSubList<E> extends ArraySubList<E> {
  static override readonly className: string = "java.util.concurrent.CopyOnWriteArrayList$COWSubList";

  override get(index: int): E {
    return super.get(checkBelow(index, this.length));
  }

  /** An empty view says so even if it is out of date. */
  override getFirst(): E {
    if (this.length === 0) throw new NoSuchElementException();
    return this.get(0);
  }

  override containsAll(values: Iterable<unknown>): boolean {
    this.locate(0);
    return super.containsAll(values);
  }

  override getLast(): E {
    return this.length === 0 ? this.getFirst() : this.get(this.length - 1);
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void {
    this.locate(0);
    super.replaceAll(operator);
  }

  override subList(from: int, to: int): List<E> {
    checkStretch(from, to, this.size());
    return super.subList(from, to);
  }

  protected override $removeAt(index: int): E {
    return super.$removeAt(checkBelow(index, this.length));
  }

  protected override $removeValue(value: unknown): boolean {
    return removeByIndex(this, value);
  }

  protected override $cursorAt(index: int): ListIterator<E> {
    return snapshotCursor(this, index, ReadOnlyCursor);
  }
}
