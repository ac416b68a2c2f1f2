import type { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import { inspectAs } from "../../primitives/inspect.js";
import type { byte, double, float, int, short } from "../../primitives/types.js";
import { isRadix } from "../../text/characters.js";
import { ArithmeticException } from "../lang/ArithmeticException.js";
import { refuseComparison } from "../lang/boxes.js";
import { JavaNumber } from "../lang/Number.js";
import type { Random } from "../util/Random.js";
import { multiply, pow, requireDivisor, sqrt } from "./integer/arithmetic.js";
import { lowestSetBit, shiftLeft, testBit, withBit, withoutSign } from "./integer/bits.js";
import type { Bytes } from "./integer/bytes.js";
import { bitCount, fromSignAndMagnitude, fromTwosComplement, hashCode, toTwosComplement } from "./integer/bytes.js";
import { fromLong, type LongValue, requireWidth, toFloat, toInt, toLong } from "./integer/convert.js";
import { gcd, mod, modInverse, modPow, requireModulus } from "./integer/modular.js";
import { parseInteger } from "./integer/parse.js";
import { isPrime } from "./integer/primality.js";
import { nextPrime, randomBits, randomPrime } from "./integer/primeSearch.js";
import { abs, admit, bitLength, signum } from "./integer/size.js";

/**
 * An immutable integer of any size, over a native `bigint`. `new BigInteger(5n)` and `toBigInt()` cross the border.
 * A result beyond the cap (2^27 bits, or just under 2^20 on some engines) throws `ArithmeticException`.
 */
export class BigInteger extends JavaNumber {
  static override readonly className: string = "java.math.BigInteger";

  /** 0, the object that `valueOf` and most operations give for it. */
  static readonly ZERO: BigInteger = /* @__PURE__ */ new BigInteger(0n);
  /** 1, the object that `valueOf` and most operations give for it. */
  static readonly ONE: BigInteger = /* @__PURE__ */ new BigInteger(1n);
  /** 2, the object that `valueOf` and most operations give for it. */
  static readonly TWO: BigInteger = /* @__PURE__ */ new BigInteger(2n);
  /** 10, the object that `valueOf` and most operations give for it. */
  static readonly TEN: BigInteger = /* @__PURE__ */ new BigInteger(10n);

  static override readonly valueOf = valueOf;
  static readonly probablePrime = probablePrime;

  /** The way back from JSON and from `structuredClone`. It takes a `BigInteger` or a `bigint` too. */
  static from(value: string | bigint | object): BigInteger {
    const given = typeof value === "object" ? (value as BigInteger | null)?.value : value;
    if (typeof given === "bigint") return valueOf(given);
    if (typeof value === "string") return new BigInteger(value);
    throw new TypeError("BigInteger.from takes a string, a bigint, or a BigInteger or its clone");
  }

  declare private readonly value: bigint;

  constructor(value: bigint);
  /** A sign and digits, with no prefix such as `0x` and no spaces. */
  constructor(text: string, radix?: int);
  /** Big-endian two's complement. */
  constructor(bytes: Bytes);
  constructor(bytes: Bytes, offset: int, length: int);
  /** A sign of -1, 0 or 1, and a big-endian magnitude. */
  constructor(signum: int, magnitude: Bytes);
  constructor(signum: int, magnitude: Bytes, offset: int, length: int);
  /** Uniform from 0 up to 2^bits. */
  constructor(bits: int, random: Random);
  /** A random probable prime of exactly this many bits. */
  constructor(bits: int, certainty: int, random: Random);
  constructor(first: bigint | string | Bytes | int, second?: int | Bytes | Random, third?: int | Random, fourth?: int) {
    super();
    this.value = typeof first === "bigint" ? admit(first) : construct(first, second, third, fourth);
  }

  /** The exact sum. */
  add(other: BigInteger): BigInteger {
    if (!requireNonNull(other).value) return this;
    return this.value ? orZero(this.value + other.value) : other;
  }

  /** The exact difference. */
  subtract(other: BigInteger): BigInteger {
    return requireNonNull(other).value ? orZero(this.value - other.value) : this;
  }

  /** The exact product. */
  multiply(other: BigInteger): BigInteger {
    return orZero(multiply(this.value, requireNonNull(other).value));
  }

  /** The same as `multiply`, on one thread. */
  parallelMultiply(other: BigInteger): BigInteger {
    return this.multiply(other);
  }

  /** Truncates toward zero. */
  divide(divisor: BigInteger): BigInteger {
    return orZero(this.value / requireDivisor(requireNonNull(divisor).value));
  }

  /** Takes this value's sign. For a result that is never negative, see `mod`. */
  remainder(divisor: BigInteger): BigInteger {
    return orZero(this.value % requireDivisor(requireNonNull(divisor).value));
  }

  /** The truncated quotient and the `remainder`. */
  divideAndRemainder(divisor: BigInteger): [quotient: BigInteger, remainder: BigInteger] {
    const quotient = this.divide(divisor);
    return [quotient, orZero(this.value - quotient.value * divisor.value)];
  }

  /** A negative exponent throws `ArithmeticException`. */
  pow(exponent: int): BigInteger {
    const power = pow(this.value, exponent);
    if (power === 1n) return ONE;
    return exponent === 1 || !power ? this : new BigInteger(power);
  }

  /** Rounds down. */
  sqrt(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException("Negative BigInteger");
    return orZero(sqrt(this.value));
  }

  /** The `sqrt`, and what its square falls short by. */
  sqrtAndRemainder(): [root: BigInteger, remainder: BigInteger] {
    const root = this.sqrt();
    return [root, orZero(this.value - root.value * root.value)];
  }

  /** Never negative, and zero only if both are. */
  gcd(other: BigInteger): BigInteger {
    if (!requireNonNull(other).value) return this.abs();
    return this.value ? new BigInteger(gcd(this.value, other.value)) : other.abs();
  }

  /** The magnitude. */
  abs(): BigInteger {
    return this.value < 0n ? this.negate() : this;
  }

  /** The opposite value. */
  negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  /** -1, 0 or 1. */
  signum(): int {
    return signum(this.value);
  }

  /** Never negative. The modulus must be positive. */
  mod(modulus: BigInteger): BigInteger {
    return orZero(mod(this.value, requireModulus(requireNonNull(modulus).value)));
  }

  /** A negative exponent raises the inverse. The time taken depends on the operands, so it does not guard secrets. */
  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const positive = requireModulus(requireNonNull(modulus).value);
    const power = modPow(this.value, requireNonNull(exponent).value, positive);
    if (power === 1n && (exponent.value <= 0n || abs(this.value) === 1n)) return ONE;
    return power && power === this.value && exponent.value === 1n && positive & 1n ? this : orZero(power);
  }

  /** Throws `ArithmeticException` unless the modulus is positive and shares no factor with this value. */
  modInverse(modulus: BigInteger): BigInteger {
    const inverse = modInverse(this.value, requireModulus(requireNonNull(modulus).value));
    return inverse === 1n ? ONE : orZero(inverse);
  }

  /** A negative count shifts right. */
  shiftLeft(count: int): BigInteger {
    return shifted(this, this.value, count);
  }

  /** Rounds toward negative infinity. A negative count shifts left. */
  shiftRight(count: int): BigInteger {
    return shifted(this, this.value, 0 - count);
  }

  /** `&`, in two's complement of any length. */
  and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & requireNonNull(other).value);
  }

  /** `|`, in two's complement of any length. */
  or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | requireNonNull(other).value);
  }

  /** `^`, in two's complement of any length. */
  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ requireNonNull(other).value);
  }

  /** `~`, which is `-this - 1`. */
  not(): BigInteger {
    return new BigInteger(~this.value);
  }

  /** `this & ~other` */
  andNot(other: BigInteger): BigInteger {
    return new BigInteger(this.value & ~requireNonNull(other).value);
  }

  /** Whether this bit is set in two's complement. Bit 0 is the lowest. */
  testBit(index: int): boolean {
    return testBit(this.value, index);
  }

  /** A new value with this bit set. */
  setBit(index: int): BigInteger {
    return new BigInteger(withBit(this.value, index, true));
  }

  /** A new value with this bit clear. */
  clearBit(index: int): BigInteger {
    return new BigInteger(withBit(this.value, index, false));
  }

  /** A new value with this bit inverted. */
  flipBit(index: int): BigInteger {
    return new BigInteger(withBit(this.value, index, !this.testBit(index)));
  }

  /** -1 for zero. */
  getLowestSetBit(): int {
    return lowestSetBit(this.value);
  }

  /** The length in two's complement, without the sign bit. */
  bitLength(): int {
    return bitLength(withoutSign(this.value));
  }

  /** How many bits differ from the sign bit. */
  bitCount(): int {
    return bitCount(this.value);
  }

  /** Tests the magnitude. Always true for a certainty of 0 or less; any other runs the same deterministic test. */
  isProbablePrime(certainty: int): boolean {
    return certainty <= 0 || isPrime(abs(this.value));
  }

  /** The first prime above this value, which must not be negative. */
  nextProbablePrime(): BigInteger {
    const prime = nextPrime(this.value);
    return prime === 2n ? TWO : new BigInteger(prime);
  }

  /** -1, 0 or 1. */
  compareTo(other: BigInteger): int {
    if (!(other instanceof BigInteger)) refuseComparison(this, other);
    return this.value < other.value ? -1 : this.value > other.value ? 1 : 0;
  }

  /** By value. False for any other class, a `bigint` included. */
  equals(other: unknown): boolean {
    return other instanceof BigInteger && this.value === other.value;
  }

  /** The lesser of the two. */
  min(other: BigInteger): BigInteger {
    return this.compareTo(other) < 0 ? this : other;
  }

  /** The greater of the two. */
  max(other: BigInteger): BigInteger {
    return this.compareTo(other) > 0 ? this : other;
  }

  /** The JDK's hash code. */
  hashCode(): int {
    return hashCode(this.value);
  }

  /** A radix outside 2 to 36 means 10. */
  override toString(radix: int = 10): string {
    return this.value.toString(isRadix(radix) ? radix : 10);
  }

  /** Big-endian two's complement, in the fewest bytes that hold the sign. */
  toByteArray(): Int8Array {
    return toTwosComplement(this.value);
  }

  /** The same value, without a copy. */
  toBigInt(): bigint {
    return this.value;
  }

  /** The low 32 bits. */
  intValue(): int {
    return toInt(this.value);
  }

  /** The low 64 bits. */
  longValue(): Int64 {
    return toLong(this.value);
  }

  /** The nearest `float`, or an infinity. */
  floatValue(): float {
    return toFloat(this.value);
  }

  /** The nearest `double`, or an infinity. */
  doubleValue(): double {
    return Number(this.value);
  }

  /** Throws `ArithmeticException` unless a `long` holds the value. */
  longValueExact(): Int64 {
    return toLong(requireWidth(this.value, 64, "BigInteger out of long range"));
  }

  /** Throws `ArithmeticException` unless an `int` holds the value. */
  intValueExact(): int {
    return Number(requireWidth(this.value, 32, "BigInteger out of int range"));
  }

  /** Throws `ArithmeticException` unless a `short` holds the value. */
  shortValueExact(): short {
    return Number(requireWidth(this.value, 16, "BigInteger out of short range"));
  }

  /** Throws `ArithmeticException` unless a `byte` holds the value. */
  byteValueExact(): byte {
    return Number(requireWidth(this.value, 8, "BigInteger out of byte range"));
  }

  /** A string, since a JSON number would be read back as a double. */
  toJSON(): string {
    return this.toString();
  }

  /** Always throws. It is what stops `a + b` and `a < b`. */
  override valueOf(): never {
    throw new TypeError("A BigInteger has no JavaScript operators: use add(), compareTo(), toBigInt() or toString()");
  }

  protected static readonly inspectable: true = /* @__PURE__ */ inspectAs(
    BigInteger,
    (value) => `BigInteger(${value.toString()})`,
  );
}

