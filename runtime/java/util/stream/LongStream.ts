import { Int64 } from "../../../primitives/Int64.js";
import { Int64Array } from "../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { Int64Like } from "../../../primitives/types.js";
import { sortLongs } from "../arrays/longSort.js";
import { LongSummaryStatistics } from "../LongSummaryStatistics.js";
import { OptionalDouble } from "../OptionalDouble.js";
import { OptionalLong } from "../OptionalLong.js";
import { DoubleStream } from "./DoubleStream.js";
import { collect, NumberPipeline } from "./numberPipeline.js";
import { takeBoth } from "./pipeline.js";
import { converted, drain, ENDLESS, indexed, type Source } from "./source.js";

/** Takes one array, or the elements themselves. */
export function of(...values: [Int64Array | null] | (Int64Like | number | bigint)[]): LongStream {
  const first = values[0];
  const array =
    first === null || first instanceof Int64Array ? requireNonNull(first) : Int64Array.from(values as Int64Like[]);
  return new LongStream(indexed(array.length, (index) => array.get(index)));
}

export function empty(): LongStream {
  return of();
}

export function concat(a: LongStream | null, b: LongStream | null): LongStream {
  return new LongStream(takeBoth(a, b));
}

function rangeOf(start: Int64Like | number | bigint, end: Int64Like | number | bigint, extra: bigint): LongStream {
  const first = Int64.from(start);
  const size = Int64.from(end).toBigInt() - first.toBigInt() + extra;
  const source = indexed(size > 0 ? size : 0, (index) => first.add(Int64.fromDouble(index)));
  return new LongStream({ ...source, sized: size <= ENDLESS, ascending: true });
}

export function range(
  startInclusive: Int64Like | number | bigint,
  endExclusive: Int64Like | number | bigint,
): LongStream {
  return rangeOf(startInclusive, endExclusive, 0n);
}

export function rangeClosed(
  startInclusive: Int64Like | number | bigint,
  endInclusive: Int64Like | number | bigint,
): LongStream {
  return rangeOf(startInclusive, endInclusive, 1n);
}

function toArray(source: Source<Int64>): Int64Array {
  const words = collect(source, Int32Array, 2, (array, at, element) => {
    array[at] = element.low;
    array[at + 1] = element.high;
  });
  const array = new Int64Array(words.length / 2);
  array.words.set(words);
  return array;
}

/** A lazy, single-use stream of `long`s. For what Java does with lambdas, iterate over it with `for...of`. */
export class LongStream extends NumberPipeline<Int64> {
  static readonly of = of;
  static readonly empty = empty;
  static readonly concat = concat;
  static readonly range = range;
  static readonly rangeClosed = rangeClosed;

  protected override sort(source: Source<Int64>): Source<Int64> {
    const array = toArray(source);
    sortLongs(array, 0, array.length);
    return of(array).take();
  }

  toArray(): Int64Array {
    return toArray(this.take());
  }

  /** Wraps on overflow. */
  sum(): Int64 {
    return this.summaryStatistics().getSum();
  }

  min(): OptionalLong {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalLong.empty() : OptionalLong.of(summary.getMin());
  }

  max(): OptionalLong {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalLong.empty() : OptionalLong.of(summary.getMax());
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
  }

  summaryStatistics(): LongSummaryStatistics {
    const summary = new LongSummaryStatistics();
    drain(this.take(), (element) => summary.acceptLong(element));
    return summary;
  }

  findFirst(): OptionalLong {
    const element = this.take().open()();
    return element === undefined ? OptionalLong.empty() : OptionalLong.of(element);
  }

  /** The first element, as on every sequential stream. */
  findAny(): OptionalLong {
    return this.findFirst();
  }

  asDoubleStream(): DoubleStream {
    // Neighbouring values may round to one double.
    return new DoubleStream({ ...converted(this.take(), (element) => element.toDouble()), ascending: false });
  }
}
