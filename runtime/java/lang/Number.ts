import type { Int64 } from "../../primitives/Int64.js";
import type { byte, double, float, int, short } from "../../primitives/types.js";

/** The superclass of the numeric boxes, `BigInteger` and `BigDecimal`. Each conversion acts like Java's cast. */
export abstract class JavaNumber {
  static readonly className: string = "java.lang.Number";

  /** The value as an `int`, which may round it or drop its high bits. */
  abstract intValue(): int;

  /** The value as a `long`, which may round it or drop its high bits. */
  abstract longValue(): Int64;

  /** The nearest `float`. */
  abstract floatValue(): float;

  /** The nearest `double`. */
  abstract doubleValue(): double;

  /** The low 8 bits of `intValue()`. */
  byteValue(): byte {
    return (this.intValue() << 24) >> 24;
  }

  /** The low 16 bits of `intValue()`. */
  shortValue(): short {
    return (this.intValue() << 16) >> 16;
  }
}

export { JavaNumber as Number };
