import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { JavaIterable } from "../lang/Iterable.js";
import { areEqual, stringOf } from "../lang/objectMethods.js";

/**
 * A group of objects, which `for ... of` can walk. Elements are matched by Java's `equals`, so numbers must be boxed.
 * Wherever Java takes a `Collection`, any JavaScript iterable will do as well.
 */
export abstract class Collection<E> extends JavaIterable<E> {
  abstract size(): int;

  abstract add(element: E): boolean;

  abstract clear(): void;

  abstract equals(other: unknown): boolean;

  abstract hashCode(): int;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(value: unknown): boolean {
    return includes(this, value);
  }

  containsAll(values: Iterable<unknown>): boolean {
    for (const value of requireNonNull(values)) if (!this.contains(value)) return false;
    return true;
  }

  addAll(elements: Iterable<E>): boolean {
    let changed = false;
    for (const element of requireNonNull(elements)) changed = this.add(element) || changed;
    return changed;
  }

  /** Removes the first element that equals `value`. */
  remove(value: unknown): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (areEqual(value, iterator.next())) {
        iterator.remove();
        return true;
      }
    }
    return false;
  }

  removeIf(filter: (element: E) => boolean): boolean {
    requireNonNull(filter);
    let changed = false;
    for (const iterator = this.iterator(); iterator.hasNext();) {
      if (filter(iterator.next())) {
        iterator.remove();
        changed = true;
      }
    }
    return changed;
  }

  removeAll(values: Iterable<unknown>): boolean {
    return this.removeIf(membership(values));
  }

  retainAll(values: Iterable<unknown>): boolean {
    const isMember = membership(values);
    return this.removeIf((element) => !isMember(element));
  }

  forEach(action: (element: E) => void): void {
    requireNonNull(action);
    for (const element of this) action(element);
  }

  /** A copy. Given an array that is long enough, it fills that one, and puts a null after the last element. */
  toArray(): E[];
  toArray<T>(array: T[] | ((length: int) => T[])): T[];
  toArray(given?: unknown[] | ((length: int) => unknown[])): unknown[] {
    const elements = [...this];
    if (given === undefined) return elements;
    const array = requireNonNull(typeof given === "function" ? given(0) : given);
    if (array.length < elements.length) return elements;
    elements.forEach((element, index) => (array[index] = element));
    if (array.length > elements.length) array[elements.length] = null;
    return array;
  }

  override toString(): string {
    const texts = Array.from(this, (element: unknown) => (element === this ? "(this Collection)" : stringOf(element)));
    return `[${texts.join(", ")}]`;
  }

  /** `JSON.stringify` writes the elements as an array. */
  toJSON(): E[] {
    return this.toArray();
  }
}

function includes(elements: Iterable<unknown>, value: unknown): boolean {
  for (const element of elements) if (areEqual(value, element)) return true;
  return false;
}

/** A collection is asked itself, since it may have its own idea of equality. Another iterable is read only once. */
function membership(values: Iterable<unknown>): (value: unknown) => boolean {
  if (values instanceof Collection) return (value) => values.contains(value);
  const elements = [...requireNonNull(values)];
  return (value) => includes(elements, value);
}
