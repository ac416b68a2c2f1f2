// Between decimals and Java's primitives.
import { highWord, lowWord } from "../../../primitives/bits.js";
import type { double, float, int } from "../../../primitives/types.js";
import { TWO_TO_32 } from "../../../primitives/words.js";
import { decimalToDouble, decimalToFloat, EXACT_TEN_POWERS } from "../../../text/decimalToBinary.js";
import { doubleToString } from "../../../text/printDecimal.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { NumberFormatException } from "../../lang/NumberFormatException.js";
import { uncheckedPow } from "../integer/arithmetic.js";
import { requireWidth } from "../integer/convert.js";
import { integerDigits } from "./arithmetic.js";
import { parseDecimal } from "./parse.js";
import { divideRounded, DOWN, UNNECESSARY, wasExact } from "./rounding.js";
import { unscaledAt } from "./scale.js";
import { type Decimal, digitCount, MAX_EXACT_POWER, narrow, signOf, tenTo, widen } from "./unscaled.js";

const LONG_DIGITS = 19;
/** No tie between two doubles has this many digits, so those beyond matter only in being zero or not. */
const DECIDING_DIGITS = 800;

function requireFinite(value: double): double {
  if (!Number.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
  return value;
}

/** Every digit of `value`, at the least scale from 0 up. */
export function fromDouble(value: double): Decimal {
  if (Number.isSafeInteger(value)) return { unscaled: value + 0, places: 0 };
  if (Number.isInteger(requireFinite(value))) return { unscaled: BigInt(value), places: 0 };
  const biased = (highWord(value) >> 20) & 0x7ff;
  let significand = ((highWord(value) & 0xfffff) | (biased === 0 ? 0 : 0x100000)) * TWO_TO_32 + (lowWord(value) >>> 0);
  let places = 1075 - Math.max(biased, 1);
  for (; (significand & 1) === 0; places--) significand /= 2;
  // A half is five tenths.
  return { unscaled: narrow(widen(value < 0 ? -significand : significand) * uncheckedPow(5n, places)), places };
}

/** The digits that `Double.toString` prints. */
export function fromPrintedDouble(value: double): Decimal {
  const text = doubleToString(requireFinite(value));
  return parseDecimal(text, text.length, 0, DOWN);
}

function toBinary({ unscaled, places }: Decimal, nearest: (significand: bigint, exponent: number) => double): double {
  const drop = typeof unscaled === "number" ? 0 : digitCount(unscaled) - DECIDING_DIGITS;
  if (drop <= 0) return nearest(widen(unscaled), 0 - places);
  const kept = widen(divideRounded(unscaled, -drop, 1, DOWN));
  return nearest(kept * 10n + BigInt(wasExact() ? 0 : signOf(unscaled)), drop - 1 - places);
}

export function toDouble(x: Decimal): double {
  const { unscaled, places } = x;
  if (places === 0) return Number(unscaled);
  // One division of two exact doubles rounds once.
  if (typeof unscaled === "number" && places > 0 && places <= MAX_EXACT_POWER)
    return unscaled / EXACT_TEN_POWERS[places];
  return toBinary(x, decimalToDouble);
}

export function toFloat(x: Decimal): float {
  return toBinary(x, decimalToFloat);
}

/** An integer with the same low 64 bits as the integer part of `x`. */
export function lowIntegerPart(x: Decimal): bigint {
  // 10^64 is a multiple of 2^64.
  if (x.places <= -64 || integerDigits(x) <= 0) return 0n;
  return x.places < 0 ? BigInt.asIntN(64, widen(x.unscaled)) * tenTo(-x.places) : widen(unscaledAt(x, 0, DOWN));
}

/** The value of `x`, if it is whole and a signed integer of this width holds it. */
export function exactInteger(x: Decimal, bits: int): bigint {
  if (x.unscaled === 0) return 0n;
  const digits = integerDigits(x);
  if (digits <= 0) throw new ArithmeticException("Rounding necessary");
  if (digits > LONG_DIGITS) throw new ArithmeticException("Overflow");
  return requireWidth(widen(unscaledAt(x, 0, UNNECESSARY)), bits, "Overflow");
}
