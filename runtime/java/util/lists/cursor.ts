import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import type { List } from "../List.js";
import { ListIterator } from "../ListIterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";

/** What a cursor watches of its list. */
export interface Extent {
  readonly size: int;
  /** Counts the changes of size, and is shared by a list and all its views. */
  readonly changes: { readonly count: int };
}

/** The iterator of every list. It fails once the list has changed its size by another hand. */
export class Cursor<E> extends ListIterator<E> {
  declare protected readonly list: List<E>;
  declare private readonly extent: Extent;
  declare private knownChanges: int;
  declare private position: int;
  /** The index that `set` and `remove` act on, or -1. */
  declare private current: int;

  constructor(list: List<E>, extent: Extent, position: int) {
    super();
    this.list = list;
    this.extent = extent;
    this.knownChanges = extent.changes.count;
    this.position = position;
    this.current = -1;
  }

  hasNext(): boolean {
    // Not `<`: a loop over a list that has shrunk past it must go on to `next`, and fail there.
    return this.position !== this.extent.size;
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
    this.list.set(this.checkCurrent(), element);
  }

  override remove(): void {
    this.list.remove(this.checkCurrent());
    this.resume(this.current);
  }

  add(element: E): void {
    this.checkUnchanged();
    this.list.add(this.position, element);
    this.resume(this.position + 1);
  }

  /** The element at `index`, which may lie one step beyond either end. */
  protected read(index: int): E {
    if (index >>> 0 >= this.extent.size) throw new NoSuchElementException();
    return this.list.get(index);
  }

  private visit(index: int): E {
    this.checkUnchanged();
    const element = this.read(index);
    this.current = index;
    return element;
  }

  private resume(position: int): void {
    this.position = position;
    this.current = -1;
    this.knownChanges = this.extent.changes.count;
  }

  private checkCurrent(): int {
    if (this.current < 0) throw new IllegalStateException();
    this.checkUnchanged();
    return this.current;
  }

  private checkUnchanged(): void {
    if (this.knownChanges !== this.extent.changes.count) throw new ConcurrentModificationException();
  }
}
