import { requireNonNull } from "../../../primitives/nulls.js";
import type { double, int } from "../../../primitives/types.js";
import { asFunction } from "../../lang/objectMethods.js";
import { sortObjects } from "../arrays/objectSort.js";
import { type ComparatorLike, toCompare } from "../arrays/ordering.js";
import { iterate as walk, spreadOrArray } from "../collections/elements.js";
import { Consumer } from "../function/Consumer.js";
import { DoubleConsumer } from "../function/DoubleConsumer.js";
import { IntConsumer } from "../function/IntConsumer.js";
import { asApply, lambda, type Loose, type NoFunction } from "../function/lambda.js";
import { LongConsumer } from "../function/LongConsumer.js";
import { JavaIterator } from "../Iterator.js";
import type { List } from "../List.js";
import { immutableList } from "../lists/immutableList.js";
import { empty as noValue, of as someValue, type Optional } from "../Optional.js";
import type { LongValue } from "../random/streamRequests.js";
import { joined } from "./BaseStream.js";
import { Building } from "./building.js";
import { sourceOf } from "./collectionSources.js";
import type { Collector } from "./Collector.js";
import { DoubleStream } from "./DoubleStream.js";
import { collected, objectHolder } from "./holders.js";
import { IntStream } from "./IntStream.js";
import { DOUBLES, INTS, LONGS } from "./kinds.js";
import { LongStream } from "./LongStream.js";
import { Lookahead } from "./lookahead.js";
import { type Mapper, type NumberKind, returning } from "./numberPipeline.js";
import { collectInArray, distinctObjects } from "./objects.js";
import { type Action, type Callable, firstOf, folded, Pipeline, reduced, type Test } from "./pipeline.js";
import { concatenated, generated, indexed, iterated, type Source } from "./source.js";
import { expanded, flattened, type Holder, type Inner, mapped, sortedIn } from "./stages.js";
import { StreamBuilder } from "./StreamBuilder.js";

type Combiner<A, B, R> = Loose<[a: A, b: B], R> | NoFunction<{ apply(a: A, b: B): R }>;
type Expander<T, C> = Callable<"accept", (element: T, consumer: C) => void>;

/** Takes one array, which it reads only when it is traversed, or the elements themselves. */
export function of<T>(values: readonly T[] | null): Stream<T>;
export function of<T>(...values: T[]): Stream<T>;
export function of(...values: unknown[]): Stream<unknown> {
  const array = spreadOrArray(values);
  return new Stream(indexed(array.length, (index) => array[index]));
}

/** One element, or none for null. */
export function ofNullable<T>(value: T | null): Stream<T> {
  return of<T>(value === null ? [] : [value]);
}

/** A stream without elements. */
export function empty<T>(): Stream<T> {
  return of<T>([]);
}

/** Java's `collection.stream()`. Any iterable of JavaScript's will do too. */
export function from<T>(elements: Iterable<T> | null): Stream<T> {
  return new Stream(sourceOf(requireNonNull(elements)));
}

/** The elements of `a`, and then those of `b`. */
export function concat<T>(a: Stream<T> | null, b: Stream<T> | null): Stream<T> {
  return joined(a, b, (first, second) => new Stream(concatenated(first, second)));
}

/** The endless results of `supplier`. */
export function generate<T>(supplier: Callable<"get", () => T>): Stream<T> {
  return new Stream(generated(asFunction<"get", () => T>(supplier, "get")));
}

/** `seed`, `next(seed)` and so on: for ever, or while `hasNext` holds, as in a `for` loop. */
export function iterate<T>(seed: T, next: Mapper<T, T>): Stream<T>;
export function iterate<T>(seed: T, hasNext: Test<T>, next: Mapper<T, T>): Stream<T>;
export function iterate<T>(seed: T, second: unknown, third?: unknown): Stream<T> {
  const next = asApply((third === undefined ? second : third) as (element: T) => T);
  return new Stream(iterated(seed, next, third === undefined ? undefined : asFunction(second as Test<T>, "test")));
}

/** Collects elements one by one for a stream. */
export function builder<T>(): StreamBuilder<T> {
  const elements = new Building<T>();
  return Object.assign(Object.create(StreamBuilder.prototype), {
    accept: (value: T) => elements.add(value),
    build: () => new Stream(elements.build()),
  });
}

