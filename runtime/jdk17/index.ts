// `strictfp/jdk17`: `Double.toString` and `Float.toString` as JDK 8 to 18 have them.
import type { double, float } from "../primitives/types.js";
import { BINARY32, BINARY64, type BinaryFormat } from "../text/binaryFormats.js";
import { oldDecimal } from "../text/oldDecimal.js";

function print(x: double, format: BinaryFormat): string {
  if (!Number.isFinite(x)) return `${x}`;
  if (x === 0) return Object.is(x, 0) ? "0.0" : "-0.0";
  const sign = x < 0 ? "-" : "";
  const { digits, point } = oldDecimal(Math.abs(x), format);
  if (point < -2 || point > 7) return `${sign}${digits[0]}.${digits.slice(1) || "0"}E${point - 1}`;
  if (point <= 0) return `${sign}${"0.00".slice(0, 2 - point)}${digits}`;
  return `${sign}${digits.slice(0, point).padEnd(point, "0")}.${digits.slice(point) || "0"}`;
}

/** The text of a `double` on JDK 8 to 18: 2e23 is "1.9999999999999998E23". */
export function doubleToString(x: double): string {
  return print(x, BINARY64);
}

/** The text of the `float` nearest to `x` on JDK 8 to 18: 2^30 is "1.07374182E9". */
export function floatToString(x: float): string {
  return print(Math.fround(x), BINARY32);
}

/** `Double.toString`, under its Java name. */
export const Double: { toString(x: double): string } = { toString: doubleToString };

/** `Float.toString`, under its Java name. */
export const Float: { toString(x: float): string } = { toString: floatToString };
