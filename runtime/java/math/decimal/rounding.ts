// Division of unscaled values under each rounding mode. All rounding goes through here.
import type { int } from "../../../primitives/types.js";
import { EXACT_TEN_POWERS } from "../../../text/decimalToBinary.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { abs, bitLength } from "../integer/size.js";
import {
  digitCount,
  LOG2_OF_10,
  MAX_SAFE,
  narrow,
  requireJdkPower,
  SAFE_DIGITS,
  signOf,
  tenTo,
  timesTenTo,
  type Unscaled,
  widen,
} from "./unscaled.js";

/** The ordinal of a `RoundingMode`, which is also the value of BigDecimal's `ROUND_` constant. */
export type Mode = int;

export const UP = 0;
export const DOWN = 1;
export const CEILING = 2;
export const FLOOR = 3;
export const HALF_UP = 4;
export const HALF_DOWN = 5;
export const HALF_EVEN = 6;
export const UNNECESSARY = 7;

let exact = true;

/** Whether the latest `divideRounded` left no remainder. */
export function wasExact(): boolean {
  return exact;
}

/** Whether an inexact result moves away from zero. The sign of `pastHalf` places the dropped part against a half. */
export function roundsAway(mode: Mode, negative: boolean, pastHalf: number, odd: boolean): boolean {
  switch (mode) {
    case HALF_UP:
      return pastHalf >= 0;
    case HALF_EVEN:
      return pastHalf > 0 || (pastHalf === 0 && odd);
    case HALF_DOWN:
      return pastHalf > 0;
    case UP:
      return true;
    case DOWN:
      return false;
    case CEILING:
      return !negative;
    case FLOOR:
      return negative;
    default:
      throw new ArithmeticException("Rounding necessary");
  }
}

/**
 * Long division in doubles, or NaN if they cannot hold it. A quotient of safe integers that is not whole is further
 * from the next whole number than rounding can move it, so each `Math.floor` is exact.
 */
function divideSmall(x: number, raise: int, y: number, mode: Mode): number {
  const divisor = Math.abs(y);
  let rest = Math.abs(x);
  let quotient = 0;
  let step = raise;
  if (raise > SAFE_DIGITS || rest * EXACT_TEN_POWERS[raise] > MAX_SAFE) step = 0;
  for (;;) {
    rest *= EXACT_TEN_POWERS[step];
    const digits = Math.floor(rest / divisor);
    rest -= digits * divisor;
    quotient = quotient * EXACT_TEN_POWERS[step] + digits;
    raise -= step;
    if (raise === 0) break;
    step = Math.min(raise, SAFE_DIGITS - digitCount(divisor));
    if (step <= 0) return NaN;
  }
  if (quotient >= MAX_SAFE) return NaN;
  const negative = x < 0 !== y < 0;
  exact = rest === 0;
  if (!exact && roundsAway(mode, negative, 2 * rest - divisor, (quotient & 1) === 1)) quotient++;
  return negative ? 0 - quotient : quotient;
}

function divideLarge(x: bigint, y: bigint, mode: Mode): Unscaled {
  const quotient = x / y;
  const rest = x - quotient * y;
  exact = rest === 0n;
  if (exact) return narrow(quotient);
  const negative = x < 0n !== y < 0n;
  const twiceRest = abs(rest + rest);
  const divisor = abs(y);
  const pastHalf = twiceRest < divisor ? -1 : twiceRest > divisor ? 1 : 0;
  if (!roundsAway(mode, negative, pastHalf, pastHalf === 0 && (quotient & 1n) === 1n)) return narrow(quotient);
  return narrow(negative ? quotient - 1n : quotient + 1n);
}

/** `x` times 10^`raise`, divided by `y` other than zero, rounded to an integer. `raise` may be negative. */
export function divideRounded(x: Unscaled, raise: int, y: Unscaled, mode: Mode): Unscaled {
  if (raise < 0) return divideDropping(x, -raise, y, mode);
  if (typeof x === "number" && typeof y === "number" && raise <= 2 * SAFE_DIGITS) {
    const quotient = divideSmall(x, raise, y, mode);
    if (quotient === quotient) return quotient;
  }
  requireJdkPower(raise);
  return divideLarge(widen(timesTenTo(x, raise)), widen(y), mode);
}

function divideDropping(x: Unscaled, drop: int, y: Unscaled, mode: Mode): Unscaled {
  if (drop > 100 && (drop - 1) * LOG2_OF_10 > bitLength(abs(widen(x))) - bitLength(abs(widen(y))) + 1) {
    // The quotient is below a tenth, and all such quotients round alike, so the power need not be built.
    requireJdkPower(drop);
    return divideSmall(signOf(x), 0, 10 * signOf(y), mode);
  }
  return divideRounded(x, 0, y === 1 && drop > SAFE_DIGITS ? tenTo(drop) : timesTenTo(y, drop), mode);
}
