import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { double, int } from "../../../primitives/types.js";
import { type Integer, valueOf as box } from "../../lang/Integer.js";
import { asFunction } from "../../lang/objectMethods.js";
import { asApply } from "../function/lambda.js";
import { IntSummaryStatistics } from "../IntSummaryStatistics.js";
import { type OptionalDouble, optionalDouble } from "../OptionalDouble.js";
import { type OptionalInt, optionalInt } from "../OptionalInt.js";
import { PrimitiveIteratorOfInt } from "../PrimitiveIteratorOfInt.js";
import type { LongValue } from "../random/streamRequests.js";
import { joined } from "./BaseStream.js";
import { Building } from "./building.js";
import { LongStream } from "./LongStream.js";
import { DoubleStream } from "./DoubleStream.js";
import { IntStreamBuilder } from "./IntStreamBuilder.js";
import { DOUBLES, INTS, LONGS } from "./kinds.js";
import { Lookahead } from "./lookahead.js";
import { type Mapper, NumberPipeline, returning } from "./numberPipeline.js";
import type { Callable, Test } from "./pipeline.js";
import { concatenated, generated, indexed, iterated, total } from "./source.js";
import { mapped } from "./stages.js";
import { Stream } from "./Stream.js";

type Operator = Callable<"applyAsInt", (element: int) => int>;

/** Takes one array, or the elements themselves. */
export function of(...values: [Int32Array | readonly int[] | null] | int[]): IntStream {
  const array = (typeof values[0] === "object" ? requireNonNull(values[0]) : values) as ArrayLike<int>;
  return new IntStream(indexed(array.length, (index) => array[index]));
}

/** A stream without elements. */
export function empty(): IntStream {
  return of();
}

/** The elements of `a`, and then those of `b`. */
export function concat(a: IntStream | null, b: IntStream | null): IntStream {
  return joined(a, b, (first, second) => new IntStream(concatenated(first, second)));
}

/** Counts up, and leaves the end out. */
export function range(startInclusive: int, endExclusive: int): IntStream {
  return rangeClosed(startInclusive, endExclusive - 1);
}

/** Counts up, to the end. */
export function rangeClosed(startInclusive: int, endInclusive: int): IntStream {
  const size = Math.max(endInclusive - startInclusive + 1, 0);
  return new IntStream(
    indexed(size, (index) => (startInclusive + index) | 0, { sorted: true, distinct: true, blind: true }),
  );
}

/** The endless results of `supplier`. */
export function generate(supplier: Callable<"getAsInt", () => int>): IntStream {
  const get = asFunction(supplier, "getAsInt");
  return new IntStream(generated(() => INTS.cast(get())));
}

/** `seed`, `next(seed)` and so on: for ever, or while `hasNext` holds, as in a `for` loop. */
export function iterate(seed: int, next: Operator): IntStream;
export function iterate(seed: int, hasNext: Test<int>, next: Operator): IntStream;
export function iterate(seed: int, second: Operator | Test<int>, third?: Operator): IntStream {
  const next = returning(INTS, third === undefined ? (second as Operator) : third);
  const hasNext = third === undefined ? undefined : asFunction(second as Test<int>, "test");
  return new IntStream(iterated(INTS.cast(seed), next, hasNext));
}

/** Collects elements one by one for a stream. */
export function builder(): IntStreamBuilder {
  return new Builder();
}

class Builder extends IntStreamBuilder {
  static override readonly className: string = "java.util.stream.Streams$IntStreamBuilderImpl";

  private readonly elements: Building<int> = new Building();

  accept(value: int): void {
    this.elements.add(INTS.cast(value));
  }

  build(): IntStream {
    return new IntStream(this.elements.build());
  }
}

// These three are Java's methods. As methods here, they would bring `Stream` and the boxes into every bundle with `Random`.

/** Replaces each element by the object that the function makes of it. */
export function mapToObj<R>(stream: IntStream | null, mapper: Mapper<int, R>): Stream<R> {
  const numbers = requireNonNull(stream);
  const apply = asApply<[int], R>(mapper);
  return new Stream(mapped(numbers["take"](), apply), numbers);
}

/** The same values, boxed. */
export function boxed(stream: IntStream | null): Stream<Integer> {
  const numbers = requireNonNull(stream);
  return new Stream(
    mapped(numbers["take"](), (element) => box(element), { blind: false }),
    numbers,
  );
}

/** Java's iterator, which uses the stream up. */
export function iterator(stream: IntStream | null): PrimitiveIteratorOfInt {
  const steps = new Lookahead(requireNonNull(stream)["take"]());
  return Object.assign(Object.create(PrimitiveIteratorOfInt.prototype), {
    hasNext: () => steps.hasNext(),
    nextInt: () => steps.next(),
    drainStream: steps.drain.bind(steps),
  });
}

/** A lazy, single-use stream of `int`s. `for...of` can walk it. */
export class IntStream extends NumberPipeline<int, int, Int32Array, OptionalInt, "applyAsInt"> {
  static override readonly className: string = "java.util.stream.IntStream";
  static readonly of = of;
  static readonly empty = empty;
  static readonly concat = concat;
  static readonly range = range;
  static readonly rangeClosed = rangeClosed;
  static readonly generate = generate;
  static readonly iterate = iterate;
  static readonly builder = builder;
  static readonly mapToObj = mapToObj;
  static readonly boxed = boxed;
  static readonly iterator = iterator;

  protected kind(): typeof INTS {
    return INTS;
  }

  protected optional([value]: [int] | []): OptionalInt {
    return optionalInt(value);
  }

  /** Replaces each element by the `long` that the function makes of it. */
  mapToLong(mapper: Callable<"applyAsLong", (element: int) => LongValue>): LongStream {
    return new LongStream(this.convert(LONGS, mapper), this);
  }

  /** Replaces each element by the `double` that the function makes of it. */
  mapToDouble(mapper: Callable<"applyAsDouble", (element: int) => double>): DoubleStream {
    return new DoubleStream(this.convert(DOUBLES, mapper), this);
  }

  /** The same values as `long`s. */
  asLongStream(): LongStream {
    return new LongStream(
      mapped(this.take(), (element) => Int64.fromInt(element), {}),
      this,
    );
  }

  /** The same values as `double`s. */
  asDoubleStream(): DoubleStream {
    return new DoubleStream(this.take(), this);
  }

  /** Wraps on overflow. The sum in `summaryStatistics()` is a `long`. */
  sum(): int {
    let sum = 0;
    total(this.finish(), (element) => (sum = (sum + element) | 0));
    return sum;
  }

  /** The least element. */
  min(): OptionalInt {
    const summary = this.summaryStatistics();
    return optionalInt(summary.getCount().isZero() ? undefined : summary.getMin());
  }

  /** The greatest element. */
  max(): OptionalInt {
    const summary = this.summaryStatistics();
    return optionalInt(summary.getCount().isZero() ? undefined : summary.getMax());
  }

  /** The sum of `summaryStatistics()`, divided by the count. */
  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return optionalDouble(summary.getCount().isZero() ? undefined : summary.getAverage());
  }

  /** The count, sum, least and greatest, from one traversal. */
  summaryStatistics(): IntSummaryStatistics {
    const summary = new IntSummaryStatistics();
    total(this.finish(), (element) => summary.accept(element));
    return summary;
  }
}