/** As in Java, a result that is null is a `NullPointerException`. */
function optional<T>(found: [T] | []): Optional<T> {
  return found.length === 0 ? noValue() : someValue(found[0]);
}

/** A lazy, single-use stream of objects. `for...of` can walk it. */
export class Stream<T> extends Pipeline<T> {
  static override readonly className: string = "java.util.stream.Stream";
  static readonly of = of;
  static readonly ofNullable = ofNullable;
  static readonly empty = empty;
  static readonly from = from;
  static readonly concat = concat;
  static readonly generate = generate;
  static readonly iterate = iterate;
  static readonly builder = builder;

  /** Replaces each element by what the function makes of it. */
  map<R>(mapper: Mapper<T, R>): Stream<R> {
    const apply = asApply<[T], R>(mapper);
    return new Stream(mapped(this.take(), apply), this);
  }

  private convert<U, N extends string>(
    kind: NumberKind<U, unknown, N>,
    mapper: Callable<N, (element: T) => unknown>,
  ): Source<U> {
    const apply = returning(kind, mapper);
    return mapped(this.take(), apply);
  }

  /** Replaces each element by an `int`. */
  mapToInt(mapper: Callable<"applyAsInt", (element: T) => int>): IntStream {
    return new IntStream(this.convert(INTS, mapper), this);
  }

  /** Replaces each element by a `long`. */
  mapToLong(mapper: Callable<"applyAsLong", (element: T) => LongValue>): LongStream {
    return new LongStream(this.convert(LONGS, mapper), this);
  }

  /** Replaces each element by a `double`. */
  mapToDouble(mapper: Callable<"applyAsDouble", (element: T) => double>): DoubleStream {
    return new DoubleStream(this.convert(DOUBLES, mapper), this);
  }

  private flatten<R>(mapper: Mapper<T, Inner<R> | null>): Source<R> {
    const apply = asApply<[T], Inner<R> | null>(mapper);
    return flattened(this.take(), apply);
  }

  /** Replaces each element by those of a stream, which is then closed. Null stands for an empty one. */
  flatMap<R>(mapper: Mapper<T, Stream<R> | null>): Stream<R> {
    return new Stream(this.flatten<R>(mapper), this);
  }

  /** `flatMap` to `int`s. */
  flatMapToInt(mapper: Mapper<T, IntStream | null>): IntStream {
    return new IntStream(this.flatten(mapper), this);
  }

  /** `flatMap` to `long`s. */
  flatMapToLong(mapper: Mapper<T, LongStream | null>): LongStream {
    return new LongStream(this.flatten(mapper), this);
  }

  /** `flatMap` to `double`s. */
  flatMapToDouble(mapper: Mapper<T, DoubleStream | null>): DoubleStream {
    return new DoubleStream(this.flatten(mapper), this);
  }

  private expand<R, C>(mapper: Expander<T, C>, face: { prototype: object }, cast: (value: unknown) => R): Source<R> {
    const expand = asFunction(mapper, "accept");
    return expanded<T, R>(this.take(), (element, accept) =>
      expand(
        element,
        lambda<C>(face, "accept", (value: unknown) => accept(cast(value))),
      ),
    );
  }

  /** Replaces each element by all that the function gives to a `Consumer`. */
  mapMulti<R>(mapper: Expander<T, Consumer<R>>): Stream<R> {
    return new Stream(
      this.expand(mapper, Consumer, (value) => value as R),
      this,
    );
  }

  /** `mapMulti` to `int`s. */
  mapMultiToInt(mapper: Expander<T, IntConsumer>): IntStream {
    return new IntStream(this.expand(mapper, IntConsumer, INTS.cast), this);
  }

  /** `mapMulti` to `long`s. */
  mapMultiToLong(mapper: Expander<T, LongConsumer>): LongStream {
    return new LongStream(this.expand(mapper, LongConsumer, LONGS.cast), this);
  }

  /** `mapMulti` to `double`s. */
  mapMultiToDouble(mapper: Expander<T, DoubleConsumer>): DoubleStream {
    return new DoubleStream(this.expand(mapper, DoubleConsumer, DOUBLES.cast), this);
  }

