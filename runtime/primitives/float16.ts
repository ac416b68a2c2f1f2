// IEEE 754 binary16, whose bits Java keeps in a `short`.
import { highWord } from "./bits.js";
import { getExponent, powerOfTwo } from "./powersOfTwo.js";
import type { float, short } from "./types.js";

const INFINITY_BITS = 0x7c00;
const NAN_BITS = 0x7e00;
/** Halfway from the largest finite value, 65504, to 2^16. */
const OVERFLOW_THRESHOLD = 65520;
const TWO_TO_52 = 4503599627370496;

/** The value of binary16 bits, which a `float` holds exactly. */
export function float16ToFloat(bits: short): float {
  const field = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  let magnitude: float;
  if (field === 0x1f) magnitude = fraction === 0 ? Infinity : NaN;
  else magnitude = field === 0 ? fraction * powerOfTwo(-24) : (0x400 + fraction) * powerOfTwo(field - 25);
  return bits & 0x8000 ? -magnitude : magnitude;
}

/** The bits of the nearest binary16 value, ties to even, as a signed `short`. Every NaN gives 0x7e00. */
export function floatToFloat16(x: float): short {
  if (x !== x) return NAN_BITS;
  const sign = (highWord(x) >> 31) << 15;
  const magnitude = Math.abs(x);
  if (magnitude >= OVERFLOW_THRESHOLD) return sign | INFINITY_BITS;
  const exponent = Math.max(getExponent(magnitude), -14);
  // Adding 2^52 rounds to an integer. Its leading bit, and any carry out of that, add to the exponent field.
  const significand = magnitude * powerOfTwo(10 - exponent) + TWO_TO_52 - TWO_TO_52;
  return sign | (((exponent + 14) << 10) + significand);
}
