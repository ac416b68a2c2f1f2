// Arrays that collect a stream's elements. They refuse early what would only fill the memory.
import { allocate } from "../../../primitives/arrays.js";
import { type Accept, outOfMemory, type Source, TOO_MANY_TO_VISIT, traverse } from "./source.js";
import { MAX_ARRAY_LENGTH } from "./stages.js";

const FIRST_CAPACITY = 16;
/** Of a stream of unknown size, which is then most likely endless. */
const MOST_NUMBERS = 0x8000000;
/** An engine aborts when objects fill its heap or outgrow its arrays, where Java would throw. */
const MOST_OBJECTS = 0x2000000;
const MOST_GENERATORS = 0x800000;

/** Takes elements one by one. */
export interface Collecting<T, A> {
  readonly add: Accept<T>;
  finish(): A;
}

/** A typed array, in which `store` gives each element `width` slots. */
export function numberHolder<T, A extends Int32Array | Float64Array>(
  source: Source<T>,
  type: new (length: number) => A,
  width: number,
  store: (array: A, at: number, element: T) => void,
): Collecting<T, A> {
  // The JVM would fill its heap first, and then throw the same.
  if (source.sized ? source.size() >= MAX_ARRAY_LENGTH : source.blind && source.size() >= TOO_MANY_TO_VISIT)
    outOfMemory();
  let array = allocate(type, width * (source.sized ? Number(source.size()) : FIRST_CAPACITY));
  let length = 0;
  const add = (element: T): void => {
    if (length === array.length) {
      if (length >= width * MOST_NUMBERS) outOfMemory();
      const larger = allocate(type, 2 * length + width);
      larger.set(array);
      array = larger;
    }
    store(array, length, element);
    length += width;
  };
  return { add, finish: () => (length === array.length ? array : (array.slice(0, length) as A)) };
}

export function objectHolder<T>(source: Source<T>): Collecting<T, T[]> {
  if (source.blind ? source.size() > MOST_GENERATORS : source.sized && source.size() > MOST_OBJECTS) outOfMemory();
  const elements: T[] = [];
  return { add: (element) => elements.push(element) > MOST_OBJECTS && outOfMemory(), finish: () => elements };
}

/** The holder is made after the stages, so that a stage that Java itself refuses gives Java's exception. */
export function collected<T, A>(source: Source<T>, holderFor: (source: Source<T>) => Collecting<T, A>): A {
  let holder!: Collecting<T, A>;
  traverse(
    source,
    (element) => holder.add(element),
    undefined,
    () => (holder = holderFor(source)),
  );
  return holder.finish();
}
