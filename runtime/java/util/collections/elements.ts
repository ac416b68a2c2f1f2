// Reading what a parameter of the type Collection or Iterable holds. That may be a collection of the runtime, one of
// translated code, which need have nothing but Java's methods, or any iterable of JavaScript's.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { checkStore, likeArray } from "../../lang/arrayClasses.js";
import { areEqual } from "../../lang/objectMethods.js";
import type { Collection } from "../Collection.js";

/** All that a loop needs of an iterator. */
export interface Steps<E> {
  hasNext(): boolean;
  next(): E;
}

/** Java's iterator as JavaScript's. */
export class Walk<E> implements IterableIterator<E> {
  declare private readonly steps: Steps<E>;

  constructor(steps: Steps<E>) {
    this.steps = steps;
  }

  next(): IteratorResult<E> {
    const { steps } = this;
    const done = !steps.hasNext();
    // With one literal for both outcomes, V8 allocates none.
    return { done, value: done ? undefined : steps.next() } as IteratorResult<E>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** What `for ... of` can walk, for any `Iterable`. */
export function iterate<E>(source: Iterable<E>): Iterable<E> {
  const given = requireNonNull(source) as Partial<Collection<E>>;
  return typeof given.iterator === "function" ? new Walk(given.iterator()) : source;
}

export function isCollection<E>(source: Iterable<E>): source is Collection<E> {
  const given = requireNonNull(source) as Partial<Collection<E>>;
  return typeof given.size === "function" && typeof given.iterator === "function";
}

/** A new array of the elements. */
export function elementsOf<E>(source: Iterable<E>): E[] {
  return isCollection(source) ? source.toArray().slice() : [...iterate(source)];
}

export function includes(elements: Iterable<unknown>, value: unknown): boolean {
  for (const element of iterate(elements)) if (areEqual(value, element)) return true;
  return false;
}

/** What the bulk operations ask of their argument. */
export interface Group<E> extends Iterable<E> {
  size(): int;
  contains(value: unknown): boolean;
}

/** A collection is asked itself, since it may have its own idea of equality. Another iterable is read only once. */
export function groupOf<E>(source: Iterable<E>): Group<E> {
  if (isCollection(source)) return source;
  const elements = elementsOf(source);
  return {
    size: () => elements.length,
    contains: (value) => includes(elements, value),
    [Symbol.iterator]: () => elements.values(),
  };
}

/** The array that `toArray(given)` returns, before `count` elements are put into it. */
export function roomFor(count: int, given: unknown[]): unknown[] {
  if (given.length < count) return likeArray(given, new Array<unknown>(count).fill(null));
  if (given.length > count) given[count] = null;
  return given;
}

/** `toArray(given)`, for a collection that stores its elements one by one. */
export function storeEach(elements: readonly unknown[], given: unknown[]): unknown[] {
  const array = given.length < elements.length ? roomFor(elements.length, given) : given;
  for (let index = 0; index < elements.length; index++) {
    checkStore(array, elements[index]);
    array[index] = elements[index];
  }
  return roomFor(elements.length, array);
}

/** The values of a varargs parameter, which a caller gives as one array or as separate arguments. */
export function spreadOrArray(given: unknown[]): unknown[] {
  const isArray = given.length === 1 && (given[0] === null || Array.isArray(given[0]));
  return isArray ? requireNonNull(given[0] as unknown[] | null) : given;
}
