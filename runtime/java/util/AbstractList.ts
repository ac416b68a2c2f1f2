import type { int } from "../../primitives/types.js";
import { groupOf } from "./collections/elements.js";
import type { JavaIterator } from "./Iterator.js";
import type { List } from "./List.js";
import type { ListIterator } from "./ListIterator.js";
import { checkElement, checkPosition, checkSubList } from "./lists/bounds.js";
import { checkUnchanged, counted, type CountedList, ProbingCursor, StretchCursor } from "./lists/cursor.js";
import { isRandomAccess, ListBase } from "./lists/listMethods.js";

/**
 * The base of a list of your own, which needs only `get` and `size`. To let it change, override `set`, and the forms of
 * `add` and `remove` that take an index. Pass their other forms on to `super`.
 */
export abstract class AbstractList<E> extends ListBase<E> {
  static override readonly className: string = "java.util.AbstractList";

  /** Counts the changes of size. Iterators and views fail once another hand has changed it. */
  declare protected modCount: int;

  constructor() {
    super();
    this.modCount = 0;
  }

  override iterator(): JavaIterator<E> {
    return new ProbingCursor(this, 0);
  }

  listIterator(index?: int): ListIterator<E> {
    return index === undefined ? this.listIterator(0) : this.$cursorAt(index);
  }

  subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.size());
    return new (isRandomAccess(this) ? RandomAccessSubList : SubList)(this, null, from, to);
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  /** Removes the elements from `from` up to `to`. `clear` calls it, on the list and on its views. */
  protected removeRange(from: int, to: int): void {
    const iterator = this.listIterator(from);
    for (let count = to - from; count > 0; count--) {
      iterator.next();
      iterator.remove();
    }
  }

  protected $cursorAt(index: int): ListIterator<E> {
    return new ProbingCursor(this, checkPosition(index, this.size()));
  }
}

/** It falls out of date, for good, when a change of size goes through neither it nor a view inside it. */
export class SubList<E> extends AbstractList<E> {
  static override readonly className: string = "java.util.AbstractList$SubList";

  declare readonly whole: CountedList<E>;
  declare readonly offset: int;
  declare length: int;
  declare private readonly parent: SubList<E> | null;

  constructor(whole: List<E>, parent: SubList<E> | null, from: int, to: int) {
    super();
    this.whole = counted(whole);
    this.parent = parent;
    this.offset = (parent?.offset ?? 0) + from;
    this.length = to - from;
    this.modCount = this.firstCount(parent);
  }

  protected firstCount(parent: SubList<E> | null): int;
  protected firstCount(): int {
    return this.whole.modCount;
  }

  /** The whole list's index for one of the view's. */
  protected locate(index: int): int {
    checkUnchanged(this.modCount, this.whole.modCount);
    return this.offset + index;
  }

  resize(growth: int): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- views may nest too deeply for a recursion
    for (let view: SubList<E> | null = this; view !== null; view = view.parent) {
      view.length += growth;
      view.modCount = this.whole.modCount;
    }
  }

  size(): int {
    this.locate(0);
    return this.length;
  }

  get(index: int): E {
    return this.whole.get(this.locate(checkElement(index, this.length)));
  }

  override set(index: int, element: E): E {
    return this.whole.set(this.locate(checkElement(index, this.length)), element);
  }

  override iterator(): JavaIterator<E> {
    return this.listIterator();
  }

  override subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.length);
    return new (this.constructor as typeof SubList)(this.whole, this, from, to);
  }

  protected override $cursorAt(index: int): ListIterator<E> {
    const start = this.locate(0);
    return new StretchCursor(this.whole.listIterator(start + checkPosition(index, this.length)), this);
  }

  protected override $insert(index: int, element: E): void {
    this.whole.add(this.locate(checkPosition(index, this.length)), element);
    this.resize(1);
  }

  protected override $appendAll(elements: Iterable<E>): boolean {
    return this.$insertAll(this.length, elements);
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    checkPosition(index, this.length);
    const group = groupOf(elements);
    const count = group.size();
    if (count === 0) return false;
    this.whole.addAll(this.locate(index), group);
    this.resize(count);
    return true;
  }

  protected override $removeAt(index: int): E {
    const removed = this.whole.remove(this.locate(checkElement(index, this.length)));
    this.resize(-1);
    return removed;
  }

  protected override removeRange(from: int, to: int): void {
    this.whole.removeRange(this.locate(from), this.offset + to);
    this.resize(from - to);
  }
}

export class RandomAccessSubList<E> extends SubList<E> {
  static override readonly className: string = "java.util.AbstractList$RandomAccessSubList";
  static override readonly interfaces: readonly string[] = ["java.util.RandomAccess"];
}
