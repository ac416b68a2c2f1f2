// `stream()` of a collection and of an `Optional`. As methods, they would put the streams in every bundle that has those.
import { Optional } from "../java/util/Optional.js";
import { from, ofNullable, type Stream } from "../java/util/stream/Stream.js";
import type { JavaIterator } from "../java/util/Iterator.js";
import type { BaseStream } from "../java/util/stream/BaseStream.js";
import { DoubleStream, iterator as ofDoubles } from "../java/util/stream/DoubleStream.js";
import { IntStream, iterator as ofInts } from "../java/util/stream/IntStream.js";
import { LongStream, iterator as ofLongs } from "../java/util/stream/LongStream.js";
import { requireNonNull } from "../primitives/nulls.js";

/** What `super.stream()` does. */
export function inheritedStream<T>(source: Iterable<T> | Optional<T>): Stream<T> {
  return source instanceof Optional ? ofNullable<T>(source.orElse(null)) : from(source);
}

/** Calls the method of a class that overrides it. */
export function stream<T>(source: Iterable<T> | Optional<T> | null): Stream<T> {
  const given = requireNonNull(source) as Iterable<T> & { stream?(): Stream<T> };
  return given.stream?.() ?? inheritedStream(given);
}

/** `BaseStream.iterator()`, which only a stream of objects has as a method. */
export function iterator<T>(source: BaseStream<T> | null): JavaIterator<unknown> {
  const given: unknown = requireNonNull(source);
  if (given instanceof IntStream) return ofInts(given);
  if (given instanceof LongStream) return ofLongs(given);
  return given instanceof DoubleStream ? ofDoubles(given) : (given as Stream<T>).iterator();
}
