// Rounds a magnitude as `DecimalFormat` does, which is by its printed digits, and by its true value only at a tie.
import { EXACT_TEN_POWERS } from "../../../text/decimalToBinary.js";
import { type Digits, incremented, withoutEndingZeros } from "../../../text/digits.js";
import type { double, int } from "../../../primitives/types.js";
import { productError } from "../../../text/powersOfTen.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { CEILING, DOWN, FLOOR, HALF_EVEN, HALF_UP, UNNECESSARY, UP } from "../../math/decimal/rounding.js";

export const ZERO: Digits = { digits: "", point: 0, error: 0 };

const TWO_TO_49 = 562949953421312;
const TWO_TO_MINUS_50 = 8.881784197001252e-16;

/** Whether an inexact magnitude goes up. `half` is the sign of what is dropped less half a unit. */
function goesUp(mode: int, isNegative: boolean, half: number, isOdd: boolean): boolean {
  switch (mode) {
    case UP:
    case DOWN:
      return mode === UP;
    case CEILING:
    case FLOOR:
      return isNegative === (mode === FLOOR);
    case UNNECESSARY:
      throw new ArithmeticException("Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
    default:
      return half === 0 ? mode === HALF_UP || (mode === HALF_EVEN && isOdd) : half > 0;
  }
}

/**
 * Keeps `count` digits, and drops the zeros that end them. A value with a zero between the last place and its first
 * digit becomes zero in every mode.
 */
export function round(value: Digits, count: number, mode: int, isNegative: boolean): Digits {
  const { point, error } = value;
  const digits = withoutEndingZeros(value.digits);
  if (count < 0 || digits === "") return ZERO;
  if (count >= digits.length) return { digits, point, error };
  const half = +digits[count] - 5 || (digits.length > count + 1 ? 1 : -error);
  const kept = digits.slice(0, count);
  if (!goesUp(mode, isNegative, half, +digits[count - 1] % 2 === 1)) {
    return count === 0 ? ZERO : { digits: withoutEndingZeros(kept), point, error };
  }
  const raised = incremented(kept);
  return { digits: raised, point: raised === "1" ? (point + 1) | 0 : point, error };
}

/**
 * `magnitude` rounded to a whole count of 10^-`places` without finding its digits, or -1 where they are needed.
 *
 * From 1 to 2^49 units, the digits reach past the last place and lie within 2^-52 of the value, relatively. So they
 * fall on its side of a whole unit unless that is within 2^-50, and on its side of a half or else on the half itself,
 * where Java asks the true value.
 */
export function roundToUnits(magnitude: double, places: int, mode: int, isNegative: boolean): double {
  const scale = EXACT_TEN_POWERS[Math.min(places, 22)];
  const scaled = magnitude * scale;
  if (places > 22 || !(scaled >= 1 && scaled < TWO_TO_49)) return magnitude === 0 && places <= 22 ? 0 : -1;
  const units = Math.floor(scaled);
  const rest = scaled - units;
  const isNearest = mode >= HALF_UP && mode <= HALF_EVEN;
  if (!isNearest && Math.min(rest, 1 - rest) <= scaled * TWO_TO_MINUS_50) return -1;
  const half = rest - 0.5 || productError(magnitude, scale, scaled);
  return goesUp(mode, isNegative, half, (units & 1) === 1) ? units + 1 : units;
}
