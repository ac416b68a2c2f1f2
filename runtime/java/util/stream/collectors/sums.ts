// The collectors that add up numbers. All go through the summary statistics, so a sum of doubles is compensated.
import { Int64 } from "../../../../primitives/Int64.js";
import type { double, int } from "../../../../primitives/types.js";
import { type Double, valueOf as boxDouble } from "../../../lang/Double.js";
import { type Integer, valueOf as boxInt } from "../../../lang/Integer.js";
import { type Long, valueOf as boxLong } from "../../../lang/Long.js";
import { DoubleSummaryStatistics } from "../../DoubleSummaryStatistics.js";
import { IntSummaryStatistics } from "../../IntSummaryStatistics.js";
import { LongSummaryStatistics } from "../../LongSummaryStatistics.js";
import type { LongValue } from "../../random/streamRequests.js";
import { DOUBLES, INTS, LONGS } from "../kinds.js";
import type { Callable } from "../pipeline.js";
import { collectingAndThen } from "./adapters.js";
import { type Collects, late, recipe } from "./recipes.js";

type ToInt<T> = Callable<"applyAsInt", (element: T) => int>;
type ToLong<T> = Callable<"applyAsLong", (element: T) => LongValue>;
type ToDouble<T> = Callable<"applyAsDouble", (element: T) => double>;

function merged<S extends { combine(other: S): void }>(a: S, b: S): S {
  a.combine(b);
  return a;
}

/** The number of elements. */
export function counting<T>(): Collects<T, Long> {
  return summingLong(() => Int64.ONE);
}

/** The statistics of the `int`s that `mapper` makes of the elements. */
export function summarizingInt<T>(mapper: ToInt<T>): Collects<T, IntSummaryStatistics> {
  const map = late(mapper, INTS.method);
  return recipe<T, IntSummaryStatistics>({
    make: () => new IntSummaryStatistics(),
    add: (summary, element) => summary.accept(INTS.cast(map(element))),
    combine: merged,
  });
}

/** Their sum, which wraps on overflow. */
export function summingInt<T>(mapper: ToInt<T>): Collects<T, Integer> {
  return collectingAndThen(summarizingInt(mapper), (summary) => boxInt(summary.getSum().low));
}

/** Their average; of none, 0. */
export function averagingInt<T>(mapper: ToInt<T>): Collects<T, Double> {
  return collectingAndThen(summarizingInt(mapper), (summary) => boxDouble(summary.getAverage()));
}

/** The statistics of the `long`s that `mapper` makes of the elements. */
export function summarizingLong<T>(mapper: ToLong<T>): Collects<T, LongSummaryStatistics> {
  const map = late(mapper, LONGS.method);
  return recipe<T, LongSummaryStatistics>({
    make: () => new LongSummaryStatistics(),
    add: (summary, element) => summary.acceptLong(LONGS.cast(map(element))),
    combine: merged,
  });
}

/** Their sum, which wraps on overflow. */
export function summingLong<T>(mapper: ToLong<T>): Collects<T, Long> {
  return collectingAndThen(summarizingLong(mapper), (summary) => boxLong(summary.getSum()));
}

/** Their average; of none, 0. */
export function averagingLong<T>(mapper: ToLong<T>): Collects<T, Double> {
  return collectingAndThen(summarizingLong(mapper), (summary) => boxDouble(summary.getAverage()));
}

/** The statistics of the `double`s that `mapper` makes of the elements. */
export function summarizingDouble<T>(mapper: ToDouble<T>): Collects<T, DoubleSummaryStatistics> {
  const map = late(mapper, DOUBLES.method);
  return recipe<T, DoubleSummaryStatistics>({
    make: () => new DoubleSummaryStatistics(),
    add: (summary, element) => summary.accept(DOUBLES.cast(map(element))),
    combine: merged,
  });
}

/** Their sum, which is compensated. */
export function summingDouble<T>(mapper: ToDouble<T>): Collects<T, Double> {
  return collectingAndThen(summarizingDouble(mapper), (summary) => boxDouble(summary.getSum()));
}

/** Their average; of none, 0. */
export function averagingDouble<T>(mapper: ToDouble<T>): Collects<T, Double> {
  return collectingAndThen(summarizingDouble(mapper), (summary) => boxDouble(summary.getAverage()));
}
