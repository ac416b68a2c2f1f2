import { asFunction } from "../lang/objectMethods.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { Walk } from "./collections/elements.js";
import type { ConsumerLike } from "./function/Consumer.js";

/** Java's iterator, whose `next` returns the element itself. A `for ... of` loop takes what is left of it. */
export abstract class JavaIterator<E> implements Iterable<E> {
  static readonly className: string = "java.util.Iterator";

  /** Whether an element is left. */
  abstract hasNext(): boolean;

  /** Throws `NoSuchElementException` at the end. */
  abstract next(): E;

  /** Removes the element last returned. */
  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  /** Calls `action` on each element that is left. */
  forEachRemaining(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    while (this.hasNext()) accept(this.next());
  }

  [Symbol.iterator](): Iterator<E> {
    return new Walk(this);
  }
}

export { JavaIterator as Iterator };
