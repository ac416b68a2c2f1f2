// Lays out a number in a format's style.
import { Int64 } from "../../../primitives/Int64.js";
import type { double, int } from "../../../primitives/types.js";
import { BINARY64 } from "../../../text/binaryFormats.js";
import { DIGIT_ZERO } from "../../../text/characters.js";
import { EXACT_TEN_POWERS } from "../../../text/decimalToBinary.js";
import { checkLocalizedLength, type Digits, grouped, mapUnits } from "../../../text/digits.js";
import { fill, ZEROS } from "../../../text/format/layout.js";
import { oldDecimal } from "../../../text/oldDecimal.js";
import { round, roundToUnits, ZERO } from "./round.js";
import {
  decimalSeparator,
  DOUBLE_FRACTION_DIGITS,
  DOUBLE_INTEGER_DIGITS,
  groupingSeparator,
  NEGATIVE_PREFIX,
  POSITIVE_PREFIX,
  type Style,
} from "./style.js";
import type { AnyNumber } from "./values.js";

/** A number's text in its parts, for a `FieldPosition`. The three of an exponent come last, if it has one. */
export interface Parts {
  /** The index of the prefix among the affixes, or -1 for NaN, which has none. */
  side: int;
  texts: [integer: string, point?: string, fraction?: string, ...exponent: string[]];
}

type Limits = Pick<Style, "minInteger" | "maxInteger" | "minFraction" | "maxFraction">;

function localized(digits: string, { symbols }: Style): string {
  if (symbols.zero === "0") return digits;
  const offset = symbols.zero.charCodeAt(0) - DIGIT_ZERO;
  return mapUnits(digits, (unit) => unit + offset);
}

function enclose(style: Style, isNegative: boolean, number: string): string {
  if (isNegative) style.printedTemplates ??= style.templates;
  const side = isNegative ? NEGATIVE_PREFIX : POSITIVE_PREFIX;
  return style.affixes[side] + number + style.affixes[side + 1];
}

function note(parts: Parts, isNegative: boolean, texts: Parts["texts"]): void {
  parts.side = isNegative ? NEGATIVE_PREFIX : POSITIVE_PREFIX;
  parts.texts = texts;
}

/** `whole` and `fraction` have all the digits that are to be printed. */
function plain(style: Style, isNegative: boolean, whole: string, fraction: string, parts: Parts | null): string {
  const { groupingSize } = style;
  let integer = localized(whole === "" && fraction === "" ? "0" : whole, style);
  if (style.groupingUsed && groupingSize > 0) integer = grouped(integer, groupingSize, groupingSeparator(style));
  const point = fraction !== "" || style.alwaysShowsPoint ? decimalSeparator(style) : "";
  const decimals = localized(fraction, style);
  if (parts !== null) note(parts, isNegative, [integer, point, decimals]);
  return enclose(style, isNegative, integer + point + decimals);
}

/** The digits of 0.`digits` * 10^`point` in `count` places, from 10^(`top` - 1) down. */
function places({ digits, point }: Digits, top: number, count: number): string {
  const start = point - top;
  const leading = fill(ZEROS, Math.min(-start, count));
  const text = leading + digits.slice(Math.max(start, 0), Math.max(start + count, 0));
  return text + fill(ZEROS, count - text.length);
}

function fixed(style: Style, limits: Limits, isNegative: boolean, exact: Digits, parts: Parts | null): string {
  const value = round(exact, exact.point + limits.maxFraction, style.rounding, isNegative);
  const wholeCount = Math.min(Math.max(value.point, limits.minInteger), limits.maxInteger);
  const fractionCount = Math.max(value.digits.length - value.point, limits.minFraction);
  checkLocalizedLength(wholeCount + fractionCount);
  return plain(style, isNegative, places(value, wholeCount, wholeCount), places(value, 0, fractionCount), parts);
}

function scientific(style: Style, limits: Limits, isNegative: boolean, value: Digits, parts: Parts | null): string {
  const { minInteger, maxInteger } = limits;
  const { symbols } = style;
  const { digits, point } = value;
  // In the engineering form the exponent is a multiple of `maxInteger`.
  const isEngineering = maxInteger > 1 && maxInteger > minInteger;
  const wholeCount = !isEngineering
    ? minInteger
    : digits === ""
      ? 1
      : point - Math.floor((point - 1) / maxInteger) * maxInteger;
  const exponent = digits === "" ? 0 : (point - wholeCount) | 0;
  const count = Math.max(digits.length, minInteger + limits.minFraction, wholeCount);
  checkLocalizedLength(count);
  const mantissa = localized(digits + fill(ZEROS, count - digits.length), style);
  const texts: Parts["texts"] = [
    mantissa.slice(0, wholeCount),
    count > wholeCount || style.alwaysShowsPoint ? decimalSeparator(style) : "",
    mantissa.slice(wholeCount),
    symbols.exponent,
    exponent < 0 ? symbols.minusText : "",
    localized(`${Math.abs(exponent) || ""}`.padStart(style.minExponentDigits, "0"), style),
  ];
  if (parts !== null) note(parts, isNegative, texts);
  return enclose(style, isNegative, texts.join(""));
}

