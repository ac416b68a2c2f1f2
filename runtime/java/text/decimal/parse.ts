// Turns what scan.ts found into the `Number` that `DecimalFormat.parse` returns.
import { Int64 } from "../../../primitives/Int64.js";
import type { double } from "../../../primitives/types.js";
import { decimalToDouble } from "../../../text/decimalToBinary.js";
import { withoutEndingZeros } from "../../../text/digits.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { valueOf as boxDouble } from "../../lang/Double.js";
import { valueOf as boxLong } from "../../lang/Long.js";
import type { JavaNumber } from "../../lang/Number.js";
import type { BigDecimal } from "../../math/BigDecimal.js";
import { provided } from "../../math/provided.js";
import { refuse } from "../../util/locales/refuse.js";
import type { ParsePosition } from "../ParsePosition.js";
import { scan, type Scanned, standsAt } from "./scan.js";
import type { Style } from "./style.js";

/** No digit past the 768th can change how a double rounds, except by not being zero. */
const DECISIVE_DIGITS = 800;
const LONG_DIGITS = 19;

export function bigDecimalClass(): typeof BigDecimal {
  return (
    provided.bigDecimal ?? refuse('This bundle has no BigDecimal to parse into: import "strictfp/parse-big-decimal"')
  );
}

function toBigDecimal({ multiplier, rounding }: Style, { isNegative, point }: Scanned, digits: string): BigDecimal {
  const Big = bigDecimalClass();
  let value = digits === "" ? new Big(`0E${point}`) : new Big(digits).scaleByPowerOfTen((point - digits.length) | 0);
  if (multiplier !== 1) {
    try {
      value = value.divide(new Big(multiplier));
    } catch (error) {
      if (!(error instanceof ArithmeticException)) throw error;
      value = value.divide(new Big(multiplier), rounding);
    }
  }
  return isNegative ? value.negate() : value;
}

function nearestDouble(digits: string, point: number): double {
  const kept = digits.length > DECISIVE_DIGITS ? `${digits.slice(0, DECISIVE_DIGITS)}1` : digits;
  return kept === "" ? 0 : decimalToDouble(BigInt(kept), point - kept.length);
}

/** The value as a `long`, unless it is none or is a negative zero that counts. */
function exactLong(style: Style, { isNegative, point }: Scanned, digits: string): bigint | undefined {
  if (digits === "") return isNegative && !style.parseIntegerOnly ? undefined : 0n;
  if (point < digits.length || point > LONG_DIGITS) return undefined;
  const value = BigInt((isNegative ? "-" : "") + digits.padEnd(point, "0"));
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

function toPrimitive(style: Style, scanned: Scanned, digits: string): JavaNumber {
  const { multiplier } = style;
  const whole = exactLong(style, scanned, digits);
  if (whole !== undefined && whole % BigInt(multiplier) === 0n) {
    return boxLong(Int64.from(BigInt.asIntN(64, whole / BigInt(multiplier))));
  }
  const value = ((scanned.isNegative ? -1 : 1) * nearestDouble(digits, scanned.point)) / multiplier;
  if (multiplier === 1) return boxDouble(value);
  const truncated = Int64.fromDouble(value);
  return style.parseIntegerOnly || Object.is(truncated.toDouble(), value) ? boxLong(truncated) : boxDouble(value);
}

export function parseNumber(style: Style, text: string, position: ParsePosition): JavaNumber | null {
  const start = position.getIndex();
  const { nan } = style.symbols;
  if (standsAt(text, nan, start)) {
    position.setIndex(start + nan.length);
    return boxDouble(NaN);
  }
  const scanned = scan(style, text, start);
  if (typeof scanned === "number") {
    position.setErrorIndex(scanned);
    return null;
  }
  position.setIndex(scanned.end);
  const { digits, isNegative } = scanned;
  if (digits === null || style.multiplier === 0) {
    return boxDouble(digits === "" ? NaN : isNegative === style.multiplier < 0 ? Infinity : -Infinity);
  }
  if (style.parsesBigDecimal) return toBigDecimal(style, scanned, digits);
  return toPrimitive(style, scanned, withoutEndingZeros(digits));
}
