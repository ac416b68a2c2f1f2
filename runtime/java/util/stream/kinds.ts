import { Int64 } from "../../../primitives/Int64.js";
import { Int64Array } from "../../../primitives/Int64Array.js";
import type { double, int, Int64Like } from "../../../primitives/types.js";
import { sortLongs } from "../arrays/longSort.js";
import { numberHolder } from "./holders.js";
import type { NumberKind } from "./numberPipeline.js";

function store(array: Int32Array | Float64Array, at: number, element: number): void {
  array[at] = element;
}

function sortNumbers(array: Int32Array | Float64Array): [number, (index: number) => number] {
  return [array.sort().length, (index) => array[index]];
}

function checkNumber(result: unknown): number {
  if (typeof result === "number") return result;
  throw new TypeError(`A function of this stream must return a number, not ${typeof result}`);
}

/** A result is cut to 32 bits, so that `(x) => x * x` overflows, and `(x) => x / 2` truncates, as in Java. */
export const INTS: NumberKind<int, Int32Array, "applyAsInt"> = {
  method: "applyAsInt",
  cast: (result) => checkNumber(result) | 0,
  holder: (source) => numberHolder(source, Int32Array, 1, store),
  sort: sortNumbers,
};

export const DOUBLES: NumberKind<double, Float64Array, "applyAsDouble"> = {
  method: "applyAsDouble",
  cast: checkNumber,
  holder: (source) => numberHolder(source, Float64Array, 1, store),
  sort: sortNumbers,
};

export const LONGS: NumberKind<Int64, Int64Array, "applyAsLong"> = {
  method: "applyAsLong",
  cast: (result) => Int64.from(result as Int64Like),
  holder(source) {
    const { add, finish } = numberHolder(source, Int32Array, 2, (array, at, { low, high }) => {
      array[at] = low;
      array[at + 1] = high;
    });
    return {
      add,
      finish() {
        const words = finish();
        const array = new Int64Array(words.length / 2);
        array.words.set(words);
        return array;
      },
    };
  },
  sort(array) {
    sortLongs(array, 0, array.length);
    return [array.length, (index) => array.get(index)];
  },
};
