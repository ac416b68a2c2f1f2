import { Walk } from "./collections/elements.js";
import { JavaIterator } from "./Iterator.js";

/** The older form of an iterator, which cannot remove. A `for ... of` loop takes what is left of it. */
export abstract class Enumeration<E> implements Iterable<E> {
  static readonly className: string = "java.util.Enumeration";

  /** Whether an element is left. */
  abstract hasMoreElements(): boolean;

  /** Throws `NoSuchElementException` at the end. */
  abstract nextElement(): E;

  /** An iterator that takes its elements from this enumeration. */
  asIterator(): JavaIterator<E> {
    return new Enumerated(this);
  }

  [Symbol.iterator](): Iterator<E> {
    return new Walk(new Enumerated(this));
  }
}

class Enumerated<E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.Enumeration$1";

  declare private readonly source: Enumeration<E>;

  constructor(source: Enumeration<E>) {
    super();
    this.source = source;
  }

  hasNext(): boolean {
    return this.source.hasMoreElements();
  }

  next(): E {
    return this.source.nextElement();
  }
}
