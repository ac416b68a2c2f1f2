import { checkIndex } from "../../primitives/arrays.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { copyElements } from "./arrays/copying.js";
import { elementsOf } from "./collections/elements.js";
import { StepsEnumeration } from "./collections/iterators.js";
import type { Enumeration } from "./Enumeration.js";
import { GrowableList } from "./lists/growableList.js";
import { findFirst, findLast, insertAt } from "./lists/stretches.js";
import { NoSuchElementException } from "./NoSuchElementException.js";

function outOfRange(index: int): ArrayIndexOutOfBoundsException {
  return new ArrayIndexOutOfBoundsException(`Array index out of range: ${index}`);
}

/** The older form of `ArrayList`, with names and exceptions of its own. */
export class Vector<E> extends GrowableList<E> {
  static override readonly className: string = "java.util.Vector";

  /** No memory is set aside for it, but it shows in `capacity()` and in messages. */
  declare private $capacity: int;
  declare private readonly $increment: int;

  /** An empty vector, or one of these elements. With no increment, the capacity doubles when it must grow. */
  constructor(initialCapacity?: int, capacityIncrement?: int);
  constructor(elements: Iterable<E>);
  constructor(source: int | Iterable<E> = 10, capacityIncrement: int = 0) {
    if (typeof source === "number" && source < 0) throw new IllegalArgumentException(`Illegal Capacity: ${source}`);
    super(typeof source === "number" ? [] : elementsOf(source));
    this.$capacity = typeof source === "number" ? source : this.$elements.length;
    this.$increment = capacityIncrement;
  }

  get(index: int): E {
    if (index >= this.$elements.length) throw outOfRange(index);
    return this.$elements[checkIndex(index, this.$capacity)];
  }

  override set(index: int, element: E): E {
    if (index >= this.$elements.length) throw outOfRange(index);
    const previous = this.$elements[checkIndex(index, this.$capacity)];
    this.$elements[index] = element;
    return previous;
  }

  /** The first index, not below `from`, of an element that equals `value`, or -1. */
  override indexOf(value: unknown, from: int = 0): int {
    if (from < 0) checkIndex(from, this.$capacity);
    return findFirst(this.$elements, value, from, this.$elements.length);
  }

  /** The last index, not above `from`, of an element that equals `value`, or -1. */
  override lastIndexOf(value: unknown, from: int = this.$elements.length - 1): int {
    if (from >= this.$elements.length) throw new IndexOutOfBoundsException(`${from} >= ${this.$elements.length}`);
    return findLast(this.$elements, value, 0, from + 1);
  }

  override clone(): this {
    const copy = super.clone();
    copy.$capacity = copy.$elements.length;
    return copy;
  }

  /** Like `get`. */
  elementAt(index: int): E {
    return this.$elements[checkIndex(this.$checkBelowSize(index), this.$capacity)];
  }

  /** Like `set`, with the arguments the other way round. */
  setElementAt(element: E, index: int): void {
    this.$elements[checkIndex(this.$checkBelowSize(index), this.$capacity)] = element;
  }

  /** Like `add` with an index, with the arguments the other way round. */
  insertElementAt(element: E, index: int): void {
    const size = this.$elements.length;
    if (index > size) throw new ArrayIndexOutOfBoundsException(`${index} > ${size}`);
    this.modCount++;
    this.$reserve(size + 1);
    if (index < 0) {
      const problem = `source index ${index} out of bounds for object array[${this.$capacity}]`;
      throw new ArrayIndexOutOfBoundsException(`arraycopy: ${problem}`);
    }
    insertAt(this.$elements, index, element);
  }

  /** Like `remove` with an index. */
  removeElementAt(index: int): void {
    if (this.$checkBelowSize(index) < 0) throw outOfRange(index);
    this.$take(index);
  }

  /** Like `add`. */
  addElement(element: E): void {
    this.$append(element);
  }

  /** Removes the first element that equals `value`. */
  removeElement(value: unknown): boolean {
    this.modCount++;
    const index = this.indexOf(value);
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  /** Like `clear`. */
  removeAllElements(): void {
    super.clear();
  }

  override clear(): void {
    this.removeAllElements();
  }

  /** Like `getFirst`. */
  firstElement(): E {
    return this.getFirst();
  }

  /** Like `getLast`. */
  lastElement(): E {
    return this.getLast();
  }

  /** The elements in order. It does not fail if the vector changes meanwhile. */
  elements(): Enumeration<E> {
    let position = 0;
    const hasNext = (): boolean => position < this.$elements.length;
    const next = (): E => {
      if (!hasNext()) throw new NoSuchElementException("Vector Enumeration");
      return this.$elements[position++];
    };
    return new StepsEnumeration({ hasNext, next });
  }

  /** Copies the elements to the start of `array`. */
  copyInto(array: unknown[]): void {
    copyElements(this.$elements, 0, requireNonNull(array), 0, this.$elements.length);
  }

  /** Cuts the vector short, or pads it with nulls. */
  setSize(size: int): void {
    const elements = this.$elements;
    this.modCount++;
    this.$reserve(size);
    if (size < 0) checkIndex(size, this.$capacity);
    while (elements.length < size) elements.push(null as E);
    elements.length = size;
  }

  /** How many elements the JVM's vector would have room for. */
  capacity(): int {
    return this.$capacity;
  }

  /** Raises the capacity to at least this. */
  ensureCapacity(minCapacity: int): void {
    if (minCapacity > 0) this.modCount++;
    this.$reserve(minCapacity);
  }

  /** Lowers the capacity to the size. */
  trimToSize(): void {
    this.modCount++;
    this.$capacity = this.$elements.length;
  }

  private $reserve(size: int): void {
    const capacity = this.$capacity;
    if (size > capacity) this.$capacity = Math.max(size, capacity + (this.$increment > 0 ? this.$increment : capacity));
  }

  private $checkBelowSize(index: int): int {
    const size = this.$elements.length;
    if (index >= size) throw new ArrayIndexOutOfBoundsException(`${index} >= ${size}`);
    return index;
  }

  protected $checkPosition(index: int): int {
    if (index >>> 0 > this.$elements.length) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return index;
  }

  protected $siftsEagerly(): boolean {
    return false;
  }

  protected override $append(element: E): void {
    super.$append(element);
    this.$reserve(this.$elements.length);
  }

  protected override $insert(index: int, element: E): void {
    this.insertElementAt(element, index);
  }

  protected override $insertAll(index: int, elements: Iterable<E>): boolean {
    if (index >>> 0 > this.$elements.length) throw outOfRange(index);
    const changed = super.$insertAll(index, elements);
    this.$reserve(this.$elements.length);
    return changed;
  }

  protected override $removeAt(index: int): E {
    this.modCount++;
    if (index >= this.$elements.length) throw outOfRange(index);
    return this.$take(checkIndex(index, this.$capacity));
  }

  protected override $removeValue(value: unknown): boolean {
    return this.removeElement(value);
  }
}
