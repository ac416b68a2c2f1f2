import { divisionByZero } from "../../primitives/int.js";
import { Int64 } from "../../primitives/Int64.js";
import {
  bitCount,
  compress,
  expand,
  highestOneBit,
  lowestOneBit,
  numberOfLeadingZeros,
  numberOfTrailingZeros,
  reverse,
  reverseBytes,
  rotateLeft,
  rotateRight,
} from "../../primitives/intBits.js";
import type { double, float, int } from "../../primitives/types.js";
import { decodeWords, INT, parseOverloadWords, UNSIGNED_INT } from "../../text/parseInteger.js";
import { wordToRadixString } from "../../text/printInteger.js";
import { NumberBox, refuseComparison } from "./boxes.js";
import type { CharSequence } from "./strings/conversions.js";

/** -2^31 */
export const MIN_VALUE: int = -0x80000000;
/** 2^31 - 1 */
export const MAX_VALUE: int = 0x7fffffff;
/** The width in bits. */
export const SIZE: int = 32;
/** The width in bytes. */
export const BYTES: int = 4;

const cache: (Integer | undefined)[] = /* @__PURE__ */ new Array(256);

/** Boxes a value, or what the parser reads from a string. The boxes from -128 to 127 are shared. */
export function valueOf(value: int | string | null): Integer;
export function valueOf(text: string | null, radix: int): Integer;
export function valueOf(value: int | string | null, radix: int = 10): Integer {
  const n = typeof value === "number" ? value | 0 : parseInt(value, radix);
  return n >= -128 && n <= 127 ? (cache[n + 128] ??= new Integer(n)) : new Integer(n);
}

/** Like `valueOf`, with a radix prefix after the sign: "0x", "0X" or "#" for 16, and "0" for 8. */
export function decode(text: string | null): Integer {
  return valueOf(decodeWords(INT, text));
}

/** Reads an optional sign and digits of any script. Anything else, or an overflow, is a `NumberFormatException`. */
export function parseInt(text: string | null, radix?: int): int;
export function parseInt(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): int;
export function parseInt(text: CharSequence | null, second?: int, endIndex?: int, radix?: int): int {
  return parseOverloadWords(INT, text, second, endIndex, radix);
}

/** Reads a value from 0 to 2^32 - 1. Those from 2^31 up come back negative. */
export function parseUnsignedInt(text: string | null, radix?: int): int;
export function parseUnsignedInt(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): int;
export function parseUnsignedInt(text: CharSequence | null, second?: int, endIndex?: int, radix?: int): int {
  return parseOverloadWords(UNSIGNED_INT, text, second, endIndex, radix);
}

/** A radix that is not from 2 to 36 means 10. */
export function toString(value: int, radix: int = 10): string {
  return wordToRadixString(value, radix);
}

/** A radix that is not from 2 to 36 means 10. */
export function toUnsignedString(value: int, radix: int = 10): string {
  return wordToRadixString(value >>> 0, radix);
}

/** Unsigned, without leading zeros. */
export function toHexString(value: int): string {
  return toUnsignedString(value, 16);
}

/** Unsigned, without leading zeros. */
export function toOctalString(value: int): string {
  return toUnsignedString(value, 8);
}

/** Unsigned, without leading zeros. */
export function toBinaryString(value: int): string {
  return toUnsignedString(value, 2);
}

/** The value itself. */
export function hashCode(value: int): int {
  return value;
}

/** -1, 0 or 1. */
export function compare(a: int, b: int): int {
  return +(a > b) - +(a < b);
}

/** -1, 0 or 1. */
export function compareUnsigned(a: int, b: int): int {
  return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
}

/** The 32 bits, read without a sign. */
export function toUnsignedLong(value: int): Int64 {
  return new Int64(value, 0);
}

/** Throws `ArithmeticException` on zero. */
export function divideUnsigned(dividend: int, divisor: int): int {
  if (divisor === 0) divisionByZero();
  return ((dividend >>> 0) / (divisor >>> 0)) | 0;
}