/** What a value was before it became digits. */
type Kind = "double" | "long" | "BigInteger" | "BigDecimal";

function limitsFor(style: Style, kind: Kind): Limits {
  if (kind !== "double" && kind !== "long") return style;
  return {
    minInteger: Math.min(style.minInteger, DOUBLE_INTEGER_DIGITS),
    maxInteger: Math.min(style.maxInteger, DOUBLE_INTEGER_DIGITS),
    minFraction: Math.min(style.minFraction, DOUBLE_FRACTION_DIGITS),
    maxFraction: Math.min(style.maxFraction, DOUBLE_FRACTION_DIGITS),
  };
}

function printDigits(style: Style, isNegative: boolean, value: Digits, kind: Kind, parts: Parts | null): string {
  const limits = limitsFor(style, kind);
  if (!style.isScientific) return fixed(style, limits, isNegative, value, parts);
  // Allowed no digit at all, a whole number keeps them all.
  const count = limits.maxInteger + limits.maxFraction || (kind === "long" || kind === "BigInteger" ? Infinity : 0);
  return scientific(style, limits, isNegative, round(value, count, style.rounding, isNegative), parts);
}

/** Prints `units` * 10^-`maxFraction`. */
function printUnits(style: Style, isNegative: boolean, units: double, parts: Parts | null): string {
  const { minInteger, minFraction } = style;
  let count = style.maxFraction;
  const scale = EXACT_TEN_POWERS[count];
  const whole = Math.floor(units / scale);
  let rest = units - whole * scale;
  for (; count > minFraction && Number.isInteger(rest / 10); count--) rest /= 10;
  // An engine prints an `int` much faster than a `double` of the same value.
  const integer = whole === 0 ? "" : whole < 1e9 ? `${whole | 0}` : `${whole}`;
  const fraction = count === 0 ? "" : rest < 1e9 ? `${rest | 0}` : `${rest}`;
  return plain(
    style,
    isNegative,
    integer.length < minInteger ? fill(ZEROS, minInteger - integer.length) + integer : integer,
    fraction.length < count ? fill(ZEROS, count - fraction.length) + fraction : fraction,
    parts,
  );
}

export function printDouble(style: Style, x: double, parts: Parts | null): string {
  const { multiplier, symbols } = style;
  const isNegative = (x < 0 || Object.is(x, -0)) !== multiplier < 0;
  const magnitude = Math.abs(x * multiplier);
  // No count of units has more than 15 digits.
  if (!style.isScientific && style.maxInteger >= 15 && style.minInteger <= DOUBLE_INTEGER_DIGITS) {
    const units = roundToUnits(magnitude, style.maxFraction, style.rounding, isNegative);
    if (units >= 0) return printUnits(style, isNegative, units, parts);
  }
  if (Number.isNaN(magnitude)) {
    if (parts !== null) parts.texts = [symbols.nan];
    return symbols.nan;
  }
  if (magnitude === Infinity) {
    if (parts !== null) note(parts, isNegative, [symbols.infinity]);
    return enclose(style, isNegative, symbols.infinity);
  }
  return printDigits(style, isNegative, magnitude === 0 ? ZERO : oldDecimal(magnitude, BINARY64), "double", parts);
}

/** The same text, by a way on which Java does not look for the fields of the affixes. */
export function printByShortcut(style: Style, x: double): string {
  const { printedTemplates } = style;
  const text = printDouble(style, x, null);
  style.printedTemplates = printedTemplates;
  return text;
}

/** Prints the integer `text` divided by 10^`scale`. */
function printExact(style: Style, text: string, scale: int, kind: Kind, parts: Parts | null): string {
  const product = style.multiplier === 1 ? text : `${BigInt(text) * BigInt(style.multiplier)}`;
  const isNegative = product[0] === "-";
  const digits = isNegative ? product.slice(1) : product;
  const value = digits === "0" ? ZERO : { digits, point: (digits.length - scale) | 0, error: 0 };
  return printDigits(style, isNegative, value, kind, parts);
}

export function printNumber(style: Style, number: AnyNumber, parts: Parts | null): string {
  if (typeof number === "number") return printDouble(style, number, parts);
  if (number instanceof Int64) return printExact(style, number.toString(), 0, "long", parts);
  if (typeof number === "bigint") return printExact(style, `${number}`, 0, "BigInteger", parts);
  return printExact(style, number.unscaledValue().toString(), number.scale(), "BigDecimal", parts);
}
