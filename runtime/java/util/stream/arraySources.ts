// Streams over a range of an array, which the caller has checked. As in Java, they read the array when they are
// traversed, and not when they are made.
import type { Int64Array } from "../../../primitives/Int64Array.js";
import type { int } from "../../../primitives/types.js";
import { DoubleStream } from "./DoubleStream.js";
import { IntStream } from "./IntStream.js";
import { LongStream } from "./LongStream.js";
import { indexed, walked } from "./source.js";
import { Stream } from "./Stream.js";

export function intStreamOver(array: Int32Array, from: int, to: int): IntStream {
  return new IntStream(indexed(to - from, (index) => array[from + index]));
}

export function longStreamOver(array: Int64Array, from: int, to: int): LongStream {
  return new LongStream(indexed(to - from, (index) => array.get(from + index)));
}

export function doubleStreamOver(array: Float64Array, from: int, to: int): DoubleStream {
  return new DoubleStream(indexed(to - from, (index) => array[from + index]));
}

export function streamOver<T>(array: readonly T[], from: int, to: int): Stream<T> {
  return new Stream(indexed(to - from, (index) => array[from + index]));
}

/** The set bits of a `BitSet`. */
export function intStreamOfBits(bits: Iterable<int> & { cardinality(): int }): IntStream {
  const size = (): bigint => BigInt(bits.cardinality() >>> 0);
  return new IntStream(walked(() => bits, { size, sized: true, sorted: true, distinct: true }));
}
