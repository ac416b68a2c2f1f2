import { requireNonNull } from "../../primitives/nulls.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";

/** Java's iterator, whose `next` returns the element itself. A `for ... of` loop takes what is left of it. */
export abstract class JavaIterator<E> implements Iterable<E> {
  abstract hasNext(): boolean;

  /** Throws `NoSuchElementException` at the end. */
  abstract next(): E;

  /** Removes the element last returned. */
  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  forEachRemaining(action: (element: E) => void): void {
    requireNonNull(action);
    while (this.hasNext()) action(this.next());
  }

  [Symbol.iterator](): Iterator<E> {
    return { next: () => (this.hasNext() ? { done: false, value: this.next() } : { done: true, value: undefined }) };
  }
}

export { JavaIterator as Iterator };
