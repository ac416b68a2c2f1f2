// The many names of a deque's few operations, and the reversed view of any deque.
import type { int } from "../../../primitives/types.js";
import { AbstractCollection } from "../AbstractCollection.js";
import type { Deque } from "../Deque.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import type { JavaIterator } from "../Iterator.js";
import { type ArrayRequest, reversedArray } from "../lists/stretches.js";
import { NoSuchElementException } from "../NoSuchElementException.js";

export function requireHead<E>(head: E | null): E {
  if (head === null) throw new NoSuchElementException();
  return head;
}

export abstract class DequeBase<E> extends AbstractCollection<E> implements Deque<E> {
  static override readonly interfaces: readonly string[] = [
    "java.util.Deque",
    "java.util.Queue",
    "java.util.SequencedCollection",
  ];

  abstract addFirst(element: E): void;

  abstract peekFirst(): E | null;

  abstract pollFirst(): E | null;

  abstract removeFirstOccurrence(value: unknown): boolean;

  abstract addLast(element: E): void;

  abstract peekLast(): E | null;

  abstract pollLast(): E | null;

  abstract removeLastOccurrence(value: unknown): boolean;

  abstract descendingIterator(): JavaIterator<E>;

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  getFirst(): E {
    return requireHead(this.peekFirst());
  }

  removeFirst(): E {
    return requireHead(this.pollFirst());
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  getLast(): E {
    return requireHead(this.peekLast());
  }

  removeLast(): E {
    return requireHead(this.pollLast());
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  poll(): E | null {
    return this.pollFirst();
  }

  peek(): E | null {
    return this.peekFirst();
  }

  element(): E {
    return this.getFirst();
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }

  override remove(): E;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    return value === undefined ? this.removeFirst() : this.removeFirstOccurrence(value);
  }
}

export class ReversedDeque<E> extends DequeBase<E> {
  static override readonly className: string = "java.util.ReverseOrderDequeView";

  declare private readonly forward: Deque<E>;

  constructor(forward: Deque<E>) {
    super();
    this.forward = forward;
  }

  size(): int {
    return this.forward.size();
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return reversedArray(this.forward, request);
  }

  override clear(): void {
    this.forward.clear();
  }

  iterator(): JavaIterator<E> {
    return this.forward.descendingIterator();
  }

  descendingIterator(): JavaIterator<E> {
    return this.forward.iterator();
  }

  addFirst(element: E): void {
    this.forward.addLast(element);
  }

  override getFirst(): E {
    return this.forward.getLast();
  }

  peekFirst(): E | null {
    return this.forward.peekLast();
  }

  override removeFirst(): E {
    return this.forward.removeLast();
  }

  pollFirst(): E | null {
    return this.forward.pollLast();
  }

  removeFirstOccurrence(value: unknown): boolean {
    return this.forward.removeLastOccurrence(value);
  }

  addLast(element: E): void {
    this.forward.addFirst(element);
  }

  override getLast(): E {
    return this.forward.getFirst();
  }

  peekLast(): E | null {
    return this.forward.peekFirst();
  }

  override removeLast(): E {
    return this.forward.removeFirst();
  }

  pollLast(): E | null {
    return this.forward.pollFirst();
  }

  removeLastOccurrence(value: unknown): boolean {
    return this.forward.removeFirstOccurrence(value);
  }

  override reversed(): Deque<E> {
    return this.forward;
  }
}
