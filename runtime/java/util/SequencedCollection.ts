import { Collection } from "./Collection.js";
import { isOfInterface, refuse } from "./collections/classes.js";
import type { JavaIterator } from "./Iterator.js";

function removeNext<E>(iterator: JavaIterator<E>): E {
  const element = iterator.next();
  iterator.remove();
  return element;
}

/** A collection with a first and a last element. Asking an empty one for either throws `NoSuchElementException`. */
export abstract class SequencedCollection<E> extends Collection<E> {
  static override readonly className: string = "java.util.SequencedCollection";
  static readonly interfaces: readonly string[] = ["java.util.SequencedCollection", "java.util.Collection"];

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfInterface(value, this);
  }

  /** A live view in the opposite order. */
  abstract reversed(): SequencedCollection<E>;

  /** Adds before the first element. */
  addFirst(element: E): void;
  addFirst(): void {
    refuse();
  }

  /** Adds after the last element. */
  addLast(element: E): void;
  addLast(): void {
    refuse();
  }

  /** The first element. */
  getFirst(): E {
    return this.iterator().next();
  }

  /** The last element. */
  getLast(): E {
    return this.reversed().iterator().next();
  }

  /** Removes and returns the first element. */
  removeFirst(): E {
    return removeNext(this.iterator());
  }

  /** Removes and returns the last element. */
  removeLast(): E {
    return removeNext(this.reversed().iterator());
  }
}
