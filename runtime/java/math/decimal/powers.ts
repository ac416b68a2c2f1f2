// Powers and square roots.
import { INT_MAX } from "../../../primitives/int.js";
import type { int } from "../../../primitives/types.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { pow, sqrt } from "../integer/arithmetic.js";
import { abs, log2, requireBits } from "../integer/size.js";
import { multiply } from "./arithmetic.js";
import { divideToPrecision } from "./division.js";
import { divideRounded, DOWN, type Mode, UNNECESSARY, wasExact } from "./rounding.js";
import { checkScale, round, stripZeros, towardScale } from "./scale.js";
import { type Decimal, digitCount, LOG2_OF_10, narrow, widen } from "./unscaled.js";

const MAX_EXPONENT = 999999999;
const ONE: Decimal = { unscaled: 1, places: 0 };

function invalidOperation(): never {
  throw new ArithmeticException("Invalid operation");
}

export function powExactly(x: Decimal, n: int): Decimal {
  if (n < 0 || n > MAX_EXPONENT) invalidOperation();
  const places = checkScale(x.unscaled, x.places * n);
  return { unscaled: narrow(pow(widen(x.unscaled), n)), places };
}

/** The algorithm of ANSI X3.274, which Java specifies: square and multiply with guard digits, rounding each step. */
export function powRounded(x: Decimal, n: int, precision: int, mode: Mode): Decimal {
  if (precision === 0) return powExactly(x, n);
  const count = Math.abs(n);
  if (count > MAX_EXPONENT || digitCount(count) > precision) invalidOperation();
  if (n === 0) return ONE;
  const working = precision + digitCount(count) + 1;
  if (working > INT_MAX) throw new IllegalArgumentException("Digits < 0");
  // Refuse now what would be refused only after many long multiplications.
  if (x.unscaled !== 0) {
    const workingBits = working * LOG2_OF_10;
    const powerBits = Math.min(log2(abs(widen(x.unscaled))) * count, 2 * workingBits);
    requireBits(n < 0 ? Math.max(powerBits, workingBits) : powerBits);
  }
  let result = ONE;
  for (let bit = 31 - Math.clz32(count); bit >= 0; bit--) {
    result = round(multiply(result, result), working, mode);
    if ((count >> bit) & 1) result = round(multiply(result, x), working, mode);
  }
  return round(n < 0 ? divideToPrecision(ONE, result, working, mode) : result, precision, mode);
}

function exactRoot(x: Decimal, precision: int): Decimal {
  // A square without trailing zeros has an even scale.
  const { unscaled, places } = stripZeros(x, -Infinity);
  const square = widen(unscaled);
  const root = sqrt(square);
  if (places & 1 || root * root !== square || (precision !== 0 && digitCount(narrow(root)) > precision)) {
    throw new ArithmeticException("Computed square root not exact.");
  }
  return { unscaled: narrow(root), places: places / 2 };
}

function roundedRoot(x: Decimal, precision: int, mode: Mode): Decimal {
  // Enough digits for a root with one to spare, at an even scale.
  let raise = 2 * precision + 1 - digitCount(x.unscaled);
  raise += (x.places + raise) & 1;
  if (raise > INT_MAX) throw new ArithmeticException("Overflow");
  const square = widen(divideRounded(x.unscaled, raise, 1, DOWN));
  const root = sqrt(square);
  // A last digit of 1 stands for all that follows the spare digit.
  const sticky = wasExact() && root * root === square ? 0n : 1n;
  return round({ unscaled: narrow(root * 10n + sticky), places: (x.places + raise) / 2 + 1 }, precision, mode);
}

export function sqrtRounded(x: Decimal, precision: int, mode: Mode): Decimal {
  const preferred = (x.places / 2) | 0;
  if (x.unscaled === 0) return { unscaled: 0, places: preferred };
  if (x.unscaled < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal");
  if (precision === 0 || mode === UNNECESSARY) return towardScale(exactRoot(x, precision), preferred, precision);
  return stripZeros(roundedRoot(x, precision, mode), preferred);
}
