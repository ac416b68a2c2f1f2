// `stream()` of an `Optional`. As a method, it would put the streams in every bundle that has that.
import type { Optional } from "../java/util/Optional.js";
import { ofNullable, type Stream } from "../java/util/stream/Stream.js";
import type { JavaIterator } from "../java/util/Iterator.js";
import type { BaseStream } from "../java/util/stream/BaseStream.js";
import { DoubleStream, iterator as ofDoubles } from "../java/util/stream/DoubleStream.js";
import { IntStream, iterator as ofInts } from "../java/util/stream/IntStream.js";
import { LongStream, iterator as ofLongs } from "../java/util/stream/LongStream.js";
import { requireNonNull } from "../primitives/nulls.js";

export function stream<T>(source: Optional<T> | null): Stream<T> {
  return ofNullable(requireNonNull(source).orElse(null));
}

/** `BaseStream.iterator()`, which only a stream of objects has as a method. */
export function iterator<T>(source: BaseStream<T> | null): JavaIterator<unknown> {
  const given: unknown = requireNonNull(source);
  if (given instanceof IntStream) return ofInts(given);
  if (given instanceof LongStream) return ofLongs(given);
  return given instanceof DoubleStream ? ofDoubles(given) : (given as Stream<T>).iterator();
}
