// IEEE 754's binary formats, and exact rounding into them.
import { scalb } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";

export interface BinaryFormat {
  /** The bits of the significand, the implied one included. */
  readonly precision: int;
  /** The smallest subnormal is 2 to this power. */
  readonly minUnit: int;
  /** The largest finite value. */
  readonly max: double;
}

export const BINARY32: BinaryFormat = { precision: 24, minUnit: -149, max: 3.4028234663852886e38 };
export const BINARY64: BinaryFormat = { precision: 53, minUnit: -1074, max: 1.7976931348623157e308 };

/** The number of bits of a positive value. */
export function bitLengthOf(value: bigint): int {
  const hex = value.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** The value of `format` nearest to `significand` * 2^`exponent`, ties to even. `significand` is not negative. */
export function roundBinary(significand: bigint, exponent: number, format: BinaryFormat): double {
  if (significand === 0n) return 0;
  const top = bitLengthOf(significand) + exponent;
  if (top < format.minUnit) return 0;
  const unit = Math.max(top - format.precision, format.minUnit);
  const dropped = BigInt(unit - exponent);
  let kept = significand >> dropped;
  const twiceRest = (significand - (kept << dropped)) << 1n;
  // Adding the last kept bit turns "at least half" into "more than half" just when that bit is odd.
  if (dropped > 0n && twiceRest + (kept & 1n) > 1n << dropped) kept++;
  const rounded = scalb(Number(kept), unit);
  return rounded > format.max ? Infinity : rounded;
}

/** The value of `format` nearest to the quotient of two positive integers, ties to even. */
export function roundQuotient(dividend: bigint, divisor: bigint, format: BinaryFormat): double {
  const shift = format.precision + 2 + bitLengthOf(divisor) - bitLengthOf(dividend);
  if (shift > 0) dividend <<= BigInt(shift);
  else divisor <<= BigInt(-shift);
  // The quotient has at least two bits to spare, so its last can stand for any remainder.
  const quotient = dividend / divisor;
  return roundBinary(quotient * divisor === dividend ? quotient : quotient | 1n, -shift, format);
}
