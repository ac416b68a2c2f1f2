// The members that the class library of deep, a Java compiler for microcontrollers, adds to `Double`. No JDK has them.
import { checkIndex } from "../../primitives/arrays.js";
import { doubleFromWords } from "../../primitives/bits.js";
import { doubleToLongBitsHigh, doubleToLongBitsLow } from "../../primitives/canonicalBits.js";
import { getExponent as exponentOf, MIN_NORMAL } from "../../primitives/powersOfTwo.js";
import type { double, int } from "../../primitives/types.js";
import { decimalToDouble } from "../../text/decimalToBinary.js";

const EXPONENT_FIELD = 0x7ff00000;

/** Extension, in no JDK: 2^-1022, the same as `MIN_NORMAL`. */
export const MIN_VALUE_NORM: double = 2.2250738585072014e-308;

/** Extension, in no JDK: what `getExponent` gives for the infinities and NaN. */
export const INF_EXPONENT: int = 1024;

/** Extension, in no JDK: bits 32 to 63. */
export function highPartToIntBits(value: double): int {
  return doubleToLongBitsHigh(value);
}

/** Extension, in no JDK: bits 0 to 31. */
export function lowPartToIntBits(value: double): int {
  return doubleToLongBitsLow(value);
}

/** Extension, in no JDK: the exponent field less its bias, so -1023 for zeros and subnormals. */
export function getExponent(value: double): int {
  return exponentOf(value);
}

/** Extension, in no JDK: keeps the sign and the fraction. An unbiased `exponent` outside -1023 to 1024 wraps. */
export function setExponent(value: double, exponent: int): double {
  const field = ((exponent + 1023) << 20) & EXPONENT_FIELD;
  return doubleFromWords(doubleToLongBitsLow(value), (doubleToLongBitsHigh(value) & ~EXPONENT_FIELD) | field);
}

/** Extension, in no JDK: the double nearest to 10^`exponent`; 0 below -307 and NaN above 308. */
export function powOf10(exponent: int): double {
  if (exponent < -307) return 0;
  return exponent > 308 ? NaN : decimalToDouble(1n, exponent);
}

function scientificText(value: double, fractionDigits: int): string {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return value > 0 ? "+INF" : "-INF";
  // Given a digit count, ECMAScript leaves the engine no choice: the nearest to the exact value, a tie away from zero.
  const [digits, exponent] = (Math.abs(value) < MIN_NORMAL ? 0 : value).toExponential(fractionDigits).split("e");
  return `${digits}E${exponent[0]}${exponent.slice(1).padStart(3, "0")}`;
}

/**
 * Extension, in no JDK: writes text like "-1.250E+003" at the start of `chars` and returns its length, or 0 for a
 * null array. `fractionDigits` is clamped to 1..15, halves round up in magnitude, and subnormals count as zero, which
 * has no sign. An array that is too short gets `ArrayIndexOutOfBoundsException` and stays unchanged.
 */
export function doubleToChars(value: double, fractionDigits: int, chars: Uint16Array | null): int {
  if (chars == null) return 0;
  const text = scientificText(value, Math.min(Math.max(fractionDigits, 1), 15));
  checkIndex(Math.min(text.length - 1, chars.length), chars.length);
  for (let i = 0; i < text.length; i++) chars[i] = text.charCodeAt(i);
  return text.length;
}
