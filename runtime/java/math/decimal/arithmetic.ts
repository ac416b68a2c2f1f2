// Sums, products and order.
import { INT_MAX } from "../../../primitives/int.js";
import type { int } from "../../../primitives/types.js";
import { EXACT_TEN_POWERS } from "../../../text/decimalToBinary.js";
import type { Mode } from "./rounding.js";
import { checkScale, round, towardScale } from "./scale.js";
import {
  type Decimal,
  difference,
  digitCount,
  MAX_EXACT_POWER,
  negated,
  product,
  signOf,
  sum,
  tenTo,
  timesTenTo,
  type Unscaled,
  widen,
} from "./unscaled.js";

export function negate(x: Decimal): Decimal {
  return { unscaled: negated(x.unscaled), places: x.places };
}

function padded(x: Decimal, places: int): Unscaled {
  return x.places === places ? x.unscaled : timesTenTo(x.unscaled, checkScale(x.unscaled, places - x.places));
}

export function add(x: Decimal, y: Decimal): Decimal {
  const places = Math.max(x.places, y.places);
  return { unscaled: sum(padded(x, places), padded(y, places)), places };
}

export function subtract(x: Decimal, y: Decimal): Decimal {
  const places = Math.max(x.places, y.places);
  return { unscaled: difference(padded(x, places), padded(y, places)), places };
}

/** The sum, rounded once. Its cost does not depend on how far apart the scales are. */
export function addRounded(x: Decimal, y: Decimal, precision: int, mode: Mode): Decimal {
  if (precision === 0) return add(x, y);
  if (x.unscaled === 0 || y.unscaled === 0) {
    const rounded = round(x.unscaled === 0 ? y : x, precision, mode);
    const preferred = Math.max(x.places, y.places);
    // The JDK takes the distance to the preferred scale as an `int`, and fails if that wraps.
    return towardScale(rounded, preferred, preferred - rounded.places > INT_MAX ? 0 : precision);
  }
  if (x.places > y.places) [x, y] = [y, x];
  if (x.places < y.places) {
    // If all of y lies below x and below the digits that decide the rounding, only its sign counts.
    const lastOfResult = precision - integerDigits(x);
    // For the scale 2^31 - 2, the JDK's `int` sum wraps, and it goes on to fail.
    if (-integerDigits(y) >= Math.max((x.places + 2) | 0, lastOfResult + 2)) {
      y = { unscaled: signOf(y.unscaled), places: checkScale(1, Math.max(x.places, lastOfResult) + 3) };
    }
  }
  return round(add(x, y), precision, mode);
}

export function multiply(x: Decimal, y: Decimal): Decimal {
  const places = checkScale(x.unscaled, x.places + y.places);
  return { unscaled: product(x.unscaled, y.unscaled), places };
}

/** The `n` for which the magnitude of `x` is at least 10^(n - 1) and below 10^n. */
export function integerDigits(x: Decimal): number {
  return digitCount(x.unscaled) - x.places;
}

export function compare(x: Decimal, y: Decimal): int {
  let a = x.unscaled;
  let b = y.unscaled;
  const gap = x.places - y.places;
  if (Math.abs(gap) > MAX_EXACT_POWER) {
    const sign = signOf(a);
    if (sign !== signOf(b) || sign === 0) return Math.sign(sign - signOf(b));
    const longer = integerDigits(x) - integerDigits(y);
    if (longer !== 0) return longer > 0 ? sign : -sign;
  } else if (typeof a === "number" && typeof b === "number") {
    // A product that is rounded is beyond every safe integer, so the order holds.
    return Math.sign(gap > 0 ? a - b * EXACT_TEN_POWERS[gap] : a * EXACT_TEN_POWERS[-gap] - b) | 0;
  }
  // Lined up, neither is much longer than the longer is now, so the room above the cap is enough.
  a = gap < 0 ? widen(a) * tenTo(-gap) : widen(a);
  b = gap > 0 ? widen(b) * tenTo(gap) : widen(b);
  return a < b ? -1 : a > b ? 1 : 0;
}

export function compareMagnitudes(x: Decimal, y: Decimal): int {
  return compare(signOf(x.unscaled) < 0 ? negate(x) : x, signOf(y.unscaled) < 0 ? negate(y) : y);
}
