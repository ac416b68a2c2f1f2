import { doubleFromWords } from "../../primitives/bits.js";
import {
  compareFloating,
  doubleHashCode,
  doubleToLongBitsHigh,
  doubleToLongBitsLow,
} from "../../primitives/canonicalBits.js";
import { doubleToInt } from "../../primitives/casts.js";
import { Int64 } from "../../primitives/Int64.js";
import type { double, float, int, Int64Like } from "../../primitives/types.js";
import { parseDouble } from "../../text/parseFloating.js";
import { doubleToString } from "../../text/printDecimal.js";
import { doubleToHexString } from "../../text/printHex.js";
import { NumberBox, refuseComparison } from "./boxes.js";
import {
  doubleToChars,
  getExponent,
  highPartToIntBits,
  INF_EXPONENT,
  lowPartToIntBits,
  MIN_VALUE_NORM,
  powOf10,
  setExponent,
} from "./embeddedDouble.js";

/** `Infinity` */
export const POSITIVE_INFINITY: double = Infinity;
/** `-Infinity` */
export const NEGATIVE_INFINITY: double = -Infinity;
const NOT_A_NUMBER: double = NaN;
/** The greatest finite value, just under 2^1024. */
export const MAX_VALUE: double = 1.7976931348623157e308;
/** 2^-1022, the least positive value with full precision. */
export const MIN_NORMAL: double = 2.2250738585072014e-308;
/** The smallest value above zero. */
export const MIN_VALUE: double = 5e-324;
/** The exponent of `MAX_VALUE`. */
export const MAX_EXPONENT: int = 1023;
/** The exponent of `MIN_NORMAL`. */
export const MIN_EXPONENT: int = -1022;
/** The number of significant bits. */
export const PRECISION: int = 53;
/** The width in bits. */
export const SIZE: int = 64;
/** The width in bytes. */
export const BYTES: int = 8;

/** Boxes a value, or what `parseDouble` reads from a string. There is no cache: each box is new. */
export function valueOf(value: double | string | null): Double {
  return new Double(value);
}

/** Whether the value is NaN. */
export function isNaN(value: double): boolean {
  return value !== value;
}

/** Whether the value is either infinity. NaN is not. */
export function isInfinite(value: double): boolean {
  return Math.abs(value) === Infinity;
}

/** Whether the value is neither an infinity nor NaN. */
export function isFinite(value: double): boolean {
  return Number.isFinite(value);
}

/** `a + b` */
export function sum(a: double, b: double): double {
  return a + b;
}

/** NaN if either is. 0 is greater than -0. */
export function max(a: double, b: double): double {
  return Math.max(a, b);
}

/** NaN if either is. -0 is less than 0. */
export function min(a: double, b: double): double {
  return Math.min(a, b);
}

/** Every NaN gives 0x7ff8000000000000. */
export function doubleToLongBits(value: double): Int64 {
  return new Int64(doubleToLongBitsLow(value), doubleToLongBitsHigh(value));
}

/** The same as `doubleToLongBits`, since engines do not keep a NaN's payload. */
export function doubleToRawLongBits(value: double): Int64 {
  return doubleToLongBits(value);
}

/** The value with these 64 bits. */
export function longBitsToDouble(bits: Int64Like): double {
  return doubleFromWords(bits.low, bits.high);
}

export {
  NOT_A_NUMBER as NaN,
  compareFloating as compare,
  doubleHashCode as hashCode,
  parseDouble,
  doubleToHexString as toHexString,
  doubleToString as toString,
};
export {
  MIN_VALUE_NORM,
  INF_EXPONENT,
  highPartToIntBits,
  lowPartToIntBits,
  getExponent,
  setExponent,
  powOf10,
  doubleToChars,
};

/** A boxed `double`. Unlike `===`, `equals` and `compareTo` tell -0 from 0 and take NaN as equal to itself. */
export class Double extends NumberBox {
  static override readonly className: string = "java.lang.Double";

  static readonly POSITIVE_INFINITY = POSITIVE_INFINITY;
  static readonly NEGATIVE_INFINITY = NEGATIVE_INFINITY;
  static readonly MAX_VALUE = MAX_VALUE;
  static readonly MIN_NORMAL = MIN_NORMAL;
  static readonly MIN_VALUE = MIN_VALUE;
  static readonly MAX_EXPONENT = MAX_EXPONENT;
  static readonly MIN_EXPONENT = MIN_EXPONENT;
  static readonly PRECISION = PRECISION;
  static readonly SIZE = SIZE;
  static readonly BYTES = BYTES;
  /** Not a number. No `===` finds it: use `isNaN`. */
  static readonly NaN = NOT_A_NUMBER;
  static readonly compare = compareFloating;
  static readonly hashCode = doubleHashCode;
  static readonly parseDouble = parseDouble;
  static readonly toHexString = doubleToHexString;
  static override readonly toString = doubleToString;
  static override readonly valueOf = valueOf;
  static readonly isNaN = isNaN;
  static readonly isInfinite = isInfinite;
  static readonly isFinite = isFinite;
  static readonly sum = sum;
  static readonly max = max;
  static readonly min = min;
  static readonly doubleToLongBits = doubleToLongBits;
  static readonly doubleToRawLongBits = doubleToRawLongBits;
  static readonly longBitsToDouble = longBitsToDouble;

  // The embedded dialect's extensions.
  static readonly MIN_VALUE_NORM = MIN_VALUE_NORM;
  static readonly INF_EXPONENT = INF_EXPONENT;
  static readonly highPartToIntBits = highPartToIntBits;
  static readonly lowPartToIntBits = lowPartToIntBits;
  static readonly getExponent = getExponent;
  static readonly setExponent = setExponent;
  static readonly powOf10 = powOf10;
  static readonly doubleToChars = doubleToChars;

  declare private readonly value: double;

  /** A new box, never a shared one. It reads a string as `valueOf` does. */
  constructor(value: double | string | null) {
    super();
    this.value = typeof value === "number" ? value : parseDouble(value);
  }

  /** The value, as by a cast to `int`. */
  intValue(): int {
    return doubleToInt(this.value);
  }

  /** The value, as by a cast to `long`. */
  longValue(): Int64 {
    return Int64.fromDouble(this.value);
  }

  /** The nearest `float`. */
  floatValue(): float {
    return Math.fround(this.value);
  }

  /** The nearest `double`. */
  doubleValue(): double {
    return this.value;
  }

  /** Whether the value is NaN. */
  isNaN(): boolean {
    return isNaN(this.value);
  }

  /** Whether the value is either infinity. NaN is not. */
  isInfinite(): boolean {
    return isInfinite(this.value);
  }

  /** False for a box of another class, whatever its value. A bare value counts as boxed in this class. */
  equals(other: unknown): boolean {
    return Object.is(this.value, other instanceof Double ? other.value : other);
  }

  /** What the static `hashCode` gives for the value. */
  hashCode(): int {
    return doubleHashCode(this.value);
  }

  /** What the static `compare` gives for the two values. */
  compareTo(other: Double | null): int {
    return other instanceof Double ? compareFloating(this.value, other.value) : refuseComparison(this, other);
  }

  /** What the static `toString` gives for the value. */
  override toString(): string {
    return doubleToString(this.value);
  }

  /** A number, or text for NaN and the infinities, which JSON would turn into null. */
  toJSON(): number | string {
    return isFinite(this.value) ? this.value : this.toString();
  }

  /** `a < b` and `+a` see the value; `a + b` and templates see Java's text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.value : this.toString();
  }
}
