// Iterators and enumerations over other iterators.
import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { Enumeration } from "../Enumeration.js";
import type { ConsumerLike } from "../function/Consumer.js";
import { JavaIterator } from "../Iterator.js";
import type { ListIterator } from "../ListIterator.js";
import { NoSuchElementException } from "../NoSuchElementException.js";
import { refuse } from "./classes.js";
import type { Steps } from "./elements.js";

export class ArraySteps<E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.Arrays$ArrayItr";

  declare private readonly array: readonly E[];
  declare private position: number;

  constructor(array: readonly E[]) {
    super();
    this.array = array;
    this.position = 0;
  }

  hasNext(): boolean {
    return this.position < this.array.length;
  }

  next(): E {
    if (this.position >= this.array.length) throw new NoSuchElementException();
    return this.array[this.position++];
  }
}

export class EmptyIterator<E> extends ArraySteps<E> {
  static override readonly className: string = "java.util.Collections$EmptyIterator";

  constructor() {
    super([]);
  }

  override remove(): void {
    throw new IllegalStateException();
  }
}

/** Passes on what `change` makes of each element. */
export class MappedIterator<T, E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.AbstractMap$KeyIterator";

  declare private readonly source: JavaIterator<T>;
  declare private readonly change: (element: T) => E;

  constructor(source: JavaIterator<T>, change: (element: T) => E) {
    super();
    this.source = source;
    this.change = change;
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.change(this.source.next());
  }

  override remove(): void {
    this.source.remove();
  }
}

export class ReadOnlyIterator<E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.Collections$UnmodifiableCollection$1";

  declare private readonly source: JavaIterator<E>;

  constructor(source: JavaIterator<E>) {
    super();
    this.source = source;
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.next();
  }

  override forEachRemaining(action: ConsumerLike<E>): void {
    this.source.forEachRemaining(action);
  }

  override remove(): void {
    refuse();
  }
}

export class BackwardIterator<E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.LinkedList$DescendingIterator";

  declare private readonly source: ListIterator<E>;

  constructor(source: ListIterator<E>) {
    super();
    this.source = source;
  }

  hasNext(): boolean {
    return this.source.hasPrevious();
  }

  next(): E {
    return this.source.previous();
  }

  override remove(): void {
    this.source.remove();
  }
}

export class StepsEnumeration<E> extends Enumeration<E> {
  static override readonly className: string = "java.util.Collections$3";

  declare private readonly source: Steps<E>;

  constructor(source: Steps<E>) {
    super();
    this.source = source;
  }

  hasMoreElements(): boolean {
    return this.source.hasNext();
  }

  nextElement(): E {
    return this.source.next();
  }
}