  /** Keeps the first of the elements that `equals` takes for one. */
  distinct(): this {
    return this.over(distinctObjects(this.take()));
  }

  /** In the comparator's order, or else in the natural one. Elements that tie keep theirs. */
  sorted(comparator?: ComparatorLike<T> | null): this {
    const source = this.take();
    const isNatural = comparator === undefined;
    const compare = toCompare(isNatural ? null : requireNonNull(comparator));
    const holder = (): Holder<T> => {
      const { add, finish } = objectHolder(source);
      const elements = finish();
      return {
        add,
        sort: () => (sortObjects(elements, 0, elements.length, compare), [elements.length, (index) => elements[index]]),
      };
    };
    return this.over(isNatural && source.sorted ? source : sortedIn(source, holder, isNatural));
  }

  /** All the elements, in a new array or in one that `generator` makes for their number. */
  toArray(): T[];
  toArray<A>(generator: Mapper<int, A[]>): A[];
  toArray(generator?: Mapper<int, unknown[]>): unknown[] {
    const source = this.finish();
    return generator === undefined
      ? collected(source, objectHolder)
      : collectInArray(source, asApply<[int], unknown[]>(generator));
  }

  /** All the elements, in a list that cannot be changed. It may hold null. */
  toList(): List<T> {
    return immutableList(this.toArray(), true);
  }

  /** Combines the elements from the left, starting with `identity` if there is one. `combiner` is never called. */
  reduce(accumulator: Combiner<T, T, T>): Optional<T>;
  reduce(identity: T, accumulator: Combiner<T, T, T>): T;
  reduce<R>(identity: R, accumulator: Combiner<R, T, R>, combiner: Combiner<R, R, R>): R;
  reduce(first: unknown, second?: unknown, third?: unknown): unknown {
    const combine = asApply((second === undefined ? first : second) as (a: T, b: T) => T);
    if (third === null) requireNonNull(third);
    return second === undefined
      ? optional(reduced(this.finish(), combine))
      : folded(this.finish(), first as T, combine);
  }

  /** What a collector makes of the elements; or what `supplier` makes, once `accumulator` has added them to it. */
  collect<R, A>(collector: Collector<T, A, R> | null): R;
  collect<R>(
    supplier: Callable<"get", () => R>,
    accumulator: Callable<"accept", (container: R, element: T) => void>,
    combiner: Callable<"accept", (container: R, other: R) => void>,
  ): R;
  collect(first: unknown, accumulator?: unknown, combiner?: unknown): unknown {
    if (accumulator !== undefined) return this.collectInto(first as never, accumulator as never, combiner as never);
    const collector = requireNonNull(first as Collector<T, unknown, unknown> | null);
    const [supplier, add] = [collector.supplier(), collector.accumulator(), collector.combiner()];
    const container = this.collectInto(supplier, add, () => {});
    const isFinished = [...walk(collector.characteristics())].some((each) => each.name() === "IDENTITY_FINISH");
    return isFinished ? container : asApply<[unknown], unknown>(collector.finisher())(container);
  }

  /** The least element; of several, the first. */
  min(comparator: ComparatorLike<T> | null): Optional<T> {
    const compare = toCompare(requireNonNull(comparator));
    return this.reduce((a, b) => (compare(a, b) <= 0 ? a : b));
  }

  /** The greatest element; of several, the first. */
  max(comparator: ComparatorLike<T> | null): Optional<T> {
    const compare = toCompare(requireNonNull(comparator));
    return this.reduce((a, b) => (compare(a, b) >= 0 ? a : b));
  }

  /** The first element, and no more are computed. */
  findFirst(): Optional<T> {
    return optional(firstOf(this.finish()));
  }

  /** The first element, as on every sequential stream. */
  findAny(): Optional<T> {
    return this.findFirst();
  }

  /** Java's iterator, which uses the stream up. */
  iterator(): JavaIterator<T> {
    const steps = new Lookahead(this.take());
    return Object.assign(Object.create(JavaIterator.prototype), {
      hasNext: () => steps.hasNext(),
      next: () => steps.next(),
      forEachRemaining: (action: Action<T>) => steps.drain(asFunction(action, "accept")),
    });
  }
}