/**
 * Java code often compares with the constants by `==`, so a result is a constant or an operand wherever it is one on the
 * JDK. A `bigint` is tested for zero by its truth, which engines do without a call.
 */
function orZero(value: bigint): BigInteger {
  return value ? new BigInteger(value) : ZERO;
}

function shifted(original: BigInteger, value: bigint, left: number): BigInteger {
  if (!value) return ZERO;
  if (left === 0) return original;
  const result = shiftLeft(value, left);
  // The JDK gives the constant only when whole 32-bit words are all that is shifted out.
  return !result && Math.floor(-left / 32) * 32 >= bitLength(value) ? ZERO : new BigInteger(result);
}

/** Tells Java's constructors apart. */
function construct(
  first: string | Bytes | int,
  second?: int | Bytes | Random,
  third?: int | Random,
  fourth?: int,
): bigint {
  if (typeof first === "string") return parseInteger(first, (second ?? 10) as int);
  if (ArrayBuffer.isView(requireNonNull(first))) {
    return fromTwosComplement(first as Bytes, second as int | undefined, third as int | undefined);
  }
  if (typeof first !== "number" || second === undefined) {
    throw new TypeError("new BigInteger() takes a bigint, a string or bytes; for a number, use BigInteger.valueOf()");
  }
  if (fourth !== undefined) return fromSignAndMagnitude(first, second as Bytes, third as int, fourth);
  if (ArrayBuffer.isView(second)) return fromSignAndMagnitude(first, second as Bytes, 0, second.byteLength);
  return typeof second === "number" ? randomPrime(first, second, third as Random) : randomBits(first, second);
}

/** 0, the object that `valueOf` and most operations give for it. */
export const ZERO: BigInteger = /* @__PURE__ */ (() => BigInteger.ZERO)();
/** 1, the object that `valueOf` and most operations give for it. */
export const ONE: BigInteger = /* @__PURE__ */ (() => BigInteger.ONE)();
/** 2, the object that `valueOf` and most operations give for it. */
export const TWO: BigInteger = /* @__PURE__ */ (() => BigInteger.TWO)();
/** 10, the object that `valueOf` and most operations give for it. */
export const TEN: BigInteger = /* @__PURE__ */ (() => BigInteger.TEN)();

/** The value of a `long`, a whole number or a `bigint`. */
export function valueOf(value: LongValue): BigInteger {
  const exact = fromLong(value);
  return shared(exact) ?? new BigInteger(exact);
}

function shared(value: bigint): BigInteger | undefined {
  return value === 0n ? ZERO : value === 1n ? ONE : value === 2n ? TWO : value === 10n ? TEN : undefined;
}

/** A random prime of exactly this many bits. */
export function probablePrime(bits: int, random: Random): BigInteger {
  return new BigInteger(randomPrime(bits, 100, random));
}
