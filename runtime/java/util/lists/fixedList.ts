// Lists whose size never changes: the views of arrays, and the lists of one value.
import { checkIndex } from "../../../primitives/arrays.js";
import type { int } from "../../../primitives/types.js";
import { checkStore } from "../../lang/arrayClasses.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import { areEqual } from "../../lang/objectMethods.js";
import { AbstractList } from "../AbstractList.js";
import { sortObjects } from "../arrays/objectSort.js";
import { type ComparatorLike, toCompare } from "../arrays/ordering.js";
import { refuse } from "../collections/classes.js";
import { ArraySteps, EmptyIterator, ReadOnlyIterator } from "../collections/iterators.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import type { UnaryOperatorLike } from "../function/UnaryOperator.js";
import type { JavaIterator } from "../Iterator.js";
import type { List } from "../List.js";
import type { ListIterator } from "../ListIterator.js";
import { checkElement, checkSubList } from "./bounds.js";
import { Cursor } from "./cursor.js";
import { type ArrayRequest, copyOut } from "./stretches.js";

export abstract class FixedList<E> extends AbstractList<E> {
  static override readonly interfaces: readonly string[] = ["java.util.RandomAccess"];

  declare private readonly length: int;

  constructor(size: int) {
    super();
    this.length = size;
  }

  size(): int {
    return this.length;
  }

  /** The test by which `contains`, `indexOf` and `lastIndexOf` look for `value`. */
  protected matcher(value: unknown): (index: int) => boolean {
    return (index) => areEqual(value, this.get(index));
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  override indexOf(value: unknown): int {
    const matches = this.matcher(value);
    for (let index = 0; index < this.length; index++) if (matches(index)) return index;
    return -1;
  }

  override lastIndexOf(value: unknown): int {
    const matches = this.matcher(value);
    let index = this.length - 1;
    while (index >= 0 && !matches(index)) index--;
    return index;
  }
}

/** What `Arrays.asList` returns. */
export class ArrayView<E> extends FixedList<E> {
  static override readonly className: string = "java.util.Arrays$ArrayList";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare private readonly array: E[];

  constructor(array: E[]) {
    super(array.length);
    this.array = array;
  }

  get(index: int): E {
    return this.array[checkIndex(index, this.size())];
  }

  override set(index: int, element: E): E {
    const previous = this.get(index);
    checkStore(this.array, element);
    this.array[index] = element;
    return previous;
  }

  override iterator(): JavaIterator<E> {
    return new ArraySteps(this.array);
  }

  override toArray(): E[];
  override toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  override toArray(request?: ArrayRequest): unknown[] {
    return copyOut(() => (request === undefined ? this.array.slice() : this.array), request);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    sortObjects(this.array, 0, this.size(), toCompare(comparator));
  }
}

/** The JDK's empty list, which Guava also returns as the view of no elements. */
export class EmptyList<E> extends FixedList<E> {
  static override readonly className: string = "java.util.Collections$EmptyList";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  constructor() {
    super(0);
  }

  get(index: int): E {
    throw new IndexOutOfBoundsException(`Index: ${index}`);
  }

  override iterator(): JavaIterator<E> {
    return new EmptyIterator();
  }

  override listIterator(index?: int): ListIterator<E> {
    return index === undefined ? new Cursor(this, 0) : super.listIterator(index);
  }
}

export class SingletonList<E> extends FixedList<E> {
  static override readonly className: string = "java.util.Collections$SingletonList";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare private readonly element: E;

  constructor(element: E) {
    super(1);
    this.element = element;
  }

  get(index: int): E {
    if (index !== 0) throw new IndexOutOfBoundsException(`Index: ${index}, Size: 1`);
    return this.element;
  }

  override iterator(): JavaIterator<E> {
    return new ReadOnlyIterator(new ArraySteps([this.element]));
  }

  override removeIf(): boolean {
    return refuse();
  }

  override replaceAll(operator: UnaryOperatorLike<E>): void;
  override replaceAll(): void {
    refuse();
  }

  override sort(): void {}
}

/** What `Collections.nCopies` returns. */
export class CopiesList<E> extends FixedList<E> {
  static override readonly className: string = "java.util.Collections$CopiesList";
  static override readonly interfaces: readonly string[] = ["java.io.Serializable"];

  declare private readonly element: E;

  constructor(count: int, element: E) {
    super(count);
    this.element = element;
  }

  get(index: int): E {
    checkElement(index, this.size());
    return this.element;
  }

  override subList(from: int, to: int): List<E> {
    checkSubList(from, to, this.size());
    return new CopiesList(to - from, this.element);
  }
}
