// The iterators of lists that are read by index, and of their views.
import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { asFunction } from "../../lang/objectMethods.js";
import { refuse } from "../collections/classes.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import type { ConsumerLike } from "../function/Consumer.js";
import type { List } from "../List.js";
import { ListIterator } from "../ListIterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";

/** A list as its iterators and views see it, with its protected members. */
export interface CountedList<E> extends List<E> {
  modCount: int;
  removeRange(from: int, to: int): void;
}

export function counted<E>(list: List<E>): CountedList<E> {
  return list as CountedList<E>;
}

export function checkUnchanged(known: int, count: int): void {
  if (known !== count) throw new ConcurrentModificationException();
}

/** It fails once the list has changed its size by another hand. */
export class Cursor<E> extends ListIterator<E> {
  static override readonly className: string = "java.util.AbstractList$ListItr";

  declare protected readonly list: CountedList<E>;
  declare protected known: int;
  declare protected position: int;
  /** The index that `set` and `remove` act on, or -1. */
  declare protected current: int;

  constructor(list: List<E>, position: int) {
    super();
    this.list = counted(list);
    this.known = this.list.modCount;
    this.position = position;
    this.current = -1;
  }

  hasNext(): boolean {
    // Not `<`: a loop over a list that has shrunk past it must go on to `next`, and fail there.
    return this.position !== this.list.size();
  }

  hasPrevious(): boolean {
    return this.position !== 0;
  }

  nextIndex(): int {
    return this.position;
  }

  previousIndex(): int {
    return this.position - 1;
  }

  next(): E {
    const element = this.visit(this.position);
    this.position++;
    return element;
  }

  previous(): E {
    const element = this.visit(this.position - 1);
    this.position--;
    return element;
  }

  set(element: E): void {
    const index = this.checkCurrent();
    this.change(() => this.list.set(index, element));
  }

  override remove(): void {
    const index = this.checkCurrent();
    this.change(() => this.list.remove(index));
    this.position = index;
    this.current = -1;
  }

  add(element: E): void {
    this.check();
    this.change(() => this.list.add(this.position, element));
    this.position++;
    this.current = -1;
  }

  /** The element at `index`, which may lie one step beyond either end. */
  protected read(index: int): E {
    if (index >>> 0 >= this.list.size()) throw new NoSuchElementException();
    return this.list.get(index);
  }

  protected check(): void {
    checkUnchanged(this.known, this.list.modCount);
  }

  /** `forEachRemaining` for the lists that also notice a change that its last step makes. */
  protected drain(action: ConsumerLike<E>, end: int): void {
    const accept = asFunction(action, "accept");
    if (this.position >= end) return;
    // The position moves only once all have been taken.
    for (let index = this.position; index < end; index++) {
      this.check();
      accept(this.read(index));
    }
    this.position = end;
    this.current = end - 1;
    this.check();
  }

  private visit(index: int): E {
    this.check();
    const element = this.read(index);
    this.current = index;
    return element;
  }

  private change(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      throw error instanceof IndexOutOfBoundsException ? new ConcurrentModificationException() : error;
    }
    this.known = this.list.modCount;
  }

  private checkCurrent(): int {
    if (this.current < 0) throw new IllegalStateException();
    this.check();
    return this.current;
  }
}

/** Finds the end by running into it, so the list's own complaint becomes the cause and the message. */
export class ProbingCursor<E> extends Cursor<E> {
  static override readonly className: string = "java.util.AbstractList$ListItr";

  protected override read(index: int): E {
    try {
      return this.list.get(index);
    } catch (error) {
      if (!(error instanceof IndexOutOfBoundsException)) throw error;
      this.check();
      throw new NoSuchElementException(error);
    }
  }
}

/** Passes every call on. */
export class ForwardingCursor<E> extends ListIterator<E> {
  declare protected readonly source: ListIterator<E>;

  constructor(source: ListIterator<E>) {
    super();
    this.source = source;
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  hasPrevious(): boolean {
    return this.source.hasPrevious();
  }

  next(): E {
    return this.source.next();
  }

  previous(): E {
    return this.source.previous();
  }

  nextIndex(): int {
    return this.source.nextIndex();
  }

  previousIndex(): int {
    return this.nextIndex() - 1;
  }

  set(element: E): void {
    this.source.set(element);
  }

  add(element: E): void {
    this.source.add(element);
  }

  override remove(): void {
    this.source.remove();
  }
}

export class ReadOnlyCursor<E> extends ForwardingCursor<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableList$1";

  override forEachRemaining(action: ConsumerLike<E>): void {
    this.source.forEachRemaining(action);
  }

  override set(): void {
    refuse();
  }

  override add(): void {
    refuse();
  }

  override remove(): void {
    refuse();
  }
}

export class ReversedCursor<E> extends ForwardingCursor<E> {
  static override readonly className: string = "java.util.ReverseOrderListView$DescendingListIterator";

  declare private readonly forward: List<E>;

  constructor(source: ListIterator<E>, forward: List<E>) {
    super(source);
    this.forward = forward;
  }

  override hasNext(): boolean {
    return this.source.hasPrevious();
  }

  override hasPrevious(): boolean {
    return this.source.hasNext();
  }

  override next(): E {
    return this.source.previous();
  }

  override previous(): E {
    return this.source.next();
  }

  override nextIndex(): int {
    return this.forward.size() - this.source.nextIndex();
  }

  override add(element: E): void {
    this.source.add(element);
    this.source.previous();
  }
}

/** The stretch of a list that a view covers. */
export interface Stretch {
  readonly offset: int;
  readonly length: int;
  /** Takes note of a change that went through the view. */
  resize(growth: int): void;
}

/** The whole list's iterator, kept within a view. */
export class StretchCursor<E> extends ForwardingCursor<E> {
  static override readonly className: string = "java.util.AbstractList$SubList$1";

  declare private readonly stretch: Stretch;

  constructor(source: ListIterator<E>, stretch: Stretch) {
    super(source);
    this.stretch = stretch;
  }

  override hasNext(): boolean {
    return this.nextIndex() < this.stretch.length;
  }

  override hasPrevious(): boolean {
    return this.nextIndex() > 0;
  }

  override next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.source.next();
  }

  override previous(): E {
    if (!this.hasPrevious()) throw new NoSuchElementException();
    return this.source.previous();
  }

  override nextIndex(): int {
    return this.source.nextIndex() - this.stretch.offset;
  }

  override add(element: E): void {
    this.source.add(element);
    this.stretch.resize(1);
  }

  override remove(): void {
    this.source.remove();
    this.stretch.resize(-1);
  }
}
