import { Int64 } from "../../primitives/Int64.js";
import type { double, float, int, Int64Like } from "../../primitives/types.js";
import {
  compareUnsigned as compareUnsignedWords,
  compressWords,
  expandWords,
  highestOneBitWords,
  lowestOneBitWords,
  reverseBytesWords,
  reverseWords,
  rotateLeftHigh,
  rotateLeftLow,
  rotateRightHigh,
  rotateRightLow,
  wordsBitCount,
  wordsHashCode,
  wordsLeadingZeros,
  wordsSignum,
  wordsTrailingZeros,
} from "../../primitives/wordBits.js";
import { divideUnsignedWords, remainderUnsignedWords } from "../../primitives/wordDivision.js";
import { addHigh, compare as compareWords, lastHigh } from "../../primitives/words.js";
import { decodeWords, LONG, parseOverloadWords, UNSIGNED_LONG } from "../../text/parseInteger.js";
import { unsignedWordsToRadixString, wordsToRadixString } from "../../text/printInteger.js";
import { NumberBox, refuseComparison } from "./boxes.js";
import type { CharSequence } from "./strings/conversions.js";

/** -2^63 */
export const MIN_VALUE: Int64 = /* @__PURE__ */ new Int64(0, -0x80000000);
/** 2^63 - 1 */
export const MAX_VALUE: Int64 = /* @__PURE__ */ new Int64(-1, 0x7fffffff);
/** The width in bits. */
export const SIZE: int = 64;
/** The width in bytes. */
export const BYTES: int = 8;

const cache: (Long | undefined)[] = /* @__PURE__ */ new Array(256);

function toInt64(value: Int64Like | bigint | number | string | null, radix: int): Int64 {
  return typeof value === "string" || value == null ? parseLong(value, radix) : Int64.from(value);
}

/** Boxes a value, or what the parser reads from a string. The boxes from -128 to 127 are shared. */
export function valueOf(value: Int64Like | bigint | number | string | null): Long;
export function valueOf(text: string | null, radix: int): Long;
export function valueOf(value: Int64Like | bigint | number | string | null, radix: int = 10): Long {
  const n = toInt64(value, radix);
  const shared = n.high === n.low >> 31 && n.low >= -128 && n.low <= 127;
  return shared ? (cache[n.low + 128] ??= new Long(n)) : new Long(n);
}

/** Like `valueOf`, with a radix prefix after the sign: "0x", "0X" or "#" for 16, and "0" for 8. */
export function decode(text: string | null): Long {
  return valueOf(new Int64(decodeWords(LONG, text), lastHigh()));
}

/** Reads an optional sign and digits of any script. Anything else, or an overflow, is a `NumberFormatException`. */
export function parseLong(text: string | null, radix?: int): Int64;
export function parseLong(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): Int64;
export function parseLong(text: CharSequence | null, second?: int, endIndex?: int, radix?: int): Int64 {
  return new Int64(parseOverloadWords(LONG, text, second, endIndex, radix), lastHigh());
}

/** Reads a value from 0 to 2^64 - 1. Those from 2^63 up come back negative. */
export function parseUnsignedLong(text: string | null, radix?: int): Int64;
export function parseUnsignedLong(text: CharSequence | null, beginIndex: int, endIndex: int, radix: int): Int64;
export function parseUnsignedLong(text: CharSequence | null, second?: int, endIndex?: int, radix?: int): Int64 {
  return new Int64(parseOverloadWords(UNSIGNED_LONG, text, second, endIndex, radix), lastHigh());
}

/** A radix that is not from 2 to 36 means 10. */
export function toString(value: Int64Like, radix: int = 10): string {
  return wordsToRadixString(value.low, value.high, radix);
}

/** A radix that is not from 2 to 36 means 10. */
export function toUnsignedString(value: Int64Like, radix: int = 10): string {
  return unsignedWordsToRadixString(value.low, value.high, radix);
}

/** Unsigned, without leading zeros. */
export function toHexString(value: Int64Like): string {
  return toUnsignedString(value, 16);
}

/** Unsigned, without leading zeros. */
export function toOctalString(value: Int64Like): string {
  return toUnsignedString(value, 8);
}

/** Unsigned, without leading zeros. */
export function toBinaryString(value: Int64Like): string {
  return toUnsignedString(value, 2);
}

/** The two words, joined by `^`. */
export function hashCode(value: Int64Like): int {
  return wordsHashCode(value.low, value.high);
}

/** -1, 0 or 1. */
export function compare(a: Int64Like, b: Int64Like): int {
  return compareWords(a.low, a.high, b.low, b.high);
}

/** -1, 0 or 1. */
export function compareUnsigned(a: Int64Like, b: Int64Like): int {
  return compareUnsignedWords(a.low, a.high, b.low, b.high);
}

/** Throws `ArithmeticException` on zero. */
export function divideUnsigned(dividend: Int64Like, divisor: Int64Like): Int64 {
  return new Int64(divideUnsignedWords(dividend.low, dividend.high, divisor.low, divisor.high), lastHigh());
}

/** Throws `ArithmeticException` on zero. */
export function remainderUnsigned(dividend: Int64Like, divisor: Int64Like): Int64 {
  return new Int64(remainderUnsignedWords(dividend.low, dividend.high, divisor.low, divisor.high), lastHigh());
}

/** -1, 0 or 1. */
export function signum(value: Int64Like): int {
  return wordsSignum(value.low, value.high);
}

/** Wraps on overflow. */
export function sum(a: Int64Like, b: Int64Like): Int64 {
  return new Int64(a.low + b.low, addHigh(a.low, a.high, b.low, b.high));
}

