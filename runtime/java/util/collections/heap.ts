// The binary heap of PriorityQueue. An element moves only past a strictly greater or lesser one, and of two equal
// children the left one rises: that decides the order of ties.
import type { int } from "../../../primitives/types.js";
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { type Compare, type ComparatorLike, requireComparable, toCompare } from "../arrays/ordering.js";
import { type Comparator, comparatorOf } from "../Comparator.js";
import { JavaIterator } from "../Iterator.js";
import { checkUnchanged } from "../lists/cursor.js";
import { replaceStretch } from "../lists/stretches.js";
import { NoSuchElementException } from "../NoSuchElementException.js";

export class Heap<E> {
  declare readonly items: E[];
  declare readonly comparator: Comparator<E> | null;
  declare changeCount: int;
  declare private readonly compare: Compare<E>;

  constructor(comparator: ComparatorLike<E> | null, items: E[]) {
    this.items = items;
    this.comparator = comparator && comparatorOf(comparator);
    this.changeCount = 0;
    this.compare = toCompare(comparator);
  }

  /** Floyd's construction, from the last parent up. */
  order(): void {
    for (let index = (this.items.length >> 1) - 1; index >= 0; index--) this.sink(index, this.items[index]);
  }

  add(item: E): void {
    const { items } = this;
    this.changeCount++;
    if (items.length === 0 && this.comparator === null) requireComparable(item as object);
    const size = items.length;
    try {
      this.rise(size, item);
    } catch (error) {
      items.length = size;
      throw error;
    }
  }

  /** The last item fills the gap. Returns it if that took it to an index below the gap's, and otherwise null. */
  removeAt(index: int): E | null {
    const { items } = this;
    this.changeCount++;
    const last = items.pop() as E;
    if (index === items.length) return null;
    // The very same object may be in the heap twice, and the JVM goes by what ends up in the gap.
    // Equal strings are taken for different objects.
    const isInGap = (at: int): boolean => at === index || (typeof last !== "string" && items[index] === last);
    return isInGap(this.sink(index, last)) && !isInGap(this.rise(index, last)) ? last : null;
  }

  replaceItems(items: readonly E[]): void {
    this.changeCount++;
    replaceStretch(this.items, 0, this.items.length, items);
  }

  /** Even when it removes nothing, iterators go out of date. */
  removeWhere(test: (item: E) => boolean): boolean {
    const known = ++this.changeCount;
    const kept = this.items.filter((item) => !test(item));
    checkUnchanged(known, this.changeCount);
    if (kept.length === this.items.length) return false;
    this.replaceItems(kept);
    this.order();
    return true;
  }

  /** Puts `item` at `start` or above, and returns where. */
  private rise(start: int, item: E): int {
    const { items, compare } = this;
    let index = start;
    for (let parent = (index - 1) >> 1; index > 0 && compare(item, items[parent]) < 0; parent = (index - 1) >> 1) {
      items[index] = items[parent];
      index = parent;
    }
    items[index] = item;
    return index;
  }

  /** Puts `item` at `start` or below, and returns where. */
  private sink(start: int, item: E): int {
    const { items, compare } = this;
    let index = start;
    for (let child = index * 2 + 1; child < items.length; child = index * 2 + 1) {
      if (child + 1 < items.length && compare(items[child], items[child + 1]) > 0) child++;
      if (!(compare(item, items[child]) > 0)) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = item;
    return index;
  }
}

export class HeapIterator<E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.PriorityQueue$Itr";

  declare private readonly heap: Heap<E>;
  declare private known: int;
  declare private position: int;
  /** The items that a removal moved to the part already passed. They come at the end. */
  declare private readonly missed: E[];
  /** What `remove` acts on: an index, or one of the missed items. */
  declare private current: int | readonly [E] | null;

  constructor(heap: Heap<E>) {
    super();
    this.heap = heap;
    this.known = heap.changeCount;
    this.position = 0;
    this.missed = [];
    this.current = null;
  }

  hasNext(): boolean {
    return this.position < this.heap.items.length || this.missed.length > 0;
  }

  next(): E {
    const { items, changeCount } = this.heap;
    checkUnchanged(this.known, changeCount);
    if (this.position < items.length) return items[(this.current = this.position++)];
    if (this.missed.length === 0) throw new NoSuchElementException();
    this.current = [this.missed.shift() as E];
    return this.current[0];
  }

  override remove(): void {
    const { heap, current } = this;
    checkUnchanged(this.known, heap.changeCount);
    if (current === null) throw new IllegalStateException();
    if (typeof current === "number") {
      const moved = heap.removeAt(current);
      if (moved === null) this.position--;
      else this.missed.push(moved);
    } else {
      heap.removeAt(heap.items.indexOf(current[0]));
    }
    this.current = null;
    this.known = heap.changeCount;
  }
}
