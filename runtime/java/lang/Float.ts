import { floatFromBits } from "../../primitives/bits.js";
import { compareFloating, floatToIntBits } from "../../primitives/canonicalBits.js";
import { doubleToInt } from "../../primitives/casts.js";
import { float16ToFloat, floatToFloat16 } from "../../primitives/float16.js";
import { Int64 } from "../../primitives/Int64.js";
import type { double, float, int } from "../../primitives/types.js";
import { parseFloat } from "../../text/parseFloating.js";
import { floatToString } from "../../text/printDecimal.js";
import { floatToHexString } from "../../text/printHex.js";
import { NumberBox, refuseComparison } from "./boxes.js";

/** `Infinity` */
export const POSITIVE_INFINITY: float = Infinity;
/** `-Infinity` */
export const NEGATIVE_INFINITY: float = -Infinity;
const NOT_A_NUMBER: float = NaN;
/** The greatest finite value, just under 2^128. */
export const MAX_VALUE: float = 3.4028234663852886e38;
/** 2^-126, the least positive value with full precision. */
export const MIN_NORMAL: float = 1.1754943508222875e-38;
/** The smallest value above zero. */
export const MIN_VALUE: float = 1.401298464324817e-45;
/** The exponent of `MAX_VALUE`. */
export const MAX_EXPONENT: int = 127;
/** The exponent of `MIN_NORMAL`. */
export const MIN_EXPONENT: int = -126;
/** The number of significant bits. */
export const PRECISION: int = 24;
/** The width in bits. */
export const SIZE: int = 32;
/** The width in bytes. */
export const BYTES: int = 4;

/** Boxes a value, or what `parseFloat` reads from a string. There is no cache: each box is new. */
export function valueOf(value: float | string | null): Float {
  return new Float(value);
}

/** Whether the value is NaN. */
export function isNaN(value: float): boolean {
  return value !== value;
}

/** Whether the value is either infinity. NaN is not. */
export function isInfinite(value: float): boolean {
  return Math.abs(value) === Infinity;
}

/** Whether the value is neither an infinity nor NaN. */
export function isFinite(value: float): boolean {
  return Number.isFinite(value);
}

/** `a + b`, rounded to a `float`. */
export function sum(a: float, b: float): float {
  return Math.fround(a + b);
}

/** NaN if either is. 0 is greater than -0. */
export function max(a: float, b: float): float {
  return Math.max(a, b);
}

/** NaN if either is. -0 is less than 0. */
export function min(a: float, b: float): float {
  return Math.min(a, b);
}

/** The bits, with all NaNs as one. */
export function hashCode(value: float): int {
  return floatToIntBits(value);
}

/** The same as `floatToIntBits`, since engines do not keep a NaN's payload. */
export function floatToRawIntBits(value: float): int {
  return floatToIntBits(value);
}

export {
  NOT_A_NUMBER as NaN,
  compareFloating as compare,
  float16ToFloat,
  floatToFloat16,
  floatToIntBits,
  floatFromBits as intBitsToFloat,
  parseFloat,
  floatToHexString as toHexString,
  floatToString as toString,
};

/** A boxed `float`. Unlike `===`, `equals` and `compareTo` tell -0 from 0 and take NaN as equal to itself. */
export class Float extends NumberBox {
  static override readonly className: string = "java.lang.Float";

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
  static readonly float16ToFloat = float16ToFloat;
  static readonly floatToFloat16 = floatToFloat16;
  static readonly floatToIntBits = floatToIntBits;
  static readonly intBitsToFloat = floatFromBits;
  static readonly parseFloat = parseFloat;
  static readonly toHexString = floatToHexString;
  static override readonly toString = floatToString;
  static override readonly valueOf = valueOf;
  static readonly isNaN = isNaN;
  static readonly isInfinite = isInfinite;
  static readonly isFinite = isFinite;
  static readonly sum = sum;
  static readonly max = max;
  static readonly min = min;
  static readonly hashCode = hashCode;
  static readonly floatToRawIntBits = floatToRawIntBits;

  declare private readonly value: float;

  /** A number is rounded to the nearest `float`. */
  constructor(value: double | string | null) {
    super();
    this.value = typeof value === "number" ? Math.fround(value) : parseFloat(value);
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
    return this.value;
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
    return Object.is(
      this.value,
      other instanceof Float ? other.value : typeof other === "number" && Math.fround(other),
    );
  }

  /** What the static `hashCode` gives for the value. */
  hashCode(): int {
    return floatToIntBits(this.value);
  }

  /** What the static `compare` gives for the two values. */
  compareTo(other: Float | null): int {
    return other instanceof Float ? compareFloating(this.value, other.value) : refuseComparison(this, other);
  }

  /** What the static `toString` gives for the value. */
  override toString(): string {
    return floatToString(this.value);
  }

  /** The number that Java prints, so 0.1 for `0.1f`, or text for NaN and the infinities. */
  toJSON(): number | string {
    const text = this.toString();
    if (!isFinite(this.value)) return text;
    // A reader in JavaScript rounds twice, which turns 7.038531E-26 into its neighbour.
    return Math.fround(Number(text)) === this.value ? Number(text) : this.value;
  }

  /** `a < b` and `+a` see the value; `a + b` and templates see Java's text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.value : this.toString();
  }
}
