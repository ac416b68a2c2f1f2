// Uniform values in a range, made from a generator's unbounded ones. `RandomGenerator` documents the methods; which
// draws are rejected decides the rest of the sequence, so each function draws exactly as often as the JDK.
import { nextDown, nextDownFloat, nextUp } from "../../lang/arithmetic/neighbours.js";
import { Int64 } from "../../../primitives/Int64.js";
import type { double, float, int } from "../../../primitives/types.js";
import { remainderUnsignedWords } from "../../../primitives/wordDivision.js";
import { addHigh, lastHigh, lessThan, subtractHigh } from "../../../primitives/words.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { nextLongWords } from "./draws.js";
import type { GeneratorMethods } from "./generatorMethods.js";

/** The gaps between the floats, and between the doubles, that a generator gives from 0 to 1. */
export const TWO_TO_MINUS_24 = 5.960464477539063e-8;
export const TWO_TO_MINUS_53 = 1.1102230246251565e-16;

export function checkBound(positive: boolean): void {
  if (!positive) throw new IllegalArgumentException("bound must be positive");
}

export function checkRange(ordered: boolean): void {
  if (!ordered) throw new IllegalArgumentException("bound must be greater than origin");
}

export function checkFiniteBound(bound: double): void {
  if (!(bound > 0 && bound < Infinity)) throw new IllegalArgumentException("bound must be finite and positive");
}

export function checkFiniteRange(origin: double, bound: double): void {
  checkRange(origin > -Infinity && origin < bound && bound < Infinity);
}

/**
 * Whether a 31-bit draw lies in the last, incomplete run of `width` values, which would favour small remainders.
 * The end of that run overflows.
 */
export function isBiased(draw: int, remainder: int, width: int): boolean {
  return ((draw - remainder + width - 1) | 0) < 0;
}

export function intInRange(generator: GeneratorMethods, origin: int, bound: int): int {
  const width = (bound - origin) | 0;
  const mask = (width - 1) | 0;
  for (;;) {
    const draw = generator.nextInt();
    if ((width & mask) === 0) return (origin + (draw & mask)) | 0;
    if (width > 0) {
      const remainder = (draw >>> 1) % width;
      if (!isBiased(draw >>> 1, remainder, width)) return (origin + remainder) | 0;
    } else if (draw >= origin && draw < bound) {
      // The width overflowed, so the range holds over half of all values.
      return draw;
    }
  }
}

/** The method of `intInRange`, on 64 bits. */
export function longInRange(generator: GeneratorMethods, origin: Int64, bound: Int64): Int64 {
  const widthLow = (bound.low - origin.low) | 0;
  const widthHigh = subtractHigh(bound.low, bound.high, origin.low, origin.high);
  const maskLow = (widthLow - 1) | 0;
  const maskHigh = subtractHigh(widthLow, widthHigh, 1, 0);
  for (;;) {
    const low = nextLongWords(generator);
    const high = lastHigh();
    if (((widthLow & maskLow) | (widthHigh & maskHigh)) === 0) return offset(origin, low & maskLow, high & maskHigh);
    if (widthHigh >= 0) {
      const halfLow = (low >>> 1) | (high << 31);
      const halfHigh = high >>> 1;
      const restLow = remainderUnsignedWords(halfLow, halfHigh, widthLow, widthHigh);
      const restHigh = lastHigh();
      const runHigh = subtractHigh(halfLow, halfHigh, restLow, restHigh);
      if (addHigh((halfLow - restLow) | 0, runHigh, maskLow, maskHigh) >= 0) return offset(origin, restLow, restHigh);
    } else if (!lessThan(low, high, origin.low, origin.high) && lessThan(low, high, bound.low, bound.high)) {
      return new Int64(low, high);
    }
  }
}

function offset(origin: Int64, low: int, high: int): Int64 {
  return new Int64(origin.low + low, addHigh(origin.low, origin.high, low, high));
}

/** The origin of a call that gives only a bound. Adding -0 changes no value, while adding 0 would change -0. */
export const NO_ORIGIN: double = -0;

export function doubleInRange(generator: GeneratorMethods, origin: double, bound: double): double {
  // A range too wide for the type is sampled at half scale.
  const scale = bound - origin < Infinity ? 1 : 0.5;
  const value = (generator.nextDouble() * (scale * bound - scale * origin) + scale * origin) / scale;
  // Rounding may carry the value up to the bound, which is excluded.
  return value >= bound ? nextDown(bound) : value;
}

/** The method of `doubleInRange`, with every step rounded to a float. */
export function floatInRange(generator: GeneratorMethods, origin: float, bound: float): float {
  const scale = Math.fround(bound - origin) < Infinity ? 1 : 0.5;
  // Halving is exact: both ends of so wide a range are far from the subnormals.
  const width = Math.fround(scale * bound - scale * origin);
  const value = Math.fround(Math.fround(Math.fround(generator.nextFloat() * width) + scale * origin) / scale);
  return value >= bound ? nextDownFloat(bound) : value;
}

/** The least `k` for which `k * step` is above `x`, or at it if that is allowed. `step` is a power of two. */
function firstMultiple(x: double, step: double, mayEqual: boolean): Int64 {
  // A quotient that underflows to 0 must keep its side of 0.
  const quotient = x / step || Math.sign(x) / 2;
  return mayEqual ? Int64.fromDouble(Math.ceil(quotient)) : Int64.fromDouble(Math.floor(quotient)).add(Int64.ONE);
}

/** Draws uniformly among the multiples, within an interval, of the widest gap between its doubles. */
export function evenlySpaced(
  generator: GeneratorMethods,
  left: double,
  right: double,
  withLeft: boolean,
  withRight: boolean,
): () => double {
  const least = withLeft ? left : nextUp(left);
  const greatest = withRight ? right : nextDown(right);
  if (!(left > -Infinity && right < Infinity && least <= greatest)) {
    throw new IllegalArgumentException("the boundaries must be finite and the interval must not be empty");
  }
  const step = -left >= right ? nextUp(left) - left : right - nextDown(right);
  const first = firstMultiple(left, step, withLeft);
  const count = firstMultiple(right, step, !withRight).subtract(first);
  return () => first.add(generator.nextLong(count)).toDouble() * step;
}
