import { allocate, checkIndex, checkLength } from "./arrays.js";
import { Int64 } from "./Int64.js";
import type { int, Int64Like } from "./types.js";

/** Java's `long[]`, in one flat buffer. `get` and `set` check their index as Java does. */
export class Int64Array implements Iterable<Int64> {
  declare readonly length: int;
  /** Element `i` has its low word at `2 * i` and its high word at `2 * i + 1`. */
  declare readonly words: Int32Array;

  /** An array of zeros. */
  constructor(length: int) {
    this.words = allocate(Int32Array, checkLength(length) * 2);
    this.length = length;
  }

  /** Converts each element as `Int64.from` does. */
  static from(values: Iterable<bigint | string | number | Int64Like>): Int64Array {
    const elements = [...values];
    const array = new Int64Array(elements.length);
    elements.forEach((value, index) => array.set(index, Int64.from(value)));
    return array;
  }

  static of(...values: (bigint | string | number | Int64Like)[]): Int64Array {
    return Int64Array.from(values);
  }

  get(index: int): Int64 {
    const at = checkIndex(index, this.length) * 2;
    return new Int64(this.words[at], this.words[at + 1]);
  }

  set(index: int, value: Int64Like): void {
    const at = checkIndex(index, this.length) * 2;
    this.words[at] = value.low;
    this.words[at + 1] = value.high;
  }

  /** A copy: Java's `clone()`, under the name that typed arrays use. */
  slice(): Int64Array {
    const copy = new Int64Array(this.length);
    copy.words.set(this.words);
    return copy;
  }

  *[Symbol.iterator](): Iterator<Int64> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  toJSON(): Int64[] {
    return [...this];
  }
}
