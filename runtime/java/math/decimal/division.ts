// The quotients: to a scale, to a precision, exact, and whole.
import { divisionByZero, INT_MAX } from "../../../primitives/int.js";
import type { int } from "../../../primitives/types.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { requireDivisor } from "../integer/arithmetic.js";
import { abs } from "../integer/size.js";
import { compareMagnitudes, multiply, subtract } from "./arithmetic.js";
import { divideRounded, DOWN, type Mode, wasExact } from "./rounding.js";
import { checkRoundedScale, checkScale, round, saturate, stripZeros, towardScale, withScale } from "./scale.js";
import { type Decimal, digitCount, requireJdkPower, tenTo, type Unscaled, widen } from "./unscaled.js";

const LONG_DIGITS = 19;

export function divideToScale(x: Decimal, y: Decimal, places: int, mode: Mode): Decimal {
  const raise = raiseToScale(x, y, places);
  if (y.unscaled === 0) failAsJdkDoes(x.unscaled, raise);
  return { unscaled: divideRounded(x.unscaled, raise, y.unscaled, mode), places };
}

/** The power of ten by which to raise `x`. The JDK works in `int`s, and takes a count that wraps below zero as 0. */
function raiseToScale(x: Decimal, y: Decimal, places: int): int {
  if (checkScale(x.unscaled, places + y.places) > x.places) return Math.max((places + y.places - x.places) | 0, 0);
  return 0 - Math.max((checkScale(y.unscaled, x.places - places) - y.places) | 0, 0);
}

/** The message for a zero divisor tells whether the JDK would have divided `long`s. */
function failAsJdkDoes(dividend: Unscaled, raise: int): void {
  requireJdkPower(Math.abs(raise));
  if (Math.abs(raise) < LONG_DIGITS && abs(widen(dividend)) * tenTo(Math.max(raise, 0)) < 1n << 63n) divisionByZero();
  requireDivisor(0n);
}

function requireNonZero(x: Decimal, y: Decimal): void {
  if (y.unscaled === 0) throw new ArithmeticException(x.unscaled === 0 ? "Division undefined" : "Division by zero");
}

/** The power of ten by which to raise `x` for a quotient of `precision` digits, or of just 10^`precision`. */
function raiseFor(x: Decimal, y: Decimal, precision: int): number {
  const [xDigits, yDigits] = [digitCount(x.unscaled), digitCount(y.unscaled)];
  const leading = compareMagnitudes(
    { unscaled: x.unscaled, places: xDigits },
    { unscaled: y.unscaled, places: yDigits },
  );
  return precision + yDigits - xDigits - (leading > 0 ? 1 : 0);
}

function checkedRaiseFor(x: Decimal, y: Decimal, precision: int): int {
  const raise = raiseFor(x, y, precision);
  checkRoundedScale(x.places - y.places + raise);
  return checkRoundedScale(raise);
}

/** A quotient that ends has at most this many digits: each bit of the divisor can add one. */
function endingDigits(x: Decimal, y: Decimal): number {
  return digitCount(x.unscaled) + Math.ceil((10 * digitCount(y.unscaled)) / 3);
}

export function divideExactly(x: Decimal, y: Decimal): Decimal {
  requireNonZero(x, y);
  const preferred = x.places - y.places;
  if (x.unscaled === 0) return { unscaled: 0, places: saturate(preferred) };
  const raise = raiseFor(x, y, endingDigits(x, y));
  // The JDK gives the same message when a scale is out of range.
  if (preferred === (preferred | 0) && preferred + raise <= INT_MAX) {
    const whole = divideRounded(x.unscaled, 0, y.unscaled, DOWN);
    if (wasExact()) return { unscaled: whole, places: preferred };
    const unscaled = divideRounded(x.unscaled, raise, y.unscaled, DOWN);
    if (wasExact()) return stripZeros({ unscaled, places: preferred + raise }, preferred);
  }
  throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
}

export function divideToPrecision(x: Decimal, y: Decimal, precision: int, mode: Mode): Decimal {
  if (precision === 0) return divideExactly(x, y);
  requireNonZero(x, y);
  const preferred = x.places - y.places;
  if (x.unscaled === 0) return { unscaled: 0, places: saturate(preferred) };
  const raise = checkedRaiseFor(x, y, precision);
  requireJdkPower(raise);
  checkRoundedScale(preferred);
  const quotient = { unscaled: divideRounded(x.unscaled, raise, y.unscaled, mode), places: preferred + raise };
  return round(wasExact() ? stripZeros(quotient, preferred) : quotient, precision, mode);
}

/** The integer part of the quotient, which must fit `precision` digits unless that is 0. */
export function divideToInteger(x: Decimal, y: Decimal, precision: int): Decimal {
  const preferred = saturate(x.places - y.places);
  if (compareMagnitudes(x, y) < 0) return { unscaled: 0, places: preferred };
  requireNonZero(x, y);
  if (precision === 0) {
    const raise = y.places - x.places;
    // So far apart, the quotient is too long in any case. This only finds the JDK's message for that.
    if (raise > 0x40000000) checkedRaiseFor(x, y, saturate(endingDigits(x, y) + raise + 2));
    return towardScale({ unscaled: divideRounded(x.unscaled, raise, y.unscaled, DOWN), places: 0 }, preferred, 0);
  }
  const quotient = divideToPrecision(x, y, precision, DOWN);
  if (quotient.places < 0 && compareMagnitudes(remainderOf(x, y, quotient), y) >= 0) {
    throw new ArithmeticException("Division impossible");
  }
  return towardScale(quotient.places > 0 ? withScale(quotient, 0, DOWN) : quotient, preferred, precision);
}

export function remainderOf(x: Decimal, y: Decimal, quotient: Decimal): Decimal {
  return subtract(x, multiply(quotient, y));
}
