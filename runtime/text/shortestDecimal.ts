// The decimal that Java prints for a binary value: the shortest that reads back as it, and of those the closest, with
// a tie going to the even one. Where one digit would do, the closest of two digits is taken: 4.9E-324, not 5.0E-324.
//
// `String(x)` cannot serve: ECMAScript leaves its last digit open, and it knows nothing of `float`.
//
// Method, after Giulietti, "The Schubfach way to render doubles": scale by the power of ten that makes the interval
// of decimals that read back as x from 1 to 10 wide. It then holds at most one multiple of ten, which is the answer
// if it exists; otherwise one of the two integers around x is. We scale in double-double arithmetic, and settle
// exactly the few comparisons that are too close for it to call.
import { floatBits } from "../primitives/bits.js";
import { getExponent, powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double, float, int } from "../primitives/types.js";
import { productError, tenPowerBinaryExponent, tenPowerHead, tenPowerTail } from "./powersOfTen.js";

/** The latest result, `(upper * 10^8 + lower) * 10^exponent`, as `[upper, lower, exponent]`. It may end in zeros. */
export const shortest: Int32Array = /* @__PURE__ */ new Int32Array(3);

export const LOWER_LIMIT = 100_000_000;

const TWO_TO_23 = 8388608;
const TWO_TO_52 = 4503599627370496;
/** 2^-24. The scaled value errs by under 2^-26: one rounding of a sum below 2^27, and far smaller ones before it. */
const TOO_CLOSE = 5.960464477539063e-8;
/** log10 2 and log10 (4/3) in units of 2^-20, which is exact enough for every exponent of a double. */
const LOG10_OF_2 = 315653;
const LOG10_OF_4_THIRDS = 131008;

/**
 * The sign of (`significand` + `quarters` / 4) * 2^`unit` - (`upper` * 10^8 + `halves` / 2) * 10^`exponent`, for two
 * values whose scaled difference is too close to call.
 */
function settle(significand: double, quarters: int, unit: int, upper: int, halves: int, exponent: int): int {
  // Both sides are often whole multiples of a step that is too large to fit between them, and then they are equal.
  // Up to 10^8 the step is 5^-exponent / 4. Below 10^0 it is 2^(unit - exponent) times the binary side's last bit.
  if (exponent >= 0 && exponent <= 8) return 0;
  if (exponent < 0 && exponent > -30) {
    const steps = powerOfTwo(unit - exponent + 20);
    if (Number.isInteger(significand * steps) && Number.isInteger((quarters / 4) * steps)) return 0;
  }
  let binary = BigInt(significand) * 4n + BigInt(quarters);
  let decimal = (BigInt(upper) * 200_000_000n + BigInt(halves)) * 2n;
  if (unit > 0) binary <<= BigInt(unit);
  else decimal <<= BigInt(-unit);
  if (exponent > 0) decimal *= 10n ** BigInt(exponent);
  else binary *= 10n ** BigInt(-exponent);
  return binary > decimal ? 1 : binary < decimal ? -1 : 0;
}

/** Whether `candidate` reads back as x, when it is too close to call to the end of x's interval at `quarters`. */
function holdsEnd(significand: double, quarters: int, unit: int, upper: int, candidate: int, exponent: int): boolean {
  const side = settle(significand, quarters, unit, upper, 2 * candidate, exponent);
  // Reading rounds a tie to even, so an even significand owns both its ends.
  return side === 0 ? (significand & 1) === 0 : side * quarters > 0;
}

