import { requireNonNull } from "../../primitives/nulls.js";
import type { double, Int64Like } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { sixPlaces, Summary } from "./summary.js";

/** The count, minimum, maximum, average and compensated sum of some `double`s. One NaN makes the last four NaN. */
export class DoubleSummaryStatistics extends Summary<double, double> {
  static readonly className: string = "java.util.DoubleSummaryStatistics";
  static readonly interfaces: readonly string[] = ["java.util.function.DoubleConsumer"];

  // Kahan's summation: `total` overshoots the true sum by about `excess`.
  declare private total: double;
  declare private excess: double;
  /** The uncompensated sum. It alone stays infinite after an infinity, which turns `excess` into NaN. */
  declare private plainTotal: double;

  /** Of no values, or of some that were summed up elsewhere. */
  constructor();
  constructor(count: Int64Like | number | bigint, min: double, max: double, sum: double);
  constructor(count: Int64Like | number | bigint = 0, min: double = 0, max: double = 0, sum: double = 0) {
    super(count, min > max);
    const empty = this.getCount().isZero();
    if (!empty && [min, max].some((value) => Number.isNaN(value) !== Number.isNaN(sum))) {
      throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
    }
    this.min = empty ? Infinity : min;
    this.max = empty ? -Infinity : max;
    this.total = this.plainTotal = empty ? 0 : sum;
    this.excess = 0;
  }

  private addCompensated(value: double): void {
    const before = this.total;
    const corrected = value - this.excess;
    this.total += corrected;
    this.excess = this.total - before - corrected;
  }

  private include(min: double, max: double, total: double, plainTotal: double): void {
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    this.plainTotal += plainTotal;
    this.addCompensated(total);
  }

  /** Takes in one value. */
  accept(value: double): void {
    this.accepted++;
    this.include(value, value, value, value);
  }

  /** Takes in all that `other` has. */
  combine(other: DoubleSummaryStatistics | null): void {
    other = requireNonNull(other);
    this.addCount(other);
    this.include(other.min, other.max, other.total, other.plainTotal);
    this.addCompensated(-other.excess);
  }

  /** Compensated, so it often differs from what a loop with `+` gives. */
  getSum(): double {
    const sum = this.total - this.excess;
    return Number.isNaN(sum) && Math.abs(this.plainTotal) === Infinity ? this.plainTotal : sum;
  }

  /** The five figures. */
  override toString(): string {
    return this.describe(DoubleSummaryStatistics, "DoubleSummaryStatistics", sixPlaces);
  }
}
