import type { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import { inspectAs } from "../../primitives/inspect.js";
import type { byte, double, float, int, Int64Like, short } from "../../primitives/types.js";
import { refuseComparison } from "../lang/boxes.js";
import { JavaNumber } from "../lang/Number.js";
import { type BigInteger, valueOf as integerOf } from "./BigInteger.js";
import { construct, modeOf, modeOfContext, precisionOf, roundTo, type Source } from "./decimal/arguments.js";
import { add, addRounded, compare, multiply, negate, subtract } from "./decimal/arithmetic.js";
import { exactInteger, fromPrintedDouble, lowIntegerPart, toDouble, toFloat } from "./decimal/convert.js";
import { divideToInteger, divideToPrecision, divideToScale, remainderOf } from "./decimal/division.js";
import { parseDecimal } from "./decimal/parse.js";
import { powRounded, sqrtRounded } from "./decimal/powers.js";
import { rememberedText, toPlainText, toText } from "./decimal/print.js";
import { DOWN, UNNECESSARY } from "./decimal/rounding.js";
import { checkScale, stripZeros, unscaledAt } from "./decimal/scale.js";
import { type Decimal, digitCount, narrow, signOf, type Unscaled, widen } from "./decimal/unscaled.js";
import { hashCode } from "./integer/bytes.js";
import { fromLong, type LongValue, toInt, toLong } from "./integer/convert.js";
import { MathContext } from "./MathContext.js";
import { provideBigDecimal } from "./provided.js";
import type { RoundingMode } from "./RoundingMode.js";

/** As the constructor's first argument, it says that the two fields follow. */
const FIELDS: object = {};

/** The old form of `RoundingMode.UP`. */
export const ROUND_UP: int = 0;
/** The old form of `RoundingMode.DOWN`. */
export const ROUND_DOWN: int = 1;
/** The old form of `RoundingMode.CEILING`. */
export const ROUND_CEILING: int = 2;
/** The old form of `RoundingMode.FLOOR`. */
export const ROUND_FLOOR: int = 3;
/** The old form of `RoundingMode.HALF_UP`. */
export const ROUND_HALF_UP: int = 4;
/** The old form of `RoundingMode.HALF_DOWN`. */
export const ROUND_HALF_DOWN: int = 5;
/** The old form of `RoundingMode.HALF_EVEN`. */
export const ROUND_HALF_EVEN: int = 6;
/** The old form of `RoundingMode.UNNECESSARY`. */
export const ROUND_UNNECESSARY: int = 7;

/**
 * An immutable decimal: an integer of any size, divided by ten to the power of its scale. Arithmetic is exact unless
 * it is given a `MathContext`. Work that needs more digits than a `BigInteger` holds throws `ArithmeticException`.
 */
export class BigDecimal extends JavaNumber {
  static override readonly className: string = "java.math.BigDecimal";

  /** 0, the object that `valueOf` and most operations give for it. */
  static readonly ZERO: BigDecimal = /* @__PURE__ */ provideBigDecimal(BigDecimal, /* @__PURE__ */ new BigDecimal(0));
  /** 1, the object that `valueOf` and most operations give for it. */
  static readonly ONE: BigDecimal = /* @__PURE__ */ new BigDecimal(1);
  /** 2, the object that `valueOf` and most operations give for it. */
  static readonly TWO: BigDecimal = /* @__PURE__ */ new BigDecimal(2);
  /** 10, the object that `valueOf` and most operations give for it. */
  static readonly TEN: BigDecimal = /* @__PURE__ */ new BigDecimal(10);

  static readonly ROUND_UP = ROUND_UP;
  static readonly ROUND_DOWN = ROUND_DOWN;
  static readonly ROUND_CEILING = ROUND_CEILING;
  static readonly ROUND_FLOOR = ROUND_FLOOR;
  static readonly ROUND_HALF_UP = ROUND_HALF_UP;
  static readonly ROUND_HALF_DOWN = ROUND_HALF_DOWN;
  static readonly ROUND_HALF_EVEN = ROUND_HALF_EVEN;
  static readonly ROUND_UNNECESSARY = ROUND_UNNECESSARY;

  static override readonly valueOf = valueOf;
  static readonly valueOfLong = valueOfLong;

  /** The way back from JSON and from `structuredClone`. It takes a `BigDecimal` too. */
  static from(value: string | object): BigDecimal {
    if (typeof value === "string") return new BigDecimal(value);
    const { unscaled, places } = (value ?? {}) as Decimal;
    if ((typeof unscaled !== "bigint" && !Number.isSafeInteger(unscaled)) || !Object.is(places, Number(places) | 0)) {
      throw new TypeError("BigDecimal.from takes a string, or a BigDecimal or its clone; for a number, see valueOf");
    }
    return valueOf(BigInt(unscaled), places);
  }

  declare private readonly unscaled: Unscaled;
  declare private readonly places: int;

  /** A number gives every digit of its binary value: 0.1 has 55. For the digits that it prints, see `valueOf`. */
  constructor(value: string | Uint16Array | double | Int64Like | BigInteger | bigint, context?: MathContext);
  constructor(unscaled: BigInteger | bigint, scale: int, context?: MathContext);
  constructor(characters: Uint16Array, offset: int, length: int, context?: MathContext);
  constructor(first: Source, second?: int | MathContext, third?: int | MathContext, fourth?: MathContext) {
    super();
    if (first === FIELDS) {
      this.unscaled = second as Unscaled;
      this.places = third as int;
    } else {
      const isText = typeof first === "string" && second === undefined;
      const value = isText ? parseDecimal(first, first.length, 0, DOWN) : construct(first, second, third, fourth);
      this.unscaled = value.unscaled;
      this.places = value.places | 0;
    }
  }

  /** Without a context, it is exact and has the larger of the two scales. */
  add(other: BigDecimal, context?: MathContext): BigDecimal {
    if (context === undefined) return wrap(add(parts(this), parts(other)));
    return wrap(addRounded(parts(this), parts(other), precisionOf(context), modeOfContext(context)));
  }

  /** Without a context, it is exact and has the larger of the two scales. */
  subtract(other: BigDecimal, context?: MathContext): BigDecimal {
    if (context === undefined) return wrap(subtract(parts(this), parts(other)));
    return this.add(requireNonNull(other).negate(), context);
  }

  /** Without a context, it is exact and its scale is the sum of the two. */
  multiply(other: BigDecimal, context?: MathContext): BigDecimal {
    if (context === undefined) return wrap(multiply(parts(this), parts(other)));
    requireNonNull(context);
    return wrap(roundTo(multiply(parts(this), parts(other)), context));
  }

  /** With no context, or a precision of 0, a quotient that does not end throws `ArithmeticException`. */
  divide(divisor: BigDecimal, context?: MathContext): BigDecimal;
  /** Rounds to this value's scale. */
  divide(divisor: BigDecimal, rounding: RoundingMode | int): BigDecimal;
  divide(divisor: BigDecimal, scale: int, rounding: RoundingMode | int): BigDecimal;
  divide(divisor: BigDecimal, second?: MathContext | RoundingMode | int, third?: RoundingMode | int): BigDecimal {
    if (second === undefined || second instanceof MathContext) {
      return wrap(divideToPrecision(parts(this), parts(divisor), precisionOf(second), modeOfContext(second)));
    }
    const mode = modeOf(third === undefined ? second : third);
    return wrap(divideToScale(parts(this), parts(divisor), third === undefined ? this.places : (second as int), mode));
  }

  /** The quotient, truncated. It throws if that has more digits than the context's precision. */
  divideToIntegralValue(divisor: BigDecimal, context?: MathContext): BigDecimal {
    return wrap(divideToInteger(parts(this), parts(divisor), precisionOf(context)));
  }

  /** Takes this value's sign, and is never rounded. */
  remainder(divisor: BigDecimal, context?: MathContext): BigDecimal {
    return this.divideAndRemainder(divisor, context)[1];
  }

  /** The truncated quotient and the `remainder`. */
  divideAndRemainder(divisor: BigDecimal, context?: MathContext): [quotient: BigDecimal, remainder: BigDecimal] {
    const quotient = this.divideToIntegralValue(divisor, context);
    return [quotient, wrap(remainderOf(parts(this), parts(divisor), parts(quotient)))];
  }

  /** Rounded to the context. It throws for a negative value, and at a precision of 0 for a root that does not end. */
  sqrt(context: MathContext): BigDecimal {
    // Only a positive value looks at the context, which may otherwise be null.
    const used = this.signum() > 0 ? requireNonNull(context) : undefined;
    return wrap(sqrtRounded(parts(this), precisionOf(used), modeOfContext(used)));
  }

  /** A negative exponent needs a context with a precision. */
  pow(exponent: int, context?: MathContext): BigDecimal {
    const { unscaled, places } = powRounded(parts(this), exponent, precisionOf(context), modeOfContext(context));
    return (precisionOf(context) === 0 ? fresh : create)(unscaled, places);
  }

  /** The magnitude, rounded if there is a context. */
  abs(context?: MathContext): BigDecimal {
    return this.signum() < 0 ? this.negate(context) : this.plus(context);
  }

  /** The opposite value, rounded if there is a context. */
  negate(context?: MathContext): BigDecimal {
    return wrap(roundTo(negate(parts(this)), context));
  }

  /** This value, rounded if there is a context. */
  plus(context?: MathContext): BigDecimal {
    return context === undefined ? this : this.round(context);
  }

  /** Rounds to a number of significant digits. For digits after the point, see `setScale`. */
  round(context: MathContext): BigDecimal {
    const rounded = roundTo(parts(this), requireNonNull(context));
    return rounded === parts(this) ? this : fresh(rounded.unscaled, rounded.places);
  }

  /** -1, 0 or 1. */
  signum(): int {
    return signOf(this.unscaled);
  }

  /** The number of digits after the point. A negative scale stands for zeros before it. */
  scale(): int {
    return this.places;
  }

  /** The number of digits in the unscaled value. */
  precision(): int {
    return digitCount(this.unscaled);
  }

  /** The digits as an integer: 1999 for 19.99. */
  unscaledValue(): BigInteger {
    return integerOf(widen(this.unscaled));
  }

  /** Returns a new value. With no rounding mode, it throws `ArithmeticException` rather than lose a digit. */
  setScale(scale: int, rounding: RoundingMode | int = UNNECESSARY): BigDecimal {
    const mode = modeOf(rounding);
    return scale === this.places ? this : create(unscaledAt(parts(this), scale, mode), scale);
  }

  /** Unlike `scaleByPowerOfTen`, it never gives a negative scale. */
  movePointLeft(count: int): BigDecimal {
    return withPointAt(this, this.places + count);
  }

  /** Multiplies by 10^`count`, and never gives a negative scale. */
  movePointRight(count: int): BigDecimal {
    return withPointAt(this, this.places - count);
  }

  /** Multiplies by 10^`exponent` by changing the scale alone. */
  scaleByPowerOfTen(exponent: int): BigDecimal {
    return fresh(this.unscaled, checkScale(this.unscaled, this.places - exponent));
  }

  /** It strips zeros before the point too: 600 becomes 6E+2. */
  stripTrailingZeros(): BigDecimal {
    return this.unscaled === 0 ? ZERO : wrap(stripZeros(parts(this), -Infinity));
  }

  /** One unit in the last place. */
  ulp(): BigDecimal {
    return create(1, this.places);
  }

  /** -1, 0 or 1, by value alone: 2.0 and 2.00 compare as equal. */
  compareTo(other: BigDecimal): int {
    return other instanceof BigDecimal ? compare(parts(this), parts(other)) : refuseComparison(this, other);
  }

  /** By value and scale: 2.0 does not equal 2.00. */
  equals(other: unknown): boolean {
    return other instanceof BigDecimal && this.places === other.places && this.unscaled === other.unscaled;
  }

  /** The lesser by `compareTo`; this one if they tie. */
  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  /** The greater by `compareTo`; this one if they tie. */
  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  /** The JDK's hash code. 2.0 and 2.00 have different ones. */
  hashCode(): int {
    return (31 * hashCode(widen(this.unscaled)) + this.places) | 0;
  }

  /** With an exponent if the scale is negative or the value is below 10^-6. The constructor reads it back exactly. */
  override toString(): string {
    return rememberedText(parts(this));
  }

  /** Like `toString`, but any exponent is a multiple of three. */
  toEngineeringString(): string {
    return toText(parts(this), true);
  }

  /** Never with an exponent. */
  toPlainString(): string {
    return toPlainText(parts(this));
  }

  /** Truncates toward zero. */
  toBigInteger(): BigInteger {
    return this.setScale(0, DOWN).unscaledValue();
  }

  /** Throws `ArithmeticException` if there is a fraction. */
  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  /** The low 64 bits of the integer part. */
  longValue(): Int64 {
    return toLong(lowIntegerPart(parts(this)));
  }

  /** The low 32 bits of the integer part. */
  intValue(): int {
    return toInt(lowIntegerPart(parts(this)));
  }

  /** Throws `ArithmeticException` unless a `long` holds the value exactly. */
  longValueExact(): Int64 {
    return toLong(exactInteger(parts(this), 64));
  }

  /** Throws `ArithmeticException` unless an `int` holds the value exactly. */
  intValueExact(): int {
    return Number(exactInteger(parts(this), 32));
  }

  /** Throws `ArithmeticException` unless a `short` holds the value exactly. */
  shortValueExact(): short {
    return Number(exactInteger(parts(this), 16));
  }

  /** Throws `ArithmeticException` unless a `byte` holds the value exactly. */
  byteValueExact(): byte {
    return Number(exactInteger(parts(this), 8));
  }

  /** The nearest `float`, or an infinity. */
  floatValue(): float {
    return toFloat(parts(this));
  }

  /** The nearest `double`, or an infinity. */
  doubleValue(): double {
    return toDouble(parts(this));
  }

  /** A string, since a JSON number would be read back as a double. */
  toJSON(): string {
    return this.toString();
  }

  /** Always throws. It is what stops `a + b` and `a < b`. */
  override valueOf(): never {
    throw new TypeError("A BigDecimal has no JavaScript operators: use add(), compareTo() or toString()");
  }

  protected static readonly inspectable: true = /* @__PURE__ */ inspectAs(
    BigDecimal,
    (value) => `BigDecimal(${value.toString()})`,
  );
}

/** Opens the private fields to the functions that do the work, without a copy. */
function parts(x: BigDecimal): Decimal {
  return requireNonNull(x) as unknown as Decimal;
}

function fresh(unscaled: Unscaled, places: int): BigDecimal {
  return new BigDecimal(FIELDS as Uint16Array, unscaled as int, places | 0);
}

/** Java code often compares with the constants by `==`, and most of the JDK's results are those where they can be. */
function create(unscaled: Unscaled, places: int): BigDecimal {
  return (places === 0 && shared(unscaled)) || fresh(unscaled, places);
}

function wrap(x: Decimal): BigDecimal {
  return create(x.unscaled, x.places);
}

function withPointAt(original: BigDecimal, places: number): BigDecimal {
  if (places === original.scale() && places >= 0) return original;
  const { unscaled } = parts(original);
  const moved = fresh(unscaled, checkScale(unscaled, places));
  return moved.scale() < 0 ? moved.setScale(0) : moved;
}

/** 0, the object that `valueOf` and most operations give for it. */
export const ZERO: BigDecimal = /* @__PURE__ */ (() => BigDecimal.ZERO)();
/** 1, the object that `valueOf` and most operations give for it. */
export const ONE: BigDecimal = /* @__PURE__ */ (() => BigDecimal.ONE)();
/** 2, the object that `valueOf` and most operations give for it. */
export const TWO: BigDecimal = /* @__PURE__ */ (() => BigDecimal.TWO)();
/** 10, the object that `valueOf` and most operations give for it. */
export const TEN: BigDecimal = /* @__PURE__ */ (() => BigDecimal.TEN)();

/** The digits that `Double.toString` prints, so 5 gives 5.0. Java's `valueOf(5)` is `valueOfLong(5)`. */
export function valueOf(value: double): BigDecimal;
/** `unscaled` divided by 10^`scale`. */
export function valueOf(unscaled: LongValue, scale: int): BigDecimal;
export function valueOf(value: Int64Like | bigint): BigDecimal;
export function valueOf(value: LongValue, scale?: int): BigDecimal {
  if (typeof value === "number" && scale === undefined) return wrap(fromPrintedDouble(value));
  const unscaled = Number.isSafeInteger(value) ? (value as number) + 0 : narrow(fromLong(value));
  return create(unscaled, scale ?? 0);
}

/** Java's `valueOf(long)`: a whole number with a scale of 0. */
export function valueOfLong(value: LongValue): BigDecimal {
  return valueOf(value, 0);
}

function shared(value: Unscaled): BigDecimal | undefined {
  return value === 0 ? ZERO : value === 1 ? ONE : value === 2 ? TWO : value === 10 ? TEN : undefined;
}
