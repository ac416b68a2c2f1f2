// The three string forms.
import { INT_MAX } from "../../../primitives/int.js";
import type { int } from "../../../primitives/types.js";
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";
import { abs, tooLarge } from "../integer/size.js";
import { checkRoundedScale } from "./scale.js";
import { type Decimal, signOf, type Unscaled, widen } from "./unscaled.js";

/** Below 10^this, `toString` turns to an exponent. */
const LEAST_PLAIN_EXPONENT = -6;
/** The most zeros that `toPlainString` writes out: 64 MB of them. */
const MAX_PADDING = 0x4000000;

function digitsOf(x: Unscaled): string {
  // Beyond an `int`, engines print a number by their search for the shortest digits, which a bigint is spared.
  return typeof x === "number" && Math.abs(x) <= INT_MAX ? `${Math.abs(x) | 0}` : abs(widen(x)).toString();
}

function signText(x: Decimal): string {
  return signOf(x.unscaled) < 0 ? "-" : "";
}

function zeros(count: int): string {
  return count > MAX_PADDING ? tooLarge() : "0".repeat(count);
}

function placePoint(digits: string, places: int): string {
  if (places <= 0) return places === 0 ? digits : digits + zeros(-places);
  const whole = digits.length - places;
  return whole > 0 ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : `0.${zeros(-whole)}${digits}`;
}

export function toPlainText(x: Decimal): string {
  if (x.unscaled === 0 && x.places < 0) return "0";
  const sign = signText(x);
  const digits = digitsOf(x.unscaled);
  const length = x.places < 0 ? digits.length + checkRoundedScale(-x.places) : x.places + 2;
  if (sign.length + length > INT_MAX) throw new OutOfMemoryError("too large to fit in a String");
  return sign + placePoint(digits, x.places);
}

/** With `engineering`, an exponent is a multiple of three. */
export function toText(x: Decimal, engineering: boolean): string {
  const digits = digitsOf(x.unscaled);
  const leading = digits.length - 1 - x.places;
  if (x.places >= 0 && leading >= LEAST_PLAIN_EXPONENT) return signText(x) + placePoint(digits, x.places);
  // A zero cannot show its scale by digits before the point, so its exponent goes up instead.
  const exponent = engineering ? 3 * (x.unscaled === 0 ? Math.ceil : Math.floor)(leading / 3) : leading;
  const suffix = exponent === 0 ? "" : exponent > 0 ? `E+${exponent}` : `E${exponent}`;
  return signText(x) + placePoint(digits, x.places + exponent) + suffix;
}

const LONGEST_UNREMEMBERED = 200;
let longTexts: WeakMap<Decimal, string> | undefined;

/**
 * `toText`, for Java code that counts on a second call on a long value being free. The text is not kept in the value, where it would make
 * a printed one differ from its equal in a test's deep comparison.
 */
export function rememberedText(x: Decimal): string {
  const text = longTexts?.get(x) ?? toText(x, false);
  if (text.length > LONGEST_UNREMEMBERED) (longTexts ??= new WeakMap()).set(x, text);
  return text;
}
