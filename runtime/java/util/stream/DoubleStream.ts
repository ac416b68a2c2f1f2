import { requireNonNull } from "../../../primitives/nulls.js";
import type { double, int } from "../../../primitives/types.js";
import { type Double, valueOf as box } from "../../lang/Double.js";
import { asFunction } from "../../lang/objectMethods.js";
import { asApply } from "../function/lambda.js";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.js";
import { type OptionalDouble, optionalDouble } from "../OptionalDouble.js";
import { PrimitiveIteratorOfDouble } from "../PrimitiveIteratorOfDouble.js";
import type { LongValue } from "../random/streamRequests.js";
import { joined } from "./BaseStream.js";
import { Building } from "./building.js";
import { IntStream } from "./IntStream.js";
import { LongStream } from "./LongStream.js";
import { DoubleStreamBuilder } from "./DoubleStreamBuilder.js";
import { DOUBLES, INTS, LONGS } from "./kinds.js";
import { Lookahead } from "./lookahead.js";
import { type Mapper, NumberPipeline, returning } from "./numberPipeline.js";
import type { Callable, Test } from "./pipeline.js";
import { concatenated, generated, indexed, iterated, total } from "./source.js";
import { mapped } from "./stages.js";
import { Stream } from "./Stream.js";

type Operator = Callable<"applyAsDouble", (element: double) => double>;

/** Takes one array, or the elements themselves. */
export function of(...values: [Float64Array | readonly double[] | null] | double[]): DoubleStream {
  const array = (typeof values[0] === "object" ? requireNonNull(values[0]) : values) as ArrayLike<double>;
  return new DoubleStream(indexed(array.length, (index) => array[index]));
}

/** A stream without elements. */
export function empty(): DoubleStream {
  return of();
}

/** The elements of `a`, and then those of `b`. */
export function concat(a: DoubleStream | null, b: DoubleStream | null): DoubleStream {
  return joined(a, b, (first, second) => new DoubleStream(concatenated(first, second)));
}

/** The endless results of `supplier`. */
export function generate(supplier: Callable<"getAsDouble", () => double>): DoubleStream {
  const get = asFunction(supplier, "getAsDouble");
  return new DoubleStream(generated(() => DOUBLES.cast(get())));
}

/** `seed`, `next(seed)` and so on: for ever, or while `hasNext` holds, as in a `for` loop. */
export function iterate(seed: double, next: Operator): DoubleStream;
export function iterate(seed: double, hasNext: Test<double>, next: Operator): DoubleStream;
export function iterate(seed: double, second: Operator | Test<double>, third?: Operator): DoubleStream {
  const next = returning(DOUBLES, third === undefined ? (second as Operator) : third);
  const hasNext = third === undefined ? undefined : asFunction(second as Test<double>, "test");
  return new DoubleStream(iterated(DOUBLES.cast(seed), next, hasNext));
}

/** Collects elements one by one for a stream. */
export function builder(): DoubleStreamBuilder {
  return new Builder();
}

class Builder extends DoubleStreamBuilder {
  static override readonly className: string = "java.util.stream.Streams$DoubleStreamBuilderImpl";

  private readonly elements: Building<double> = new Building();

  accept(value: double): void {
    this.elements.add(DOUBLES.cast(value));
  }

  build(): DoubleStream {
    return new DoubleStream(this.elements.build());
  }
}

// These three are Java's methods. As methods here, they would bring `Stream` and the boxes into every bundle with `Random`.

/** Replaces each element by the object that the function makes of it. */
export function mapToObj<R>(stream: DoubleStream | null, mapper: Mapper<double, R>): Stream<R> {
  const numbers = requireNonNull(stream);
  const apply = asApply<[double], R>(mapper);
  return new Stream(mapped(numbers["take"](), apply), numbers);
}

/** The same values, boxed. */
export function boxed(stream: DoubleStream | null): Stream<Double> {
  const numbers = requireNonNull(stream);
  return new Stream(
    mapped(numbers["take"](), (element) => box(element), { blind: false }),
    numbers,
  );
}

/** Java's iterator, which uses the stream up. */
export function iterator(stream: DoubleStream | null): PrimitiveIteratorOfDouble {
  const steps = new Lookahead(requireNonNull(stream)["take"]());
  return Object.assign(Object.create(PrimitiveIteratorOfDouble.prototype), {
    hasNext: () => steps.hasNext(),
    nextDouble: () => steps.next(),
    drainStream: steps.drain.bind(steps),
  });
}

/** A lazy, single-use stream of `double`s. `for...of` can walk it. */
export class DoubleStream extends NumberPipeline<double, double, Float64Array, OptionalDouble, "applyAsDouble"> {
  static override readonly className: string = "java.util.stream.DoubleStream";
  static readonly of = of;
  static readonly empty = empty;
  static readonly concat = concat;
  static readonly generate = generate;
  static readonly iterate = iterate;
  static readonly builder = builder;
  static readonly mapToObj = mapToObj;
  static readonly boxed = boxed;
  static readonly iterator = iterator;

  protected kind(): typeof DOUBLES {
    return DOUBLES;
  }

  protected optional([value]: [double] | []): OptionalDouble {
    return optionalDouble(value);
  }

  /** Replaces each element by the `int` that the function makes of it. */
  mapToInt(mapper: Callable<"applyAsInt", (element: double) => int>): IntStream {
    return new IntStream(this.convert(INTS, mapper), this);
  }

  /** Replaces each element by the `long` that the function makes of it. */
  mapToLong(mapper: Callable<"applyAsLong", (element: double) => LongValue>): LongStream {
    return new LongStream(this.convert(LONGS, mapper), this);
  }

  /** A compensated sum, which often differs from what a loop with `+` gives. */
  sum(): double {
    return this.summaryStatistics().getSum();
  }

  /** The least element. One NaN makes it NaN. */
  min(): OptionalDouble {
    const summary = this.summaryStatistics();
    return optionalDouble(summary.getCount().isZero() ? undefined : summary.getMin());
  }

  /** The greatest element. One NaN makes it NaN. */
  max(): OptionalDouble {
    const summary = this.summaryStatistics();
    return optionalDouble(summary.getCount().isZero() ? undefined : summary.getMax());
  }

  /** The sum of `summaryStatistics()`, divided by the count. */
  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return optionalDouble(summary.getCount().isZero() ? undefined : summary.getAverage());
  }

  /** The count, sum, least and greatest, from one traversal. */
  summaryStatistics(): DoubleSummaryStatistics {
    const summary = new DoubleSummaryStatistics();
    total(this.finish(), (element) => summary.accept(element));
    return summary;
  }
}
