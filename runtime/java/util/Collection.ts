import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { JavaIterable } from "../lang/Iterable.js";
import { areEqual, asFunction, stringOf } from "../lang/objectMethods.js";
import { groupOf, includes, iterate, storeEach } from "./collections/elements.js";
import type { IntFunctionLike } from "./function/IntFunction.js";
import { asApply } from "./function/lambda.js";
import type { PredicateLike } from "./function/Predicate.js";

/**
 * A group of objects, which `for ... of` can walk. Elements are matched by Java's `equals`, so numbers must be boxed.
 * Wherever Java takes a `Collection`, any JavaScript iterable will do as well.
 */
export abstract class Collection<E> extends JavaIterable<E> {
  static override readonly className: string = "java.util.Collection";

  /** How many elements there are. */
  abstract size(): int;

  /** Returns whether the collection changed. */
  abstract add(element: E): boolean;

  /** Removes every element. */
  abstract clear(): void;

  /** Lists and sets compare their elements. Any other collection equals only itself. */
  abstract equals(other: unknown): boolean;

  /** The same for equal collections. */
  abstract hashCode(): int;

  /** Whether there is no element. */
  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** Whether an element equals `value`. */
  contains(value: unknown): boolean {
    return includes(this, value);
  }

  /** Whether it contains each of `values`. */
  containsAll(values: Iterable<unknown>): boolean {
    for (const value of iterate(values)) if (!this.contains(value)) return false;
    return true;
  }

  /** Adds each in turn, and returns whether the collection changed. */
  addAll(elements: Iterable<E>): boolean {
    let changed = false;
    for (const element of iterate(elements)) changed = this.add(element) || changed;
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

  /** Removes the elements that pass the test, and returns whether there were any. */
  removeIf(filter: PredicateLike<E>): boolean {
    return removeWhere(this, asFunction(filter, "test"));
  }

  /** Removes every element that `values` contains. */
  removeAll(values: Iterable<unknown>): boolean {
    const group = groupOf(values);
    return removeWhere(this, (element) => group.contains(element));
  }

  /** Removes every element that `values` does not contain. */
  retainAll(values: Iterable<unknown>): boolean {
    const group = groupOf(values);
    return removeWhere(this, (element) => !group.contains(element));
  }

  /** A copy. Given an array that is long enough, it fills that one, and puts a null after the last element. */
  toArray(): E[];
  toArray<T>(array: T[] | IntFunctionLike<T[]>): T[];
  toArray(given?: unknown[] | IntFunctionLike<unknown[]>): unknown[] {
    if (given === undefined) return [...iterate(this)];
    if (Array.isArray(given)) return storeEach([...iterate(this)], given);
    return this.toArray(requireNonNull(asApply<[int], unknown[]>(given)(0)));
  }

  /** Like `[1, 2]`. */
  override toString(): string {
    const texts = Array.from(iterate(this), (each: unknown) => (each === this ? "(this Collection)" : stringOf(each)));
    return `[${texts.join(", ")}]`;
  }

  /** `JSON.stringify` writes the elements as an array. */
  toJSON(): E[] {
    return this.toArray();
  }
}

export function removeWhere<E>(collection: Collection<E>, test: (element: E) => boolean): boolean {
  let changed = false;
  for (const iterator = collection.iterator(); iterator.hasNext();) {
    if (test(iterator.next())) {
      iterator.remove();
      changed = true;
    }
  }
  return changed;
}
