// Creating arrays, and the slow path of an access that found nothing.
import { componentOf, likeArray, withComponent } from "../java/lang/arrayClasses.js";
import type { JavaType } from "../java/lang/classNames.js";
import { OutOfMemoryError } from "../java/lang/OutOfMemoryError.js";
import { allocate, checkIndex, checkLength } from "../primitives/arrays.js";
import { Int64Array } from "../primitives/Int64Array.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";

/** Longer arrays of references would end the process on V8, with no error to catch. */
const MAX_REFERENCES = 100_000_000;

type Sized = { readonly length: int } | null;

/** `new T[length]` for a primitive type, given the class of its array. */
export function newArray<T>(type: new (length: int) => T, length: int): T {
  return (type as unknown) === Int64Array ? new type(length) : allocate(type, length);
}

/** `component` is the class of its elements. Without one it takes anything. */
export function newReferenceArray<T = never>(length: int, component?: JavaType): T[] {
  if (checkLength(length) > MAX_REFERENCES) throw new OutOfMemoryError("Java heap space");
  const array = new Array(length).fill(null);
  return component === undefined ? array : withComponent(array, component);
}

/** The array itself, which is now of this class of elements unless it had one already. */
export function ofClass<T>(array: T, component: JavaType): T {
  return array === null || componentOf(array as object) ? array : (withComponent(array as object, component) as T);
}

export function cloneReferences<A extends unknown[]>(array: A): A {
  return likeArray(array, array.slice() as A);
}

/** A buffer of its own would more than double the memory of a short row. Few rows are not worth the sharing. */
const MAX_SHARED_LENGTH = 8;
const ROWS_PER_BUFFER = 1024;

/** Makes rows of one length, which lie side by side in a buffer if they are many and short. */
function rowMaker(type: new (length: int) => unknown, length: int, count: int): () => unknown {
  if (count <= ROWS_PER_BUFFER || length > MAX_SHARED_LENGTH || type === Int64Array)
    return () => newArray(type, length);
  let [shared, used] = [new Int8Array(0), ROWS_PER_BUFFER];
  return () => {
    if (used === ROWS_PER_BUFFER) [shared, used] = [newArray(type, length * ROWS_PER_BUFFER) as typeof shared, 0];
    return shared.subarray(length * used, length * ++used);
  };
}

/**
 * `new T[a][b]...`. `type` is the class of the innermost arrays that are made, or null if they hold references.
 * `components` are the classes of the elements at each depth.
 */
export function newNestedArray<T = never>(
  type: (new (length: int) => unknown) | null,
  lengths: int[],
  components: readonly JavaType[] = [],
): T[] {
  // Java checks every length first, even those inside an empty array.
  lengths.forEach(checkLength);
  const last = lengths.length - 1;
  const row = type && rowMaker(type, lengths[last], lengths[last - 1]);
  const make = (depth: int): unknown => {
    if (depth === last && row !== null) return row();
    const array = newReferenceArray<unknown>(lengths[depth], components[depth]);
    if (depth < last) for (let index = 0; index < array.length; index++) array[index] = make(depth + 1);
    return array;
  };
  return make(0) as T[];
}

/** Throws what Java throws for an element that `array` lacks. */
export function outOfBounds(array: Sized, index: int): never {
  return checkIndex(index, requireNonNull(array).length) as never;
}

/** For `array[index] ?? nullElement(array, index)`: gives null if the element is there, and throws if it is not. */
export function nullElement(array: Sized, index: int): never {
  checkIndex(index, requireNonNull(array).length);
  return null as never;
}
