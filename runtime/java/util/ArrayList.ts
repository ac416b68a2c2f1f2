import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { GrowableList } from "./lists/growableList.js";

/** A list that grows. A change of size during a loop over it throws `ConcurrentModificationException`. */
export class ArrayList<E> extends GrowableList<E> {
  static readonly className: string = "java.util.ArrayList";

  constructor(initialCapacity?: int);
  constructor(elements: Iterable<E>);
  constructor(source: int | Iterable<E> = 0) {
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    super(typeof source === "number" ? [] : [...requireNonNull(source)]);
  }

  /** A new list of the same elements. */
  clone(): ArrayList<E> {
    return new ArrayList(this);
  }

  /** Does nothing: the engine manages the capacity. */
  ensureCapacity(minCapacity: int): void;
  ensureCapacity(): void {}

  /** The engine manages the capacity, so all that shows is that iterators and views go out of date, as in Java. */
  trimToSize(): void {
    this.recordChange(0);
  }
}
