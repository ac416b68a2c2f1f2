import { allocate } from "../../../primitives/arrays.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { Pipeline } from "./pipeline.js";
import { drain, outOfMemory, type Pull, type Source, TOO_MANY_TO_VISIT, withoutRepeats } from "./source.js";

const MAX_ARRAY_LENGTH = 0x7ffffff7;
const FIRST_CAPACITY = 16;

function exceedsArray({ size, sized }: Source<unknown>): boolean {
  return sized && size >= MAX_ARRAY_LENGTH;
}

/** What the three primitive streams share. */
export abstract class NumberPipeline<T> extends Pipeline<T> {
  /** The elements of `source` in ascending order. */
  protected abstract sort(source: Source<T>): Source<T>;

  /** Keeps the first of equal elements. As for Java's `Double`, NaN equals NaN, and `-0.0` differs from `0.0`. */
  distinct(): this {
    // A set takes -0 for 0, and would compare `long`s by identity.
    const keyOf = (element: T): unknown =>
      typeof element === "object" ? `${element}` : Object.is(element, -0) || element;
    return this.over(withoutRepeats(this.take(), keyOf));
  }

  /** Ascending, with `-0.0` before `0.0` and NaN last. */
  sorted(): this {
    const source = this.take();
    const open = (): Pull<T> => {
      if (exceedsArray(source)) throw new IllegalArgumentException("Stream size exceeds max array size");
      return this.sort(source).open();
    };
    return this.over(source.ascending ? source : { ...source, open });
  }
}

/** Collects `source` into a typed array, in which `store` gives each element `width` slots. */
export function collect<T, A extends Int32Array | Float64Array>(
  source: Source<T>,
  type: new (length: number) => A,
  width: number,
  store: (array: A, at: number, element: T) => void,
): A {
  const pull = source.open();
  // The JVM would fill its heap first, and then throw the same.
  if (exceedsArray(source) || source.size >= TOO_MANY_TO_VISIT) outOfMemory();
  let array = allocate(type, width * (source.sized ? Number(source.size) : FIRST_CAPACITY));
  let length = 0;
  const append = (element: T): void => {
    if (length === array.length) {
      if (length >= MAX_ARRAY_LENGTH) outOfMemory();
      const larger = allocate(type, 2 * length);
      larger.set(array);
      array = larger;
    }
    store(array, length, element);
    length += width;
  };
  drain(source, append, pull);
  return length === array.length ? array : (array.slice(0, length) as A);
}
