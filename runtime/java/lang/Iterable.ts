import type { JavaIterator } from "../util/Iterator.js";

/** Whatever has Java's `iterator()`. A `for ... of` loop can walk it. */
export abstract class JavaIterable<E> {
  abstract iterator(): JavaIterator<E>;

  [Symbol.iterator](): Iterator<E> {
    return this.iterator()[Symbol.iterator]();
  }
}

export { JavaIterable as Iterable };
