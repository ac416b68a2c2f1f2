// Streams over a range of an array, which the caller has checked. As in Java, they read the array when they are
// traversed, and not when they are made.
import type { Int64Array } from "../../../primitives/Int64Array.js";
import type { int } from "../../../primitives/types.js";
import { DoubleStream } from "./DoubleStream.js";
import { IntStream } from "./IntStream.js";
import { LongStream } from "./LongStream.js";
import { indexed } from "./source.js";

export function intStreamOver(array: Int32Array, from: int, to: int): IntStream {
  return new IntStream(indexed(to - from, (index) => array[from + index]));
}

export function longStreamOver(array: Int64Array, from: int, to: int): LongStream {
  return new LongStream(indexed(to - from, (index) => array.get(from + index)));
}

export function doubleStreamOver(array: Float64Array, from: int, to: int): DoubleStream {
  return new DoubleStream(indexed(to - from, (index) => array[from + index]));
}

export function intStreamOfBits(bits: Iterable<int>): IntStream {
  return IntStream.of([...bits]);
}
