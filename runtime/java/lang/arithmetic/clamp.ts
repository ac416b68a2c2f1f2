// Keeping a value within bounds. Bounds that are NaN or in the wrong order throw `IllegalArgumentException`.
import { wordsToDouble } from "../../../primitives/casts.js";
import type { Int64 } from "../../../primitives/Int64.js";
import type { double, float, int, Int64Like } from "../../../primitives/types.js";
import { lessThan } from "../../../primitives/words.js";
import { wordsToString } from "../../../primitives/wordText.js";
import { doubleToString, floatToString } from "../../../text/printDecimal.js";
import { IllegalArgumentException } from "../IllegalArgumentException.js";
import { maxLong, minLong } from "./comparison.js";

function wrongOrder(min: string | int, max: string | int): never {
  throw new IllegalArgumentException(`${min} > ${max}`);
}

/** For bounds of which `min < max` is false. */
function checkBounds(min: double, max: double, print: (x: double) => string): void {
  if (min !== min) throw new IllegalArgumentException("min is NaN");
  if (max !== max) throw new IllegalArgumentException("max is NaN");
  // The reciprocals tell the two zeros apart.
  if (min > max || (min === max && 1 / min > 1 / max)) wrongOrder(print(min), print(max));
}

/** A NaN value stays NaN. -0 counts as below 0, in the bounds too. */
export function clamp(value: double, min: double, max: double): double {
  if (!(min < max)) checkBounds(min, max, doubleToString);
  return Math.min(max, Math.max(value, min));
}

/** A NaN value stays NaN. -0 counts as below 0, in the bounds too. */
export function clampFloat(value: float, min: float, max: float): float {
  if (!(min < max)) checkBounds(min, max, floatToString);
  return Math.min(max, Math.max(value, min));
}

/**
 * The result has the type of the bounds. Java has no overload for an `int` value and widens it, so a plain number
 * is accepted with `int` bounds.
 */
export function clampLong(value: Int64Like | int, min: int, max: int): int;
export function clampLong(value: Int64Like, min: Int64Like, max: Int64Like): Int64;
export function clampLong(value: Int64Like | int, min: Int64Like | int, max: Int64Like | int): Int64 | int {
  if (typeof min === "number" && typeof max === "number") return clampToInts(value, min, max);
  if (typeof value === "number" || typeof min === "number" || typeof max === "number") {
    throw new TypeError("clampLong takes two int bounds, or three longs");
  }
  if (lessThan(max.low, max.high, min.low, min.high)) {
    wrongOrder(wordsToString(min.low, min.high), wordsToString(max.low, max.high));
  }
  return minLong(max, maxLong(value, min));
}

function clampToInts(value: Int64Like | int, min: int, max: int): int {
  if (min > max) wrongOrder(min, max);
  // Only a value far outside the bounds rounds.
  const rounded = typeof value === "number" ? value : wordsToDouble(value.low, value.high);
  return Math.min(max, Math.max(rounded, min)) | 0;
}
