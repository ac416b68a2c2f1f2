import { requireNonNull } from "../../../primitives/nulls.js";
import type { double } from "../../../primitives/types.js";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.js";
import { OptionalDouble } from "../OptionalDouble.js";
import { collect, NumberPipeline } from "./numberPipeline.js";
import { takeBoth } from "./pipeline.js";
import { drain, indexed, type Source } from "./source.js";

/** Takes one array, or the elements themselves. */
export function of(...values: [Float64Array | readonly double[] | null] | double[]): DoubleStream {
  const array = (typeof values[0] === "object" ? requireNonNull(values[0]) : values) as ArrayLike<double>;
  return new DoubleStream(indexed(array.length, (index) => array[index]));
}

export function empty(): DoubleStream {
  return of();
}

export function concat(a: DoubleStream | null, b: DoubleStream | null): DoubleStream {
  return new DoubleStream(takeBoth(a, b));
}

function toArray(source: Source<double>): Float64Array {
  return collect(source, Float64Array, 1, (array, at, element) => (array[at] = element));
}

/** A lazy, single-use stream of `double`s. For what Java does with lambdas, iterate over it with `for...of`. */
export class DoubleStream extends NumberPipeline<double> {
  static readonly of = of;
  static readonly empty = empty;
  static readonly concat = concat;

  protected override sort(source: Source<double>): Source<double> {
    return of(toArray(source).sort()).take();
  }

  toArray(): Float64Array {
    return toArray(this.take());
  }

  /** A compensated sum, which often differs from what a loop with `+` gives. */
  sum(): double {
    return this.summaryStatistics().getSum();
  }

  min(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalDouble.empty() : OptionalDouble.of(summary.getMin());
  }

  max(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalDouble.empty() : OptionalDouble.of(summary.getMax());
  }

  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return summary.getCount().isZero() ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
  }

  summaryStatistics(): DoubleSummaryStatistics {
    const summary = new DoubleSummaryStatistics();
    drain(this.take(), (element) => summary.accept(element));
    return summary;
  }

  findFirst(): OptionalDouble {
    const element = this.take().open()();
    return element === undefined ? OptionalDouble.empty() : OptionalDouble.of(element);
  }

  /** The first element, as on every sequential stream. */
  findAny(): OptionalDouble {
    return this.findFirst();
  }
}
