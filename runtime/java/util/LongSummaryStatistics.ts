import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { Summary } from "./summary.js";

/** The count, minimum, maximum, average and wrapping sum of some `long`s. */
export class LongSummaryStatistics extends Summary<Int64, Int64> {
  static readonly className: string = "java.util.LongSummaryStatistics";
  static readonly interfaces: readonly string[] = ["java.util.function.LongConsumer", "java.util.function.IntConsumer"];

  declare private sum: Int64;

  /** Of no values, or of some that were summed up elsewhere. */
  constructor();
  constructor(
    count: Int64Like | number | bigint,
    min: Int64Like | number | bigint,
    max: Int64Like | number | bigint,
    sum: Int64Like | number | bigint,
  );
  constructor(
    count: Int64Like | number | bigint = 0,
    min: Int64Like | number | bigint = 0,
    max: Int64Like | number | bigint = 0,
    sum: Int64Like | number | bigint = 0,
  ) {
    super(count, Int64.from(min).greaterThan(Int64.from(max)));
    const empty = this.getCount().isZero();
    this.min = empty ? Int64.MAX_VALUE : Int64.from(min);
    this.max = empty ? Int64.MIN_VALUE : Int64.from(max);
    this.sum = empty ? Int64.ZERO : Int64.from(sum);
  }

  private include(min: Int64, max: Int64, sum: Int64): void {
    if (min.lessThan(this.min)) this.min = min;
    if (max.greaterThan(this.max)) this.max = max;
    this.sum = this.sum.add(sum);
  }

  /** Java's `accept(int)`. A `long` is welcome here too. */
  accept(value: int | Int64Like | bigint): void {
    this.acceptLong(Int64.from(value));
  }

  /** Takes in one value. */
  acceptLong(value: Int64Like | number | bigint): void {
    const element = Int64.from(value);
    this.accepted++;
    this.include(element, element, element);
  }

  /** Takes in all that `other` has. */
  combine(other: LongSummaryStatistics | null): void {
    other = requireNonNull(other);
    this.addCount(other);
    this.include(other.min, other.max, other.sum);
  }

  /** Wraps on overflow. */
  getSum(): Int64 {
    return this.sum;
  }

  /** The five figures. */
  override toString(): string {
    return this.describe(LongSummaryStatistics, "LongSummaryStatistics", String);
  }
}
