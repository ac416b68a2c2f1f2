// a * b + c with one rounding.
//
// Method (Boldo and Melquiond, "Emulation of a FMA and correctly-rounded sums"): the product and the sum are each kept
// with their exact error. The small parts are added with rounding to odd, which leaves a trace of any lost bit in the
// last place, so that the final rounding cannot mistake a near tie for a tie.
import { lowWord } from "../../../primitives/bits.js";
import { floorLog2, scalb } from "../../../primitives/powersOfTwo.js";
import type { double, float, int } from "../../../primitives/types.js";
import { BINARY64, roundBinary } from "../../../text/binaryFormats.js";
import { productError } from "../../../text/powersOfTen.js";
import { nextDown, nextUp } from "./neighbours.js";

// Within these, no step overflows and the product's error does not underflow.
const LARGEST_SAFE = 1e299;
const SMALLEST_SAFE_PRODUCT = 1e-290;

/** What rounding took from `sum`, which is `a + b` (Knuth's two-sum). */
function sumError(a: double, b: double, sum: double): double {
  const bRounded = sum - a;
  return a - (sum - bRounded) + (b - bRounded);
}

/** a + b if a double holds it, and otherwise whichever of its two neighbours has an odd last bit. */
function sumToOdd(a: double, b: double): double {
  const sum = a + b;
  if (lowWord(sum) & 1) return sum;
  const error = sumError(a, b, sum);
  if (error > 0) return nextUp(sum);
  return error < 0 ? nextDown(sum) : sum;
}

/** a * b + c, rounded once. */
export function fma(a: double, b: double, c: double): double {
  const product = a * b;
  const size = Math.abs(product);
  if (!(size > SMALLEST_SAFE_PRODUCT && size + Math.abs(a) + Math.abs(b) + Math.abs(c) < LARGEST_SAFE)) {
    return fmaOfExtremes(a, b, c);
  }
  const sum = product + c;
  return sum + sumToOdd(sumError(product, c, sum), productError(a, b, product));
}

/** a * b + c, rounded once. */
export function fmaFloat(a: float, b: float, c: float): float {
  // The product of two floats is exact as a double.
  return Math.fround(sumToOdd(a * b, c));
}

function fmaOfExtremes(a: double, b: double, c: double): double {
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return a * b + c;
  // The exact product is finite and not zero, whatever it rounds to.
  if (c === 0) return a * b;
  if (!Number.isFinite(c)) return c;

  const productUnit = unitOf(a) + unitOf(b);
  const unit = Math.min(productUnit, unitOf(c));
  const exact =
    ((significandOf(a) * significandOf(b)) << BigInt(productUnit - unit)) +
    (significandOf(c) << BigInt(unitOf(c) - unit));
  return exact < 0n ? -roundBinary(-exact, unit, BINARY64) : roundBinary(exact, unit, BINARY64);
}

/** x is `significandOf(x)` times 2 to this power. */
function unitOf(x: double): int {
  return floorLog2(x) - 52;
}

function significandOf(x: double): bigint {
  return BigInt(scalb(x, -unitOf(x)));
}
