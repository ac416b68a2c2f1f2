import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { asFunction } from "../lang/objectMethods.js";
import { shallowCopy } from "./collections/classes.js";
import { DequeBase } from "./collections/deques.js";
import { groupOf, iterate } from "./collections/elements.js";
import { Ring, RingIterator } from "./collections/ring.js";
import type { ConsumerLike } from "./function/Consumer.js";
import type { IntFunctionLike } from "./function/IntFunction.js";
import type { PredicateLike } from "./function/Predicate.js";
import type { JavaIterator } from "./Iterator.js";
import { checkUnchanged } from "./lists/cursor.js";
import { type ArrayRequest, copyOut, findFirst, findLast } from "./lists/stretches.js";

/** A deque in a circular array, which makes a quick queue or stack. It holds no null. */
export class ArrayDeque<E> extends DequeBase<E> {
  static override readonly className: string = "java.util.ArrayDeque";

  declare private $ring: Ring<E>;

  /** An empty deque, or one of these elements. */
  constructor(capacity?: int);
  constructor(elements: Iterable<E>);
  constructor(source: int | Iterable<E> = 16) {
    super();
    const elements = typeof source === "number" ? null : groupOf(source);
    this.$ring = new Ring(Math.max(elements?.size() ?? (source as int), 0));
    if (elements !== null) for (const element of iterate(elements)) this.addLast(element);
  }

  size(): int {
    return this.$ring.size();
  }

  override isEmpty(): boolean {
    return this.$ring.head === this.$ring.tail;
  }

  addFirst(element: E): void {
    this.$ring.addFirst(requireNonNull(element));
  }

  addLast(element: E): void {
    this.$ring.addLast(requireNonNull(element));
  }

  peekFirst(): E | null {
    return this.$ring.slots[this.$ring.head];
  }

  peekLast(): E | null {
    return this.$ring.slots[this.$ring.step(this.$ring.tail, -1)];
  }

  pollFirst(): E | null {
    return this.$ring.take(false);
  }

  pollLast(): E | null {
    return this.$ring.take(true);
  }

  removeFirstOccurrence(value: unknown): boolean {
    return this.$removeFound(findFirst, value);
  }

  removeLastOccurrence(value: unknown): boolean {
    return this.$removeFound(findLast, value);
  }

  iterator(): JavaIterator<E> {
    return new RingIterator(this.$ring, 1);
  }

  descendingIterator(): JavaIterator<E> {
    return new RingIterator(this.$ring, -1);
  }

  override addAll(elements: Iterable<E>): boolean {
    const [added, size] = [groupOf(elements), this.size()];
    const lacking = size + added.size() + 1 - this.$ring.slots.length;
    if (lacking > 0) this.$ring.grow(lacking);
    for (const element of iterate(added)) this.addLast(element);
    return this.size() > size;
  }

  override clear(): void {
    const ring = this.$ring;
    while (ring.take(true) !== null);
    ring.head = ring.tail = 0;
  }

  override forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    const { tail } = this.$ring;
    for (const element of this.$ring.toArray()) accept(element);
    checkUnchanged(tail, this.$ring.tail);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    const test = asFunction(filter, "test");
    return this.$keep((element) => !test(element));
  }

  override removeAll(values: Iterable<unknown>): boolean {
    const unwanted = groupOf(values);
    return this.$keep((element) => !unwanted.contains(element));
  }

  override retainAll(values: Iterable<unknown>): boolean {
    const wanted = groupOf(values);
    return this.$keep((element) => wanted.contains(element));
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return copyOut(() => this.$ring.toArray(), request);
  }

  /** A new deque of the same class and elements. */
  clone(): this {
    const ring = Object.assign(shallowCopy(this.$ring), { slots: this.$ring.slots.slice() });
    return Object.assign(shallowCopy(this), { $ring: ring });
  }

  private $keep(test: (element: E) => boolean): boolean {
    const ring = this.$ring;
    const { tail } = ring;
    const kept = ring.toArray().filter((element) => test(element));
    checkUnchanged(tail, ring.tail);
    if (kept.length === ring.size()) return false;
    ring.refill(kept);
    return true;
  }

  private $removeFound(find: typeof findFirst, value: unknown): boolean {
    const ring = this.$ring;
    const index = value === null ? -1 : find(ring.toArray(), value, 0, ring.size());
    if (index >= 0) ring.removeAt(ring.step(ring.head, index));
    return index >= 0;
  }
}
