// Creating arrays, and the slow path of an access that found nothing.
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

export function newReferenceArray<T = never>(length: int): T[] {
  if (checkLength(length) > MAX_REFERENCES) throw new OutOfMemoryError("Java heap space");
  return new Array(length).fill(null);
}

/** `new T[a][b]...`. `type` is the class of the innermost arrays that are made, or null if they hold references. */
export function newNestedArray<T = never>(type: (new (length: int) => unknown) | null, lengths: int[]): T[] {
  // Java checks every length first, even those inside an empty array.
  lengths.forEach(checkLength);
  const make = (depth: int): unknown => {
    const length = lengths[depth];
    if (depth === lengths.length - 1) return type === null ? newReferenceArray(length) : newArray(type, length);
    return newReferenceArray(length).map(() => make(depth + 1));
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