/** Throws `ArithmeticException` on zero. */
export function remainderUnsigned(dividend: int, divisor: int): int {
  if (divisor === 0) divisionByZero();
  return ((dividend >>> 0) % (divisor >>> 0)) | 0;
}

/** -1, 0 or 1. */
export function signum(value: int): int {
  return compare(value, 0);
}

/** Wraps on overflow. */
export function sum(a: int, b: int): int {
  return (a + b) | 0;
}

/** The greater of the two, with signs. */
export function max(a: int, b: int): int {
  return Math.max(a, b);
}

/** The lesser of the two, with signs. */
export function min(a: int, b: int): int {
  return Math.min(a, b);
}

export {
  bitCount,
  compress,
  expand,
  highestOneBit,
  lowestOneBit,
  numberOfLeadingZeros,
  numberOfTrailingZeros,
  reverse,
  reverseBytes,
  rotateLeft,
  rotateRight,
};

/** A boxed `int`. As in Java, `===` compares identity: use `equals`. */
export class Integer extends NumberBox {
  static override readonly className: string = "java.lang.Integer";

  static readonly MIN_VALUE = MIN_VALUE;
  static readonly MAX_VALUE = MAX_VALUE;
  static readonly SIZE = SIZE;
  static readonly BYTES = BYTES;
  static readonly bitCount = bitCount;
  static readonly compress = compress;
  static readonly expand = expand;
  static readonly highestOneBit = highestOneBit;
  static readonly lowestOneBit = lowestOneBit;
  static readonly numberOfLeadingZeros = numberOfLeadingZeros;
  static readonly numberOfTrailingZeros = numberOfTrailingZeros;
  static readonly reverse = reverse;
  static readonly reverseBytes = reverseBytes;
  static readonly rotateLeft = rotateLeft;
  static readonly rotateRight = rotateRight;
  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseInt = parseInt;
  static readonly parseUnsignedInt = parseUnsignedInt;
  static override readonly toString = toString;
  static readonly toUnsignedString = toUnsignedString;
  static readonly toHexString = toHexString;
  static readonly toOctalString = toOctalString;
  static readonly toBinaryString = toBinaryString;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly compareUnsigned = compareUnsigned;
  static readonly toUnsignedLong = toUnsignedLong;
  static readonly divideUnsigned = divideUnsigned;
  static readonly remainderUnsigned = remainderUnsigned;
  static readonly signum = signum;
  static readonly sum = sum;
  static readonly max = max;
  static readonly min = min;

  declare private readonly value: int;

  /** A new box, never a shared one. It reads a string as `valueOf` does. */
  constructor(value: int | string | null) {
    super();
    this.value = typeof value === "number" ? value | 0 : parseInt(value);
  }

  /** The value, as by a cast to `int`. */
  intValue(): int {
    return this.value;
  }

  /** The value, as by a cast to `long`. */
  longValue(): Int64 {
    return Int64.fromInt(this.value);
  }

  /** The nearest `float`. */
  floatValue(): float {
    return Math.fround(this.value);
  }

  /** The nearest `double`. */
  doubleValue(): double {
    return this.value;
  }

  /** False for a box of another class, whatever its value. A bare value counts as boxed in this class. */
  equals(other: unknown): boolean {
    return this.value === (other instanceof Integer ? other.value : other);
  }

  /** What the static `hashCode` gives for the value. */
  hashCode(): int {
    return this.value;
  }

  /** What the static `compare` gives for the two values. */
  compareTo(other: Integer | null): int {
    return other instanceof Integer ? compare(this.value, other.value) : refuseComparison(this, other);
  }

  /** What the static `toString` gives for the value. */
  override toString(): string {
    return toString(this.value);
  }

  /** A JSON number. */
  toJSON(): number {
    return this.value;
  }

  /** Operators see the value, as they do in Java. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "string" ? this.toString() : this.value;
  }
}
