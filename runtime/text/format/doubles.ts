// `%e`, `%f`, `%g` and `%a` of a double. A float is widened first, so `%.10f` of 0.1f is 0.1000000015.
import { floorLog2, powerOfTwo, scalb } from "../../primitives/powersOfTwo.js";
import type { double, int } from "../../primitives/types.js";
import { doubleToHexString } from "../printHex.js";
import { shortestDecimal } from "../shortestDecimal.js";
import { DEFAULT_PRECISION, formatDecimal } from "./decimals.js";
import { fill, formatNumber, group, justify, ZEROS } from "./layout.js";
import { ABSENT, type Specifier, UPPER_CASE } from "./specifier.js";

/** 10^precision, for the precisions whose digits fit an `int`. */
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const TWO_TO_MINUS_50 = 8.881784197001252e-16;
const HEX_FRACTION_DIGITS = 13;

export function formatDouble(specifier: Specifier, x: double): string {
  if (Number.isNaN(x)) return justify(specifier, specifier.flags & UPPER_CASE ? "NAN" : "NaN");
  const negative = x < 0 || Object.is(x, -0);
  const magnitude = Math.abs(x);
  if (magnitude === Infinity) return formatNumber(specifier, negative, "", "Infinity", 0);
  if (specifier.conversion === "f") {
    const digits = quickFixed(specifier, magnitude);
    if (digits !== null) return formatNumber(specifier, negative, "", digits);
  } else if (specifier.conversion === "a") {
    return formatHex(specifier, negative, magnitude);
  }
  return formatDecimal(specifier, negative, shortestDecimal(magnitude), false);
}

/**
 * `%f` without finding the shortest decimal, or null where that is needed. The decimal and the computed product each
 * lie within 2^-53 of the true product, relatively. So if no halfway point is within 2^-50, both round alike.
 * (A subnormal's decimal may be further off, and rounds to zero either way.)
 */
function quickFixed({ flags, precision }: Specifier, magnitude: double): string | null {
  const places = precision === ABSENT ? DEFAULT_PRECISION : precision;
  if (places === 0 || places >= SCALES.length) return null;
  const scale = SCALES[places];
  const scaled = magnitude * scale;
  let units = Math.floor(scaled);
  const pastHalf = scaled - units - 0.5;
  // This also turns away every product from 2^49 up, infinity included.
  if (!(Math.abs(pastHalf) > scaled * TWO_TO_MINUS_50)) return null;
  if (pastHalf > 0) units++;
  const whole = Math.floor(units / scale);
  const fraction = `${(units - whole * scale) | 0}`;
  const point = fraction.length === places ? "." : `.${fill(ZEROS, places - fraction.length)}`;
  return group(flags, `${whole}`) + point + fraction;
}

function formatHex(specifier: Specifier, negative: boolean, magnitude: double): string {
  const places = specifier.precision || 1;
  const isRounded = magnitude !== 0 && places !== ABSENT && places < HEX_FRACTION_DIGITS;
  const text = isRounded ? roundedHex(magnitude, places) : doubleToHexString(magnitude);
  const [digits, exponent] = text.slice("0x".length).split("p");
  const zeros = fill(ZEROS, places - (digits.length - "1.".length));
  // Java pads to the width before it fills out the precision, so the result can be wider than asked.
  return formatNumber(specifier, negative, "0x", `${digits}${zeros}p${exponent}`, specifier.width + zeros.length);
}

/** Rounds half to even, and unlike `toHexString` gives a subnormal a leading 1. */
function roundedHex(magnitude: double, places: int): string {
  const exponent = floorLog2(magnitude);
  // The last bit of the sum is the last bit to keep.
  const shifter = powerOfTwo(52 - 4 * places);
  const significand = scalb(magnitude, -exponent) + shifter - shifter;
  const [digits, carry] = doubleToHexString(significand).split("p");
  return `${digits}p${exponent + Number(carry)}`;
}
