import type { int } from "../../primitives/types.js";
import { JavaIterator } from "./Iterator.js";

/** A position between two elements of a list, which moves both ways. */
export abstract class ListIterator<E> extends JavaIterator<E> {
  abstract hasPrevious(): boolean;

  abstract previous(): E;

  abstract nextIndex(): int;

  abstract previousIndex(): int;

  /** Replaces the element last returned. */
  abstract set(element: E): void;

  /** Inserts before the position. */
  abstract add(element: E): void;
}