/** The greater of the two, with signs. */
export function max(a: Int64Like, b: Int64Like): Int64 {
  return Int64.from(compare(a, b) >= 0 ? a : b);
}

/** The lesser of the two, with signs. */
export function min(a: Int64Like, b: Int64Like): Int64 {
  return Int64.from(compare(a, b) <= 0 ? a : b);
}

/** The number of one bits. */
export function bitCount(value: Int64Like): int {
  return wordsBitCount(value.low, value.high);
}

/** 64 for zero. */
export function numberOfLeadingZeros(value: Int64Like): int {
  return wordsLeadingZeros(value.low, value.high);
}

/** 64 for zero. */
export function numberOfTrailingZeros(value: Int64Like): int {
  return wordsTrailingZeros(value.low, value.high);
}

/** The value with all but its highest one bit cleared. */
export function highestOneBit(value: Int64Like): Int64 {
  return new Int64(highestOneBitWords(value.low, value.high), lastHigh());
}

/** The value with all but its lowest one bit cleared. */
export function lowestOneBit(value: Int64Like): Int64 {
  return new Int64(lowestOneBitWords(value.low, value.high), lastHigh());
}

/** The bits in the opposite order. */
export function reverse(value: Int64Like): Int64 {
  return new Int64(reverseWords(value.low, value.high), lastHigh());
}

/** The bytes in the opposite order. */
export function reverseBytes(value: Int64Like): Int64 {
  return new Int64(reverseBytesWords(value.low, value.high), lastHigh());
}

/** A negative distance rotates the other way. */
export function rotateLeft(value: Int64Like, distance: int): Int64 {
  return new Int64(rotateLeftLow(value.low, value.high, distance), rotateLeftHigh(value.low, value.high, distance));
}

/** A negative distance rotates the other way. */
export function rotateRight(value: Int64Like, distance: int): Int64 {
  return new Int64(rotateRightLow(value.low, value.high, distance), rotateRightHigh(value.low, value.high, distance));
}

/** Gathers the bits that `mask` selects into the low end. */
export function compress(value: Int64Like, mask: Int64Like): Int64 {
  return new Int64(compressWords(value.low, value.high, mask.low, mask.high), lastHigh());
}

/** Scatters the low bits to the places that `mask` selects. */
export function expand(value: Int64Like, mask: Int64Like): Int64 {
  return new Int64(expandWords(value.low, value.high, mask.low, mask.high), lastHigh());
}

/** A boxed `long`; the primitive is `Int64`. As in Java, `===` compares identity: use `equals`. */
export class Long extends NumberBox {
  static override readonly className: string = "java.lang.Long";

  static readonly MIN_VALUE = MIN_VALUE;
  static readonly MAX_VALUE = MAX_VALUE;
  static readonly SIZE = SIZE;
  static readonly BYTES = BYTES;
  static override readonly valueOf = valueOf;
  static readonly decode = decode;
  static readonly parseLong = parseLong;
  static readonly parseUnsignedLong = parseUnsignedLong;
  static override readonly toString = toString;
  static readonly toUnsignedString = toUnsignedString;
  static readonly toHexString = toHexString;
  static readonly toOctalString = toOctalString;
  static readonly toBinaryString = toBinaryString;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly compareUnsigned = compareUnsigned;
  static readonly divideUnsigned = divideUnsigned;
  static readonly remainderUnsigned = remainderUnsigned;
  static readonly signum = signum;
  static readonly sum = sum;
  static readonly max = max;
  static readonly min = min;
  static readonly bitCount = bitCount;
  static readonly numberOfLeadingZeros = numberOfLeadingZeros;
  static readonly numberOfTrailingZeros = numberOfTrailingZeros;
  static readonly highestOneBit = highestOneBit;
  static readonly lowestOneBit = lowestOneBit;
  static readonly reverse = reverse;
  static readonly reverseBytes = reverseBytes;
  static readonly rotateLeft = rotateLeft;
  static readonly rotateRight = rotateRight;
  static readonly compress = compress;
  static readonly expand = expand;

  declare private readonly value: Int64;

  /** A new box, never a shared one. It reads a string as `valueOf` does. */
  constructor(value: Int64Like | bigint | number | string | null) {
    super();
    this.value = toInt64(value, 10);
  }

  /** The value, as by a cast to `int`. */
  intValue(): int {
    return this.value.low;
  }

  /** The value, as by a cast to `long`. */
  longValue(): Int64 {
    return this.value;
  }

  /** The nearest `float`. */
  floatValue(): float {
    return this.value.toFloat();
  }

  /** The nearest `double`. */
  doubleValue(): double {
    return this.value.toDouble();
  }

  /** False for a box of another class, whatever its value. A bare value counts as boxed in this class. */
  equals(other: unknown): boolean {
    if (other instanceof Long || other instanceof Int64)
      return this.value.equals(other instanceof Long ? other.value : other);
    return (typeof other === "bigint" || Number.isSafeInteger(other)) && `${other}` === this.toString();
  }

  /** What the static `hashCode` gives for the value. */
  hashCode(): int {
    return hashCode(this.value);
  }

  /** What the static `compare` gives for the two values. */
  compareTo(other: Long | null): int {
    return other instanceof Long ? compare(this.value, other.value) : refuseComparison(this, other);
  }

  /** What the static `toString` gives for the value. */
  override toString(): string {
    return this.value.toString();
  }

  /** A string, since a JSON number would be read back as a double. */
  toJSON(): string {
    return this.toString();
  }

  /** `a + b` and templates see Java's text. `a < b` and `+a` throw, since they would lose bits. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "number")
      throw new TypeError("A Long is no JavaScript number: use compareTo(), longValue() or doubleValue()");
    return this.toString();
  }
}
