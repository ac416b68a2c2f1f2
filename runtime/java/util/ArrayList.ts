import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { elementsOf } from "./collections/elements.js";
import type { List } from "./List.js";
import { checkElement, checkPosition, checkSubList } from "./lists/bounds.js";
import { ArraySubList, GrowableList } from "./lists/growableList.js";
import { insertAt } from "./lists/stretches.js";

/** A list that grows. A change of size during a loop over it throws `ConcurrentModificationException`. */
export class ArrayList<E> extends GrowableList<E> {
  static override readonly className: string = "java.util.ArrayList";

  /** An empty list, or one of these elements. */
  constructor(initialCapacity?: int);
  constructor(elements: Iterable<E>);
  constructor(source: int | Iterable<E> = 0) {
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    super(typeof source === "number" ? [] : elementsOf(source));
  }

  get(index: int): E {
    const elements = this.$elements;
    return elements[checkElement(index, elements.length)];
  }

  override set(index: int, element: E): E {
    const elements = this.$elements;
    const previous = elements[checkElement(index, elements.length)];
    elements[index] = element;
    return previous;
  }

  override subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.$elements.length);
    return new ArraySubList(this, null, from, to);
  }

  /** Does nothing: the engine manages the capacity. */
  ensureCapacity(minCapacity: int): void;
  ensureCapacity(): void {}

  /** The engine manages the capacity, so all that shows is that iterators and views go out of date, as in Java. */
  trimToSize(): void {
    this.modCount++;
  }

  protected $checkPosition(index: int): int {
    return checkPosition(index, this.$elements.length);
  }

  protected $siftsEagerly(): boolean {
    return true;
  }

  protected override $insert(index: int, element: E): void {
    insertAt(this.$elements, this.$checkPosition(index), element);
    this.modCount++;
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    return super.$insertAll(this.$checkPosition(index), elements);
  }

  protected override $removeAt(index: int): E {
    return this.$take(checkElement(index, this.$elements.length));
  }

  protected override removeRange(from: int, to: int): void {
    if (from > to) throw new IndexOutOfBoundsException(`From Index: ${from} > To Index: ${to}`);
    super.removeRange(this.$checkPosition(from), this.$checkPosition(to));
  }
}
