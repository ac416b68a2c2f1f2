import { NoSuchElementException } from "../NoSuchElementException.js";
import { type Accept, type Cursor, cursorOver, type Source } from "./source.js";

/** The iterator of a stream has this way to hand over the rest. */
export interface Draining<T> {
  drainStream(accept: Accept<T>): void;
}

/** What an iterator over a stream does. `hasNext` computes the next element, and keeps it. */
export class Lookahead<T> {
  private readonly cursor: Cursor<T>;
  private held: [T] | null = null;

  constructor(source: Source<T>) {
    this.cursor = cursorOver(source);
  }

  hasNext(): boolean {
    return this.held !== null || this.cursor.advance((element) => (this.held = [element]));
  }

  next(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    const [element] = this.held as [T];
    this.held = null;
    return element;
  }

  /** As in Java, the rest is pushed if nothing has been computed yet, so a `flatMap` then holds nothing back. */
  drain(accept: Accept<T>): void {
    if (this.held !== null) accept(this.next());
    this.cursor.drain?.(accept);
  }
}
