// `%e`, `%f` and `%g` of a number given by its decimal digits, which Java rounds half up.
import type { int } from "../../primitives/types.js";
import { incremented } from "../digits.js";
import type { Decimal } from "../shortestDecimal.js";
import { fill, formatNumber, group, ZEROS } from "./layout.js";
import { ABSENT, ALTERNATE, type Specifier } from "./specifier.js";

export const DEFAULT_PRECISION = 6;

/** A magnitude d.ddd * 10^exponent. Only zero, which is "0", starts with that digit. */
interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

const ZERO: Scientific = { digits: "0", exponent: 0 };

/** Keeps `count` digits. A count of zero or less stands for a place to the left of the first digit. */
function roundHalfUp(value: Scientific, count: number): Scientific {
  const { digits, exponent } = value;
  if (count >= digits.length) return value;
  if (count < 0 || digits[count] < "5") return count > 0 ? { digits: digits.slice(0, count), exponent } : ZERO;
  const raised = incremented(digits.slice(0, count));
  return { digits: raised, exponent: raised === "1" ? exponent + 1 : exponent };
}

/** The point and `precision` digits. The point alone is printed only under the `#` flag. */
function fraction(flags: int, digits: string, precision: number): string {
  if (precision === 0) return flags & ALTERNATE ? "." : "";
  return `.${digits}${fill(ZEROS, precision - digits.length)}`;
}

function fixed(flags: int, value: Scientific, precision: number): string {
  const { digits, exponent } = value.digits === "0" ? ZERO : roundHalfUp(value, value.exponent + 1 + precision);
  if (exponent < 0) return `0${fraction(flags, fill(ZEROS, -exponent - 1) + digits, precision)}`;
  const whole = digits.slice(0, exponent + 1) + fill(ZEROS, exponent + 1 - digits.length);
  return group(flags, whole) + fraction(flags, digits.slice(exponent + 1), precision);
}

function scientific(flags: int, value: Scientific, precision: number, isBig: boolean): string {
  const { digits, exponent } = roundHalfUp(value, precision + 1);
  const size = Math.abs(exponent);
  // The JDK prints "e+9", not "e+09", for a `BigDecimal` that rounds to ten digits and a scale of 0.
  const isUnpadded = size >= 10 || (isBig && exponent === 9 && Math.min(value.digits.length, precision + 1) === 10);
  const power = `e${exponent < 0 ? "-" : "+"}${isUnpadded ? "" : "0"}${size}`;
  return digits[0] + fraction(flags, digits.slice(1), precision) + power;
}

function general(flags: int, value: Scientific, significant: int): string {
  const rounded = roundHalfUp(value, significant);
  const { digits, exponent } = rounded;
  // A `BigDecimal` zero with a scale counts as smaller than 10^-4, whatever its exponent.
  const isPlain = digits === "0" ? exponent === 0 : exponent >= -4 && exponent < significant;
  return isPlain
    ? fixed(flags, rounded, significant - exponent - 1)
    : scientific(flags, rounded, significant - 1, false);
}

/** `isBig` marks a `BigDecimal`, whose digits are its unscaled value and so may end in zeros. */
export function formatDecimal(specifier: Specifier, negative: boolean, magnitude: Decimal, isBig: boolean): string {
  const value = { digits: magnitude.digits, exponent: magnitude.exponent + magnitude.digits.length - 1 };
  const { flags, conversion } = specifier;
  const precision = specifier.precision === ABSENT ? DEFAULT_PRECISION : specifier.precision;
  let digits: string;
  if (conversion === "f") digits = fixed(flags, value, precision);
  else if (conversion === "e") digits = scientific(flags, value, precision, isBig);
  else digits = general(flags, value, precision || 1);
  return formatNumber(specifier, negative, "", digits);
}
