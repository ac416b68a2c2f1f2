// The spacing of floating-point values, and steps from one to the next.
import { floatBits, floatFromBits } from "../../../primitives/bits.js";
import { getExponent, MIN_NORMAL, powerOfTwo, scalb } from "../../../primitives/powersOfTwo.js";
import type { double, float, int } from "../../../primitives/types.js";

const DOUBLE_MIN = 5e-324;
const DOUBLE_MAX = 1.7976931348623157e308;
const FLOAT_MIN = 1.401298464324817e-45;
/** 1 - 2^-53. A normal double times this rounds to its neighbour toward zero. */
const JUST_BELOW_ONE = 0.9999999999999999;

/** The exponent field less its bias: -127 for zeros and subnormals, 128 for infinities and NaN. */
export function getExponentFloat(x: float): int {
  return ((floatBits(x) >> 23) & 0xff) - 127;
}

/** x * 2^n, rounded once. */
export function scalbFloat(x: float, n: int): float {
  // The double is exact unless it is far outside the range of floats.
  return Math.fround(scalb(x, n));
}

/** The distance from x to the next double away from zero. */
export function ulp(x: double): double {
  const exponent = getExponent(x);
  return exponent > 1023 ? Math.abs(x) : powerOfTwo(Math.max(exponent - 52, -1074));
}

/** The distance from x to the next float away from zero. */
export function ulpFloat(x: float): float {
  const exponent = getExponentFloat(x);
  return exponent > 127 ? Math.abs(x) : powerOfTwo(Math.max(exponent - 23, -149));
}

/** The next double toward positive infinity. */
export function nextUp(x: double): double {
  if (x >= 0) return x + ulp(x);
  // Negated twice, so that the step to zero gives -0.
  if (x >= -MIN_NORMAL) return -(-x - DOUBLE_MIN);
  return x === -Infinity ? -DOUBLE_MAX : x * JUST_BELOW_ONE;
}

/** The next float toward positive infinity. */
export function nextUpFloat(x: float): float {
  if (!(x < Infinity)) return x;
  return x === 0 ? FLOAT_MIN : floatFromBits(floatBits(x) + (x > 0 ? 1 : -1));
}

/** The next double toward negative infinity. */
export function nextDown(x: double): double {
  return -nextUp(-x);
}

/** The next float toward negative infinity. */
export function nextDownFloat(x: float): float {
  return -nextUpFloat(-x);
}

/** The neighbour of `start` toward `direction`, or `direction` if the two are equal. */
export function nextAfter(start: double, direction: double): double {
  if (start < direction) return nextUp(start);
  if (start > direction) return nextDown(start);
  return start === direction ? direction : NaN;
}

/** The neighbour of `start` toward `direction`, or `direction` if the two are equal. */
export function nextAfterFloat(start: float, direction: double): float {
  if (start < direction) return nextUpFloat(start);
  if (start > direction) return nextDownFloat(start);
  return start === direction ? direction : NaN;
}
