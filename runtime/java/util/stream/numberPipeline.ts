import { asFunction } from "../../lang/objectMethods.js";
import { asApply, type NoFunction } from "../function/lambda.js";
import type { OptionalValue } from "../optionalValue.js";
import { collected, type Collecting } from "./holders.js";
import { type Callable, firstOf, folded, Pipeline, reduced } from "./pipeline.js";
import type { Source } from "./source.js";
import { flattened, type Holder, type Inner, mapped, orOutOfMemory, sortedIn, withoutRepeats } from "./stages.js";

/** What tells the three primitive streams apart. */
export interface NumberKind<T, A, Name extends string> {
  /** The method of the functions that return this type. */
  readonly method: Name;
  /** What a function of JavaScript's returned, as this type. */
  cast(result: unknown): T;
  holder(source: Source<T>): Collecting<T, A>;
  /** Sorts the array, and says how to read it. */
  sort(array: A): ReturnType<Holder<T>["sort"]>;
}

/** A function that returns `kind`'s type, whatever it was given as. */
export function returning<T, Args extends unknown[], Name extends string>(
  kind: NumberKind<T, unknown, Name>,
  given: Callable<Name, (...args: Args) => unknown>,
): (...args: Args) => T {
  const apply = asFunction<Name, (...args: Args) => unknown>(given, kind.method);
  return (...args) => kind.cast(apply(...args));
}

export type Mapper<T, R> = ((element: T) => R) | NoFunction<{ apply(element: T): R }>;

/**
 * What the three primitive streams share: `T` is an element, `In` what is taken for one, `A` an array, `O` an optional,
 * and `Name` the method of an operator.
 */
export abstract class NumberPipeline<T, In, A, O extends OptionalValue<T>, Name extends string> extends Pipeline<T> {
  protected abstract kind(): NumberKind<T, A, Name>;

  protected abstract optional(found: [T] | []): O;

  /** Replaces each element by what the function makes of it. */
  map(mapper: Callable<Name, (element: T) => In>): this {
    return this.over(this.convert(this.kind(), mapper));
  }

  protected convert<U, N extends string>(
    kind: NumberKind<U, unknown, N>,
    mapper: Callable<N, (element: T) => unknown>,
  ): Source<U> {
    const apply = asFunction<N, (element: T) => unknown>(mapper, kind.method);
    return mapped(this.take(), (element) => kind.cast(apply(element)));
  }

  /** Replaces each element by those of a stream, which is then closed. Null stands for an empty one. */
  flatMap(mapper: Mapper<T, Inner<T> | null>): this {
    const apply = asApply<[T], Inner<T> | null>(mapper);
    return this.over(flattened(this.take(), apply));
  }

  /** Keeps the first of equal elements. As for Java's `Double`, NaN equals NaN, and `-0.0` differs from `0.0`. */
  distinct(): this {
    const source = this.take();
    const seen = new Set<unknown>();
    const isNew = (element: T): boolean => {
      const known = seen.size;
      // A set takes -0 for 0, and would compare `long`s by identity.
      const key = typeof element === "object" ? `${element}` : Object.is(element, -0) || element;
      return orOutOfMemory(() => seen.add(key).size > known);
    };
    // Java goes through boxes here, and then no longer knows the order.
    const traits = { sized: false, sorted: false, distinct: false, blind: source.blind };
    return this.over(source.distinct ? { ...source, ...traits } : withoutRepeats(source, isNew, traits));
  }

  /** Ascending, with `-0.0` before `0.0` and NaN last. */
  sorted(): this {
    const source = this.take();
    const kind = this.kind();
    const holder = (): Holder<T> => {
      const { add, finish } = kind.holder(source);
      return { add, sort: () => kind.sort(finish()) };
    };
    return this.over(source.sorted ? source : sortedIn(source, holder, true));
  }

  /** All the elements. */
  toArray(): A {
    return collected(this.finish(), this.kind().holder);
  }

  /** Combines the elements from the left, starting with `identity` if there is one. */
  reduce(op: Callable<Name, (a: T, b: T) => In>): O;
  reduce(identity: In, op: Callable<Name, (a: T, b: T) => In>): T;
  reduce(first: unknown, second?: unknown): O | T {
    const kind = this.kind();
    const combine = returning(kind, (second === undefined ? first : second) as (a: T, b: T) => In);
    if (second === undefined) return this.optional(reduced(this.finish(), combine));
    return folded(this.finish(), kind.cast(first), combine);
  }

  /** Adds every element to what `supplier` makes, and returns that. A sequential stream never calls `combiner`. */
  collect<R>(
    supplier: Callable<"get", () => R>,
    accumulator: Callable<"accept", (container: R, element: T) => void>,
    combiner: Callable<"accept", (container: R, other: R) => void>,
  ): R {
    return this.collectInto(supplier, accumulator, combiner);
  }

  /** The first element, and no more are computed. */
  findFirst(): O {
    return this.optional(firstOf(this.finish()));
  }

  /** The first element, as on every sequential stream. */
  findAny(): O {
    return this.findFirst();
  }
}
