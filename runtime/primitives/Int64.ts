import { NumberFormatException } from "../java/lang/NumberFormatException.js";
import { doubleToWords, TWO_TO_63, wordsToDouble, wordsToFloat } from "./casts.js";
import { inspectAs } from "./inspect.js";
import type { double, float, int, Int64Like } from "./types.js";
import { divideWords, remainderWords } from "./wordDivision.js";
import {
  addHigh,
  compare,
  lastHigh,
  lessThan,
  negateHigh,
  productHigh,
  shiftLeftHigh,
  shiftLeftLow,
  shiftRightHigh,
  shiftRightLow,
  shiftRightUnsignedHigh,
  shiftRightUnsignedLow,
  subtractHigh,
  TWO_TO_32,
} from "./words.js";
import { wordsToString } from "./wordText.js";

/**
 * Java's `long`: an immutable pair of signed 32-bit words. Operations wrap as Java's operators do.
 * JavaScript's own operators would lose bits, so `a + b` and `a < b` throw; `${a}` prints the digits.
 */
export class Int64 implements Int64Like {
  /** `0L` */
  static readonly ZERO: Int64 = /* @__PURE__ */ new Int64(0, 0);
  /** `1L` */
  static readonly ONE: Int64 = /* @__PURE__ */ new Int64(1, 0);
  /** -2^63 */
  static readonly MIN_VALUE: Int64 = /* @__PURE__ */ new Int64(0, -0x80000000);
  /** 2^63 - 1 */
  static readonly MAX_VALUE: Int64 = /* @__PURE__ */ new Int64(-1, 0x7fffffff);

  // `declare`, because a field that starts out `undefined` is never stored as a raw integer afterwards.
  /** Bits 0 to 31, as a signed integer. */
  declare readonly low: int;
  /** Bits 32 to 63, as a signed integer. */
  declare readonly high: int;

  /** From its two words. For a value, see `from`. */
  constructor(low: int, high: int) {
    this.low = low | 0;
    this.high = (high ?? highWordOf(low)) | 0;
  }

  /**
   * Converts exactly, or throws. It is also the way back from JSON and from `structuredClone`. A number beyond 2^53 is
   * taken as it is, although JavaScript may have rounded the literal: write that as a `bigint`. As with Java's literals, decimal text and numbers must lie in `long`'s range,
   * while `0x` text and a `bigint` may also spell an unsigned 64-bit pattern. For a cast, see `fromDouble`.
   */
  static from(value: bigint | string | number | Int64Like): Int64 {
    if (value instanceof Int64) return value;
    if (typeof value === "string") return fromText(value);
    if (typeof value === "bigint") {
      if (value < -0x8000000000000000n || value > 0xffffffffffffffffn) throw new RangeError(`${value} is no long`);
      return new Int64(Number(value & 0xffffffffn), Number(value >> 32n));
    }
    if (typeof value === "number") {
      if (!Number.isInteger(value) || value < -TWO_TO_63 || value >= TWO_TO_63) {
        throw new RangeError(`${value} is no long`);
      }
      return Int64.fromDouble(value);
    }
    if (!isWord(value?.low) || !isWord(value.high)) {
      throw new TypeError("Int64.from takes a bigint, a string, a number or 32-bit words { low, high }");
    }
    return new Int64(value.low, value.high);
  }

  /** Java's widening of an `int`. */
  static fromInt(value: int): Int64 {
    return new Int64(value, value >> 31);
  }

  /** Java's `(long) x`: truncates toward zero, saturates at the ends, and maps NaN to 0. */
  static fromDouble(value: double): Int64 {
    return new Int64(doubleToWords(value), lastHigh());
  }

  /** `+`, which wraps on overflow. */
  add(other: Int64Like): Int64 {
    return new Int64(this.low + other.low, addHigh(this.low, this.high, other.low, other.high));
  }

  /** `-`, which wraps on overflow. */
  subtract(other: Int64Like): Int64 {
    return new Int64(this.low - other.low, subtractHigh(this.low, this.high, other.low, other.high));
  }

  /** `*`: the low 64 bits of the product. */
  multiply(other: Int64Like): Int64 {
    return new Int64(Math.imul(this.low, other.low), productHigh(this.low, this.high, other.low, other.high));
  }

  /** Truncates toward zero. Throws `ArithmeticException` on zero. */
  divide(other: Int64Like): Int64 {
    return new Int64(divideWords(this.low, this.high, other.low, other.high), lastHigh());
  }

  /** Takes this value's sign. Throws `ArithmeticException` on zero. */
  remainder(other: Int64Like): Int64 {
    return new Int64(remainderWords(this.low, this.high, other.low, other.high), lastHigh());
  }

  /** Unary `-`. `MIN_VALUE` stays as it is. */
  negate(): Int64 {
    return new Int64(0 - this.low, negateHigh(this.low, this.high));
  }

  /** `~` */
  not(): Int64 {
    return new Int64(~this.low, ~this.high);
  }

