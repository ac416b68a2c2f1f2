import { INT_MAX, INT_MIN } from "../../primitives/int.js";
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { addHigh } from "../../primitives/words.js";
import { Summary } from "./summary.js";

/** The count, minimum, maximum, average and `long` sum of some `int`s. */
export class IntSummaryStatistics extends Summary<int, Int64> {
  static readonly className: string = "java.util.IntSummaryStatistics";
  static readonly interfaces: readonly string[] = ["java.util.function.IntConsumer"];

  declare private sumLow: int;
  declare private sumHigh: int;

  /** Of no values, or of some that were summed up elsewhere. */
  constructor();
  constructor(count: Int64Like | number | bigint, min: int, max: int, sum: Int64Like | number | bigint);
  constructor(
    count: Int64Like | number | bigint = 0,
    min: int = 0,
    max: int = 0,
    sum: Int64Like | number | bigint = 0,
  ) {
    super(count, min > max);
    const empty = this.getCount().isZero();
    const total = Int64.from(empty ? 0 : sum);
    this.min = empty ? INT_MAX : min;
    this.max = empty ? INT_MIN : max;
    this.sumLow = total.low;
    this.sumHigh = total.high;
  }

  private include(min: int, max: int, sumLow: int, sumHigh: int): void {
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    this.sumHigh = addHigh(this.sumLow, this.sumHigh, sumLow, sumHigh);
    this.sumLow = (this.sumLow + sumLow) | 0;
  }

  /** Takes in one value. */
  accept(value: int): void {
    this.accepted++;
    this.include(value, value, value, value >> 31);
  }

  /** Takes in all that `other` has. */
  combine(other: IntSummaryStatistics | null): void {
    other = requireNonNull(other);
    this.addCount(other);
    this.include(other.min, other.max, other.sumLow, other.sumHigh);
  }

  /** Wraps on overflow. */
  getSum(): Int64 {
    return new Int64(this.sumLow, this.sumHigh);
  }

  /** The five figures. */
  override toString(): string {
    return this.describe(IntSummaryStatistics, "IntSummaryStatistics", String);
  }
}
