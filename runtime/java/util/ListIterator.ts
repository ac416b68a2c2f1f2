import type { int } from "../../primitives/types.js";
import { JavaIterator } from "./Iterator.js";

/** A position between two elements of a list, which moves both ways. */
export abstract class ListIterator<E> extends JavaIterator<E> {
  static override readonly className: string = "java.util.ListIterator";

  /** Whether an element lies before the position. */
  abstract hasPrevious(): boolean;

  /** Moves back over one element. Throws `NoSuchElementException` at the start. */
  abstract previous(): E;

  /** The index of the element after the position. */
  abstract nextIndex(): int;

  /** The index of the element before the position, or -1. */
  abstract previousIndex(): int;

  /** Replaces the element last returned. */
  abstract set(element: E): void;

  /** Inserts before the position. */
  abstract add(element: E): void;
}
