import { Pipeline } from "./pipeline.js";
import { drain, outOfMemory } from "./source.js";

/** An engine aborts when objects fill its heap, where Java would throw. */
const MAX_OBJECTS = 0x800000;

/** A lazy, single-use stream of objects: what `SplittableRandom.splits` returns. Iterate over it with `for...of`. */
export class Stream<T> extends Pipeline<T> {
  /** Throws `OutOfMemoryError` beyond 2^23 elements. */
  toArray(): T[] {
    const source = this.take();
    if (source.size > MAX_OBJECTS) outOfMemory();
    const elements: T[] = [];
    drain(source, (element) => elements.push(element));
    return elements;
  }
}
