import { IllegalStateException } from "../../lang/IllegalStateException.js";
import { indexed, type Source } from "./source.js";

/** The elements of a builder, until it has built its stream. */
export class Building<T> {
  private elements: T[] | null = [];

  private open(): T[] {
    if (this.elements === null) throw new IllegalStateException();
    return this.elements;
  }

  add(element: T): void {
    this.open().push(element);
  }

  build(): Source<T> {
    const elements = this.open();
    this.elements = null;
    return indexed(elements.length, (index) => elements[index]);
  }
}
