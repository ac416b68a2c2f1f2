// `Double.toHexString` and `Float.toHexString`.
import { getExponent, powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double, float, int } from "../primitives/types.js";
import { highWord, lowWord } from "../primitives/bits.js";

/** Prints `x` in a format whose smallest normal value is 2^`minExponent`. */
function printHex(x: double, minExponent: int): string {
  if (!Number.isFinite(x)) return `${x}`;
  const sign = highWord(x) < 0 ? "-" : "";
  if (x === 0) return `${sign}0x0.0p0`;
  const exponent = Math.max(getExponent(x), minExponent);
  const significand = Math.abs(x) / powerOfTwo(exponent);
  // From 1 to 2, a double's fraction field is just the digits after the point.
  const aligned = significand < 1 ? significand + 1 : significand;
  const high = (highWord(aligned) & 0xfffff).toString(16).padStart(5, "0");
  const low = (lowWord(aligned) >>> 0).toString(16).padStart(8, "0");
  return `${sign}0x${significand < 1 ? 0 : 1}.${(high + low).replace(/0{1,12}$/, "")}p${exponent}`;
}

/** The exact value in hexadecimal: "0x1.8p1" for 3. A subnormal starts with "0x0." and has the exponent -1022. */
export function doubleToHexString(x: double): string {
  return printHex(x, -1022);
}

/** The exact value in hexadecimal: "0x1.8p1" for 3. A subnormal starts with "0x0." and has the exponent -126. */
export function floatToHexString(x: float): string {
  return printHex(Math.fround(x), -126);
}
