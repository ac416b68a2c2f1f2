// The `double` or `float` nearest to a decimal, ties to even.
//
// `Number(s)` cannot serve: ECMAScript lets it round at the 20th digit, and narrowing its result would round twice.
import { MIN_NORMAL, scalb } from "../primitives/powersOfTwo.js";
import type { double, float } from "../primitives/types.js";
import { BINARY32, BINARY64, type BinaryFormat, bitLengthOf, roundBinary, roundQuotient } from "./binaryFormats.js";
import {
  MAX_TEN_POWER,
  MIN_TEN_POWER,
  productError,
  tenPowerBinaryExponent,
  tenPowerHead,
  tenPowerTail,
} from "./powersOfTen.js";

/** The powers of ten that a double holds exactly. */
export const EXACT_TEN_POWERS: readonly double[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** 2^-80: far more than the estimate's relative error, which is below 2^-94. */
const MARGIN = 8.271806125530277e-25;
const TWO_TO_128 = 3.402823669209385e38;
const LOG2_OF_10 = 3.321928094887362;

/** What an estimate returns when only exact arithmetic can tell. */
export const UNDECIDED = -1;

/**
 * The double nearest to (`whole` + `fraction`) * 10^`exponent`, or `UNDECIDED` for subnormals and near ties.
 * `whole` is an integer below 2^53. `fraction` is 0 unless `whole` has 15 digits, and may then be off by 10^-15.
 */
export function estimateDouble(whole: double, fraction: double, exponent: number): double {
  if (fraction === 0 && exponent >= -22 && exponent <= 22) {
    // Both operands are exact, so the one operation rounds once (Clinger, 1990).
    return exponent < 0 ? whole / EXACT_TEN_POWERS[-exponent] : whole * EXACT_TEN_POWERS[exponent];
  }
  if (whole === 0 || exponent < MIN_TEN_POWER) return 0;
  if (exponent > MAX_TEN_POWER) return Infinity;
  const head = tenPowerHead(exponent);
  const product = whole * head;
  const rest = productError(whole, head, product) + whole * tenPowerTail(exponent) + fraction * head;
  // The true value lies between these two sums, so if they round alike, it rounds so too.
  const margin = product * MARGIN;
  const rounded = product + (rest + margin);
  if (rounded !== product + (rest - margin)) return UNDECIDED;
  const result = scalb(rounded, tenPowerBinaryExponent(exponent));
  return result > MIN_NORMAL ? result : UNDECIDED;
}

/**
 * The float nearest to a decimal, given the result of `estimateDouble` for it. Rounding twice goes wrong only where
 * the first rounding lands on a tie between two floats, which is then `UNDECIDED`.
 */
export function narrowEstimate(estimate: double): float {
  const narrowed = Math.fround(estimate);
  if (narrowed === estimate || estimate >= TWO_TO_128) return narrowed;
  // Only at a tie is the mirror image of one neighbour the other.
  const mirrored = estimate + (estimate - narrowed);
  return Math.fround(mirrored) === mirrored ? UNDECIDED : narrowed;
}

/** The value of `format` nearest to `significand` * 10^`exponent`, by exact arithmetic. `significand` is positive. */
export function roundDecimal(significand: bigint, exponent: number, format: BinaryFormat): double {
  // This keeps the power of ten in proportion to the significand, however extreme the exponent.
  const roughLog2 = bitLengthOf(significand) + exponent * LOG2_OF_10;
  if (roughLog2 > 1030) return Infinity;
  if (roughLog2 < -1080) return 0;
  if (exponent >= 0) return roundBinary(significand * 10n ** BigInt(exponent), 0, format);
  return roundQuotient(significand, 10n ** BigInt(-exponent), format);
}

/** `estimateDouble` for an integer from 0 up. */
function estimateFromInteger(significand: bigint, exponent: number): double {
  return significand < 0x20000000000000n ? estimateDouble(Number(significand), 0, exponent) : UNDECIDED;
}

/** The double nearest to `significand` * 10^`exponent`, for any integer exponent. A negative underflow gives -0. */
export function decimalToDouble(significand: bigint, exponent: number): double {
  if (significand < 0n) return -decimalToDouble(-significand, exponent);
  const estimate = estimateFromInteger(significand, exponent);
  return estimate === UNDECIDED ? roundDecimal(significand, exponent, BINARY64) : estimate;
}

/** The float nearest to `significand` * 10^`exponent`, rounded once. A negative underflow gives -0. */
export function decimalToFloat(significand: bigint, exponent: number): float {
  if (significand < 0n) return -decimalToFloat(-significand, exponent);
  const estimate = narrowEstimate(estimateFromInteger(significand, exponent));
  return estimate === UNDECIDED ? roundDecimal(significand, exponent, BINARY32) : estimate;
}
