import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { asFunction } from "../lang/objectMethods.js";
import { AbstractQueue } from "./AbstractQueue.js";
import type { ComparatorLike } from "./arrays/ordering.js";
import { elementsOf, groupOf } from "./collections/elements.js";
import { Heap, HeapIterator } from "./collections/heap.js";
import type { Comparator } from "./Comparator.js";
import type { ConsumerLike } from "./function/Consumer.js";
import type { IntFunctionLike } from "./function/IntFunction.js";
import type { PredicateLike } from "./function/Predicate.js";
import type { JavaIterator } from "./Iterator.js";
import { checkUnchanged } from "./lists/cursor.js";
import { type ArrayRequest, copyOut, findFirst } from "./lists/stretches.js";
import { isOrder, isSorted } from "./trees/sortedSources.js";

/** A queue whose head is its least element. Ties come out, and an iterator runs, in the order of the JVM's heap. */
export class PriorityQueue<E> extends AbstractQueue<E> {
  static override readonly className: string = "java.util.PriorityQueue";

  declare private readonly $heap: Heap<E>;

  /** An empty queue, or one of these elements. A copy of a sorted set or a priority queue has its comparator. */
  constructor(initialCapacity?: int, comparator?: ComparatorLike<E> | null);
  constructor(comparator: ComparatorLike<E> | null);
  constructor(elements: Iterable<E>);
  constructor(source?: int | ComparatorLike<E> | Iterable<E> | null, comparator?: ComparatorLike<E> | null) {
    super();
    if (typeof source === "number") {
      if (source < 1) throw new IllegalArgumentException();
      this.$heap = new Heap(comparator ?? null, []);
    } else if (isOrder<E>(source)) {
      this.$heap = new Heap(source ?? null, []);
    } else {
      const elements = elementsOf(source as Iterable<E>);
      const isOrdered = source instanceof PriorityQueue || isSorted<E>(source);
      this.$heap = new Heap(isOrdered ? (source as PriorityQueue<E>).comparator() : null, elements);
      if (elements.length === 1 || this.$heap.comparator !== null) elements.forEach((each) => requireNonNull(each));
      if (!isOrdered) this.$heap.order();
    }
  }

  /** Null stands for the natural order. */
  comparator(): Comparator<E> | null {
    return this.$heap.comparator;
  }

  size(): int {
    return this.$heap.items.length;
  }

  override add(element: E): boolean {
    return this.offer(element);
  }

  offer(element: E): boolean {
    this.$heap.add(requireNonNull(element));
    return true;
  }

  peek(): E | null {
    const { items } = this.$heap;
    return items.length === 0 ? null : items[0];
  }

  poll(): E | null {
    const heap = this.$heap;
    if (heap.items.length === 0) return null;
    const head = heap.items[0];
    heap.removeAt(0);
    return head;
  }

  /** It takes the elements in no sorted order. */
  iterator(): JavaIterator<E> {
    return new HeapIterator(this.$heap);
  }

  override contains(value: unknown): boolean {
    return this.$indexOf(value) >= 0;
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return copyOut(() => this.$heap.items.slice(), request);
  }

  override clear(): void {
    this.$heap.replaceItems([]);
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    const { items, changeCount } = this.$heap;
    for (let index = 0, size = items.length; index < size; index++) accept(items[index] ?? (null as E));
    checkUnchanged(changeCount, this.$heap.changeCount);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    return this.$heap.removeWhere(asFunction(filter, "test"));
  }

  override removeAll(values: Iterable<unknown>): boolean {
    const group = groupOf(values);
    return this.$heap.removeWhere((element) => group.contains(element));
  }

  override retainAll(values: Iterable<unknown>): boolean {
    const kept = groupOf(values);
    return this.$heap.removeWhere((element) => !kept.contains(element));
  }

  protected override $removeValue(value: unknown): boolean {
    const index = this.$indexOf(value);
    if (index >= 0) this.$heap.removeAt(index);
    return index >= 0;
  }

  private $indexOf(value: unknown): int {
    return value === null ? -1 : findFirst(this.$heap.items, value, 0, this.$heap.items.length);
  }
}
