import { iterate, Walk } from "../util/collections/elements.js";
import type { ConsumerLike } from "../util/function/Consumer.js";
import type { JavaIterator } from "../util/Iterator.js";
import { asFunction } from "./objectMethods.js";

/** Whatever has Java's `iterator()`. A `for ... of` loop can walk it. */
export abstract class JavaIterable<E> {
  static readonly className: string = "java.lang.Iterable";

  /** A new iterator, before the first element. */
  abstract iterator(): JavaIterator<E>;

  /** Calls `action` on each element in turn. */
  forEach(action: ConsumerLike<E>): void {
    const accept = asFunction(action, "accept");
    for (const element of iterate(this)) accept(element);
  }

  [Symbol.iterator](): Iterator<E> {
    return new Walk(this.iterator());
  }
}

export { JavaIterable as Iterable };
