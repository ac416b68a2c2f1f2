import { Int64 } from "../../primitives/Int64.js";
import type { double, Int64Like } from "../../primitives/types.js";
import { formatDouble } from "../../text/format/doubles.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";

/** `%f`, without `String.format`, which would bring every other conversion into a bundle that has `Random`. */
export function sixPlaces(x: double): string {
  const specifier = { prefix: "", index: 0, argument: 0, flags: 0, width: 0, precision: 6, isDate: false };
  return formatDouble({ ...specifier, conversion: "f" }, x);
}

/** What the three summary statistics share: the count, the constructor's checks and the text. */
export abstract class Summary<Element, Sum> {
  // The count is kept in two parts, so that accepting a value allocates nothing.
  declare private inherited: Int64;
  declare protected accepted: number;
  declare protected min: Element;
  declare protected max: Element;

  /** `inverted` says that the caller's minimum exceeds its maximum, which matters only if something was counted. */
  constructor(count: Int64Like | number | bigint, inverted: boolean) {
    this.inherited = Int64.from(count);
    this.accepted = 0;
    if (this.inherited.isNegative()) throw new IllegalArgumentException("Negative count value");
    if (inverted && !this.inherited.isZero()) throw new IllegalArgumentException("Minimum greater than maximum");
  }

  abstract getSum(): Sum;

  /** How many values it has taken in. */
  getCount(): Int64 {
    return this.inherited.add(Int64.fromDouble(this.accepted));
  }

  /** Of no values, the greatest value of the type. */
  getMin(): Element {
    return this.min;
  }

  /** Of no values, the least value of the type. */
  getMax(): Element {
    return this.max;
  }

  /** Of no values, 0. */
  getAverage(): double {
    const count = this.getCount().toDouble();
    const sum = this.getSum() as Int64 | double;
    return count > 0 ? (typeof sum === "number" ? sum : sum.toDouble()) / count : 0;
  }

  protected addCount(other: Summary<Element, Sum>): void {
    this.inherited = this.inherited.add(other.getCount());
  }

  /** Java prints the name of the class, which for `type` itself must survive a minifier. */
  protected describe(type: unknown, name: string, print: (value: Element | Sum) => string): string {
    return (
      `${this.constructor === type ? name : this.constructor.name}{count=${this.getCount()}, ` +
      `sum=${print(this.getSum())}, min=${print(this.min)}, average=${sixPlaces(this.getAverage())}, ` +
      `max=${print(this.max)}}`
    );
  }
}
