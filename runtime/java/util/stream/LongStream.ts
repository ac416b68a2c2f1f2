import { Int64 } from "../../../primitives/Int64.js";
import { Int64Array } from "../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { double, int, Int64Like } from "../../../primitives/types.js";
import { type Long, valueOf as box } from "../../lang/Long.js";
import { asFunction } from "../../lang/objectMethods.js";
import { asApply } from "../function/lambda.js";
import { LongSummaryStatistics } from "../LongSummaryStatistics.js";
import { type OptionalDouble, optionalDouble } from "../OptionalDouble.js";
import { type OptionalLong, optionalLong } from "../OptionalLong.js";
import { PrimitiveIteratorOfLong } from "../PrimitiveIteratorOfLong.js";
import { joined } from "./BaseStream.js";
import { Building } from "./building.js";
import { IntStream } from "./IntStream.js";
import { DoubleStream } from "./DoubleStream.js";
import { LongStreamBuilder } from "./LongStreamBuilder.js";
import { DOUBLES, INTS, LONGS } from "./kinds.js";
import { Lookahead } from "./lookahead.js";
import { type Mapper, NumberPipeline, returning } from "./numberPipeline.js";
import type { Callable, Test } from "./pipeline.js";
import { concatenated, ENDLESS, generated, indexed, iterated, total } from "./source.js";
import { mapped } from "./stages.js";
import { Stream } from "./Stream.js";

type LongValue = Int64Like | number | bigint;
type Operator = Callable<"applyAsLong", (element: Int64) => LongValue>;

/** Takes one array, or the elements themselves. */
export function of(...values: [Int64Array | null] | LongValue[]): LongStream {
  const first = values[0];
  const array =
    first === null || first instanceof Int64Array ? requireNonNull(first) : Int64Array.from(values as Int64Like[]);
  return new LongStream(indexed(array.length, (index) => array.get(index)));
}

/** A stream without elements. */
export function empty(): LongStream {
  return of();
}

/** The elements of `a`, and then those of `b`. */
export function concat(a: LongStream | null, b: LongStream | null): LongStream {
  return joined(a, b, (first, second) => new LongStream(concatenated(first, second)));
}

function rangeOf(start: LongValue, end: LongValue, extra: bigint): LongStream {
  const first = Int64.from(start);
  const size = Int64.from(end).toBigInt() - first.toBigInt() + extra;
  // Java joins two halves for a range whose size no `long` holds.
  const fits = size <= ENDLESS;
  const traits = { sized: fits, sorted: fits, distinct: fits, blind: true };
  return new LongStream(indexed(size > 0 ? size : 0, (index) => first.add(Int64.fromDouble(index)), traits));
}

/** Counts up, and leaves the end out. */
export function range(startInclusive: LongValue, endExclusive: LongValue): LongStream {
  return rangeOf(startInclusive, endExclusive, 0n);
}

/** Counts up, to the end. */
export function rangeClosed(startInclusive: LongValue, endInclusive: LongValue): LongStream {
  return rangeOf(startInclusive, endInclusive, 1n);
}

/** The endless results of `supplier`. */
export function generate(supplier: Callable<"getAsLong", () => LongValue>): LongStream {
  const get = asFunction(supplier, "getAsLong");
  return new LongStream(generated(() => LONGS.cast(get())));
}

/** `seed`, `next(seed)` and so on: for ever, or while `hasNext` holds, as in a `for` loop. */
export function iterate(seed: LongValue, next: Operator): LongStream;
export function iterate(seed: LongValue, hasNext: Test<Int64>, next: Operator): LongStream;
export function iterate(seed: LongValue, second: Operator | Test<Int64>, third?: Operator): LongStream {
  const next = returning(LONGS, third === undefined ? (second as Operator) : third);
  const hasNext = third === undefined ? undefined : asFunction(second as Test<Int64>, "test");
  return new LongStream(iterated(LONGS.cast(seed), next, hasNext));
}

/** Collects elements one by one for a stream. */
export function builder(): LongStreamBuilder {
  return new Builder();
}

class Builder extends LongStreamBuilder {
  static override readonly className: string = "java.util.stream.Streams$LongStreamBuilderImpl";

  private readonly elements: Building<Int64> = new Building();

  accept(value: LongValue): void {
    this.elements.add(LONGS.cast(value));
  }

  build(): LongStream {
    return new LongStream(this.elements.build());
  }
}

// These three are Java's methods. As methods here, they would bring `Stream` and the boxes into every bundle with `Random`.

/** Replaces each element by the object that the function makes of it. */
export function mapToObj<R>(stream: LongStream | null, mapper: Mapper<Int64, R>): Stream<R> {
  const numbers = requireNonNull(stream);
  const apply = asApply<[Int64], R>(mapper);
  return new Stream(mapped(numbers["take"](), apply), numbers);
}

/** The same values, boxed. */
export function boxed(stream: LongStream | null): Stream<Long> {
  const numbers = requireNonNull(stream);
  return new Stream(
    mapped(numbers["take"](), (element) => box(element), { blind: false }),
    numbers,
  );
}

/** Java's iterator, which uses the stream up. */
export function iterator(stream: LongStream | null): PrimitiveIteratorOfLong {
  const steps = new Lookahead(requireNonNull(stream)["take"]());
  return Object.assign(Object.create(PrimitiveIteratorOfLong.prototype), {
    hasNext: () => steps.hasNext(),
    nextLong: () => steps.next(),
    drainStream: steps.drain.bind(steps),
  });
}

/** A lazy, single-use stream of `long`s. `for...of` can walk it. */
export class LongStream extends NumberPipeline<Int64, LongValue, Int64Array, OptionalLong, "applyAsLong"> {
  static override readonly className: string = "java.util.stream.LongStream";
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

  protected kind(): typeof LONGS {
    return LONGS;
  }

  protected optional([value]: [Int64] | []): OptionalLong {
    return optionalLong(value);
  }

  /** Replaces each element by the `int` that the function makes of it. */
  mapToInt(mapper: Callable<"applyAsInt", (element: Int64) => int>): IntStream {
    return new IntStream(this.convert(INTS, mapper), this);
  }

  /** Replaces each element by the `double` that the function makes of it. */
  mapToDouble(mapper: Callable<"applyAsDouble", (element: Int64) => double>): DoubleStream {
    return new DoubleStream(this.convert(DOUBLES, mapper), this);
  }

  /** The nearest `double`s, of which neighbours may be equal. */
  asDoubleStream(): DoubleStream {
    return new DoubleStream(
      mapped(this.take(), (element) => element.toDouble(), { distinct: false }),
      this,
    );
  }

  /** Wraps on overflow. */
  sum(): Int64 {
    return this.summaryStatistics().getSum();
  }

  /** The least element. */
  min(): OptionalLong {
    const summary = this.summaryStatistics();
    return optionalLong(summary.getCount().isZero() ? undefined : summary.getMin());
  }

  /** The greatest element. */
  max(): OptionalLong {
    const summary = this.summaryStatistics();
    return optionalLong(summary.getCount().isZero() ? undefined : summary.getMax());
  }

  /** The sum of `summaryStatistics()`, divided by the count. */
  average(): OptionalDouble {
    const summary = this.summaryStatistics();
    return optionalDouble(summary.getCount().isZero() ? undefined : summary.getAverage());
  }

  /** The count, sum, least and greatest, from one traversal. */
  summaryStatistics(): LongSummaryStatistics {
    const summary = new LongSummaryStatistics();
    total(this.finish(), (element) => summary.acceptLong(element));
    return summary;
  }
}