/** For x = `significand` * 2^`unit`. At a power of two the interval is `lopsided`: half as wide below as above. */
function findShortest(significand: double, unit: int, lopsided: boolean): void {
  const exponent = (unit * LOG10_OF_2 - (lopsided ? LOG10_OF_4_THIRDS : 0)) >> 20;
  const scale = 1 << (unit + tenPowerBinaryExponent(-exponent));
  const spacing = tenPowerHead(-exponent) * scale;
  const spacingTail = tenPowerTail(-exponent) * scale;
  const product = significand * spacing;
  if (product < 100) {
    // The smallest subnormals: every two-digit decimal competes, so the closest wins. None is near a tie.
    const tenths = product < 10;
    shortest[0] = 0;
    shortest[1] = Math.round(tenths ? product * 10 : product);
    shortest[2] = tenths ? exponent - 1 : exponent;
    return;
  }

  // Scaled, x is `upper * 10^8 + rest`. The 10^8 has only 19 significant bits, so taking it out is exact.
  let upper = (product * 1e-8) | 0;
  const rest = product - upper * 1e8 + (productError(significand, spacing, product) + significand * spacingTail);
  const floor = Math.floor(rest) | 0;
  // `rest` can be a little below zero, and the offset keeps the remainder from being so too.
  const tenBelow = floor - ((floor + 1000) % 10);
  const quartersBelow = lopsided ? -1 : -2;
  const lowEnd = quartersBelow * 0.25 * spacing;
  const roomBelow = tenBelow - rest - lowEnd;
  const roomAbove = 0.5 * spacing - (tenBelow + 10 - rest);

  let lower: int;
  if (
    roomBelow > -TOO_CLOSE &&
    (roomBelow > TOO_CLOSE || holdsEnd(significand, quartersBelow, unit, upper, tenBelow, exponent))
  ) {
    lower = tenBelow;
  } else if (
    roomAbove > -TOO_CLOSE &&
    (roomAbove > TOO_CLOSE || holdsEnd(significand, 2, unit, upper, tenBelow + 10, exponent))
  ) {
    lower = tenBelow + 10;
  } else if (lopsided && floor - rest < lowEnd) {
    // Only a lopsided interval can miss the closer integer. No power of two comes too close to call here.
    lower = floor + 1;
  } else {
    let pastHalf = rest - floor - 0.5;
    if (Math.abs(pastHalf) <= TOO_CLOSE) {
      pastHalf = settle(significand, 0, unit, upper, 2 * floor + 1, exponent) || floor & 1;
    }
    lower = floor + +(pastHalf > 0);
  }

  if (lower < 0) {
    lower += LOWER_LIMIT;
    upper--;
  } else if (lower >= LOWER_LIMIT) {
    lower -= LOWER_LIMIT;
    upper++;
  }
  shortest[0] = upper;
  shortest[1] = lower;
  shortest[2] = exponent;
}

/** Leaves in `shortest` the decimal for a finite double above zero. */
export function findShortestDouble(x: double): void {
  const unit = Math.max(getExponent(x), -1022) - 52;
  // Division, because 2^-unit can be beyond a double.
  const significand = x / powerOfTwo(unit);
  findShortest(significand, unit, significand === TWO_TO_52 && unit > -1074);
}

/** Leaves in `shortest` the decimal for a finite float above zero. */
export function findShortestFloat(x: float): void {
  const unit = Math.max(floatBits(x) >> 23, 1) - 150;
  const significand = x * powerOfTwo(-unit);
  findShortest(significand, unit, significand === TWO_TO_23 && unit > -149);
}

/** The value `digits` * 10^`exponent`. The digits neither start nor end with a zero, except that zero is "0". */
export interface Decimal {
  readonly digits: string;
  readonly exponent: int;
}

/** The digits that `Double.toString` prints for a finite value, without its sign: 1.25 is "125" and -2. */
export function shortestDecimal(x: double): Decimal {
  if (x === 0) return { digits: "0", exponent: 0 };
  findShortestDouble(Math.abs(x));
  let upper = shortest[0];
  let lower = shortest[1];
  let exponent = shortest[2];
  let width = 8;
  if (lower === 0) {
    lower = upper;
    upper = 0;
    exponent += width;
  }
  for (; lower % 10 === 0; lower = (lower / 10) | 0) {
    width--;
    exponent++;
  }
  return { digits: upper === 0 ? `${lower}` : `${upper}${`${lower}`.padStart(width, "0")}`, exponent };
}