  /** `&` */
  and(other: Int64Like): Int64 {
    return new Int64(this.low & other.low, this.high & other.high);
  }

  /** `|` */
  or(other: Int64Like): Int64 {
    return new Int64(this.low | other.low, this.high | other.high);
  }

  /** `^` */
  xor(other: Int64Like): Int64 {
    return new Int64(this.low ^ other.low, this.high ^ other.high);
  }

  /** `<<`. Like all shifts, it uses only the low six bits of `count`. */
  shiftLeft(count: int): Int64 {
    return new Int64(shiftLeftLow(this.low, count), shiftLeftHigh(this.low, this.high, count));
  }

  /** `>>` */
  shiftRight(count: int): Int64 {
    return new Int64(shiftRightLow(this.low, this.high, count), shiftRightHigh(this.high, count));
  }

  /** `>>>` */
  shiftRightUnsigned(count: int): Int64 {
    return new Int64(shiftRightUnsignedLow(this.low, this.high, count), shiftRightUnsignedHigh(this.high, count));
  }

  /** Java's `==`. JavaScript's `===` compares identity. */
  equals(other: Int64Like): boolean {
    return this.low === other.low && this.high === other.high;
  }

  /** -1, 0 or 1. */
  compareTo(other: Int64Like): int {
    return compare(this.low, this.high, other.low, other.high);
  }

  /** `<`, with signs. */
  lessThan(other: Int64Like): boolean {
    return lessThan(this.low, this.high, other.low, other.high);
  }

  /** `<=`, with signs. */
  lessThanOrEqual(other: Int64Like): boolean {
    return !lessThan(other.low, other.high, this.low, this.high);
  }

  /** `>`, with signs. */
  greaterThan(other: Int64Like): boolean {
    return lessThan(other.low, other.high, this.low, this.high);
  }

  /** `>=`, with signs. */
  greaterThanOrEqual(other: Int64Like): boolean {
    return !lessThan(this.low, this.high, other.low, other.high);
  }

  /** `== 0`. An `Int64` is an object, so even zero is truthy. */
  isZero(): boolean {
    return (this.low | this.high) === 0;
  }

  /** `< 0` */
  isNegative(): boolean {
    return this.high < 0;
  }

  /** Java's `(int) x`: keeps the low 32 bits. */
  toInt(): int {
    return this.low;
  }

  /** Java's `(float) x`, rounded once. */
  toFloat(): float {
    return wordsToFloat(this.low, this.high);
  }

  /** Java's `(double) x`: rounds beyond 2^53. */
  toDouble(): double {
    return wordsToDouble(this.low, this.high);
  }

  /** The same value, with its sign. Unlike an `Int64`, it can be the key of a `Map`. */
  toBigInt(): bigint {
    return (BigInt(this.high) << 32n) | BigInt(this.low >>> 0);
  }

  /** Decimal digits. `Long.toString` prints other radixes. */
  toString(): string;
  toString(radix: int = 10): string {
    if (radix !== 10) throw new RangeError("Int64 prints decimal only; use Long.toString(value, radix)");
    return wordsToString(this.low, this.high);
  }

  /** A string, since a JSON number would be read back as a double. */
  toJSON(): string {
    return this.toString();
  }

  /** Always throws. It is what stops `a + b` and `a < b`. */
  valueOf(): never {
    throw new TypeError("An Int64 has no JavaScript operators: use add(), lessThan(), toDouble() or toString()");
  }

  /** Node, Bun and Deno print it as Java would write it: `42L`. */
  protected static readonly inspectable: true = /* @__PURE__ */ inspectAs(Int64, (value) => `${value.toString()}L`);
}

/** JavaScript lets `new Int64(-5)` pass, which must not become 4294967291. */
function highWordOf(value: number): int {
  if (!Number.isSafeInteger(value))
    throw new TypeError("new Int64 takes two 32-bit words; for a value, use Int64.from");
  return Math.floor(value / TWO_TO_32);
}

/** Whether it is a signed or an unsigned 32-bit integer. */
export function isWord(value: number | undefined): boolean {
  return typeof value === "number" && (value === (value | 0) || value === value >>> 0);
}

function fromText(text: string): Int64 {
  if (/^0x[0-9a-f]{1,16}$/i.test(text)) {
    const digits = text.slice(2).padStart(16, "0");
    return new Int64(parseInt(digits.slice(8), 16), parseInt(digits.slice(0, 8), 16));
  }
  const digits = /^[+-]?0*([0-9]{1,19})$/.exec(text)?.[1];
  if (digits !== undefined) {
    // Nineteen digits stay below 2^64, so a value out of range shows as the wrong sign.
    const billions = Int64.fromDouble(Number(digits.slice(0, -9))).multiply(Int64.fromInt(1e9));
    const magnitude = billions.add(Int64.fromInt(Number(digits.slice(-9))));
    const negative = text.startsWith("-");
    const value = negative ? magnitude.negate() : magnitude;
    if (value.isZero() || value.isNegative() === negative) return value;
  }
  throw new NumberFormatException(`For input string: "${text}"`);
}
