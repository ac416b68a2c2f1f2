import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IntSummaryStatistics } from "../IntSummaryStatistics.js";
import { OptionalDouble } from "../OptionalDouble.js";
import { OptionalInt } from "../OptionalInt.js";
import { DoubleStream } from "./DoubleStream.js";
import { LongStream } from "./LongStream.js";
import { collect, NumberPipeline } from "./numberPipeline.js";
import { takeBoth } from "./pipeline.js";
import { converted, drain, indexed, type Source } from "./source.js";

/** Takes one array, or the elements themselves. */
export function of(...values: [Int32Array | readonly int[] | null] | int[]): IntStream {
  const array = (typeof values[0] === "object" ? requireNonNull(values[0]) : values) as ArrayLike<int>;
  return new IntStream(indexed(array.length, (index) => array[index]));
}

export function empty(): IntStream {
  return of();
}

export function concat(a: IntStream | null, b: IntStream | null): IntStream {
  return new IntStream(takeBoth(a, b));
}

export function range(startInclusive: int, endExclusive: int): IntStream {
  return rangeClosed(startInclusive, endExclusive - 1);
}

export function rangeClosed(startInclusive: int, endInclusive: int): IntStream {
  const size = Math.max(endInclusive - startInclusive + 1, 0);
  return new IntStream({ ...indexed(size, (index) => (startInclusive + index) | 0), ascending: true });
}

function toArray(source: Source<int>): Int32Array {
  return collect(source, Int32Array, 1, (array, at, element) => (array[at] = element));
}

/** A lazy, single-use stream of `int`s. For what Java does with lambdas, iterate over it with `for...of`. */
export class IntStream extends NumberPipeline<int> {
  static readonly of = of;
  static readonly empty = empty;
  static readonly concat = concat;
  static readonly range = range;
  static readonly rangeClosed = rangeClosed;

  protected override sort(source: Source<int>): Source<int> {
    return of(toArray(source).sort()).take();
  }

  toArray(): Int32Array {
    return toArray(this.take());
  }

  /** Wraps on overflow. The sum in `summaryStatistics()` is a `long`. */
  sum(): int {
    let sum = 0;
    drain(this.take(), (element) => (sum = (sum + element) | 0));
    return sum;
  }

  min(): OptionalInt {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalInt.empty() : OptionalInt.of(summary.getMin());
  }

  max(): OptionalInt {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalInt.empty() : OptionalInt.of(summary.getMax());
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
  }

  summaryStatistics(): IntSummaryStatistics {
    const summary = new IntSummaryStatistics();
    drain(this.take(), (element) => summary.accept(element));
    return summary;
  }

  findFirst(): OptionalInt {
    const element = this.take().open()();
    return element === undefined ? OptionalInt.empty() : OptionalInt.of(element);
  }

  /** The first element, as on every sequential stream. */
  findAny(): OptionalInt {
    return this.findFirst();
  }

  asLongStream(): LongStream {
    return new LongStream(converted(this.take(), Int64.fromInt));
  }

  asDoubleStream(): DoubleStream {
    return new DoubleStream(this.take());
  }
}
