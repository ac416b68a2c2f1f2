// Lists whose size never changes: the views of arrays.
import { checkIndex } from "../../../primitives/arrays.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { sortObjects } from "../arrays/objectSort.js";
import { type ComparatorLike, toCompare } from "../arrays/ordering.js";
import type { JavaIterator } from "../Iterator.js";
import { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { checkElement, checkPosition, checkSubList } from "./bounds.js";
import { Cursor, type Extent } from "./cursor.js";

export abstract class FixedList<E> extends List<E> {
  declare protected readonly extent: Extent;

  constructor(size: int) {
    super();
    this.extent = { size, changes: { count: 0 } };
  }

  size(): int {
    return this.extent.size;
  }

  listIterator(index: int = 0): ListIterator<E> {
    return new ProbingCursor(this, this.extent, checkPosition(index, this.size()));
  }

  subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.size());
    return new FixedSubList(this, from, to - from);
  }

  clear(): void {
    if (!this.isEmpty()) throw new UnsupportedOperationException();
  }

  protected insert(index: int): void;
  protected insert(): void {
    throw new UnsupportedOperationException();
  }

  protected insertAll(index: int = 0, elements: Iterable<E>): boolean {
    checkPosition(index, this.size());
    if ([...requireNonNull(elements)].length > 0) throw new UnsupportedOperationException();
    return false;
  }

  protected removeAt(index: int): E;
  protected removeAt(): E {
    throw new UnsupportedOperationException();
  }
}

/** Finds the end by running into it, so the list's own complaint becomes the cause and the message. */
class ProbingCursor<E> extends Cursor<E> {
  protected override read(index: int): E {
    try {
      return this.list.get(index);
    } catch (error) {
      throw error instanceof IndexOutOfBoundsException ? new NoSuchElementException(error) : error;
    }
  }
}

class FixedSubList<E> extends FixedList<E> {
  declare private readonly whole: List<E>;
  declare private readonly offset: int;

  constructor(whole: List<E>, offset: int, size: int) {
    super(size);
    this.whole = whole;
    this.offset = offset;
  }

  get(index: int): E {
    return this.whole.get(this.offset + checkElement(index, this.size()));
  }

  set(index: int, element: E): E {
    return this.whole.set(this.offset + checkElement(index, this.size()), element);
  }

  override listIterator(index: int = 0): ListIterator<E> {
    return new Cursor(this, this.extent, checkPosition(index, this.size()));
  }

  override subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.size());
    return new FixedSubList(this.whole, this.offset + from, to - from);
  }

  protected override insert(index: int): void {
    super.insert(checkPosition(index, this.size()));
  }

  protected override removeAt(index: int): E {
    return super.removeAt(checkElement(index, this.size()));
  }
}

/** What `Arrays.asList` returns. */
export class ArrayView<E> extends FixedList<E> {
  declare private readonly array: E[];

  constructor(array: E[]) {
    super(array.length);
    this.array = array;
  }

  get(index: int): E {
    return this.array[checkIndex(index, this.size())];
  }

  set(index: int, element: E): E {
    const previous = this.get(index);
    this.array[index] = element;
    return previous;
  }

  override iterator(): JavaIterator<E> {
    return new ReadingCursor(this, this.extent, 0);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    sortObjects(this.array, 0, this.size(), toCompare(comparator));
  }
}

class ReadingCursor<E> extends Cursor<E> {
  override remove(): void {
    throw new UnsupportedOperationException("remove");
  }
}

/** The JDK's empty list, which Guava returns as the view of no elements. */
export class EmptyList<E> extends FixedList<E> {
  constructor() {
    super(0);
  }

  get(index: int): E {
    throw new IndexOutOfBoundsException(`Index: ${index}`);
  }

  set(): E {
    throw new UnsupportedOperationException();
  }

  override listIterator(index?: int): ListIterator<E> {
    return index === undefined ? new Cursor(this, this.extent, 0) : super.listIterator(index);
  }
}
