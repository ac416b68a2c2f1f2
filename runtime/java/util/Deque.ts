import { ReversedDeque } from "./collections/deques.js";
import type { JavaIterator } from "./Iterator.js";
import { Queue } from "./Queue.js";

/** A queue with two ends. As a queue it adds at the end, and as a stack at the front; both take from the front. */
export abstract class Deque<E> extends Queue<E> {
  static override readonly className: string = "java.util.Deque";
  static override readonly interfaces: readonly string[] = ["java.util.Deque", "java.util.SequencedCollection"];

  /** Adds at the front. */
  abstract addFirst(element: E): void;

  /** Adds at the front, or returns false if there is no room. */
  abstract offerFirst(element: E): boolean;

  /** The first element. Throws `NoSuchElementException` if there is none. */
  abstract getFirst(): E;

  /** The first element, or null. */
  abstract peekFirst(): E | null;

  /** Removes and returns the first element. Throws `NoSuchElementException` if there is none. */
  abstract removeFirst(): E;

  /** Removes and returns the first element, or null. */
  abstract pollFirst(): E | null;

  /** Removes the first element that equals `value`. */
  abstract removeFirstOccurrence(value: unknown): boolean;

  /** Adds at the end. */
  abstract addLast(element: E): void;

  /** Adds at the end, or returns false if there is no room. */
  abstract offerLast(element: E): boolean;

  /** The last element. Throws `NoSuchElementException` if there is none. */
  abstract getLast(): E;

  /** The last element, or null. */
  abstract peekLast(): E | null;

  /** Removes and returns the last element. Throws `NoSuchElementException` if there is none. */
  abstract removeLast(): E;

  /** Removes and returns the last element, or null. */
  abstract pollLast(): E | null;

  /** Removes the last element that equals `value`. */
  abstract removeLastOccurrence(value: unknown): boolean;

  /** Like `addFirst`. */
  abstract push(element: E): void;

  /** Like `removeFirst`. */
  abstract pop(): E;

  /** An iterator from the last element back. */
  abstract descendingIterator(): JavaIterator<E>;

  /** A live view in the opposite order. */
  reversed(): Deque<E> {
    return new ReversedDeque(this);
  }
}
