import { allocate, checkIndex, checkLength } from "./arrays.js";
import { Int64 } from "./Int64.js";
import type { int, Int64Like } from "./types.js";

/** Java's `long[]`, in one flat buffer. `get` and `set` check their index as Java does. */
export class Int64Array implements Iterable<Int64> {
  /** The number of elements, which never changes. */
  declare readonly length: int;
  /** Element `i` has its low word at `2 * i` and its high word at `2 * i + 1`. */
  declare readonly words: Int32Array;

  /** An array of zeros. */
  constructor(length: int) {
    this.words = allocate(Int32Array, checkLength(length) * 2);
    this.length = length;
  }

  /** Converts each element as `Int64.from` does. It is also the way back from JSON and from `structuredClone`. */
  static from(values: Iterable<bigint | string | number | Int64Like> | Pick<Int64Array, "words">): Int64Array {
    if (typeof values !== "object" || values === null || !(Symbol.iterator in values)) return fromClone(values);
    const elements = [...values];
    const array = new Int64Array(elements.length);
    elements.forEach((value, index) => array.set(index, Int64.from(value)));
    return array;
  }

  /** Converts each argument as `Int64.from` does. */
  static of(...values: (bigint | string | number | Int64Like)[]): Int64Array {
    return Int64Array.from(values);
  }

  /** `array[index]` */
  get(index: int): Int64 {
    const at = checkIndex(index, this.length) * 2;
    return new Int64(this.words[at], this.words[at + 1]);
  }

  /** `array[index] = value` */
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

  /** The elements in order, for `for...of` and spreading. */
  *[Symbol.iterator](): Iterator<Int64> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  /** An array of strings. */
  toJSON(): Int64[] {
    return [...this];
  }

  /** Always throws. JavaScript would let `array[i]` pass, and a loop that tries it starts here. */
  get 0(): unknown {
    return refuseIndex();
  }

  set 0(_: never) {
    refuseIndex();
  }
}

function refuseIndex(): never {
  throw new TypeError("An Int64Array has no []: use get() and set()");
}

function fromClone(clone: Pick<Int64Array, "words">): Int64Array {
  if (!ArrayBuffer.isView(clone?.words))
    throw new TypeError("Int64Array.from takes an iterable, or an Int64Array's clone");
  const array = new Int64Array(clone.words.length >> 1);
  array.words.set(clone.words);
  return array;
}
