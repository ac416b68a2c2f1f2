// Method: x^y = 2^(y log2 x). The logarithm (powLog2.ts) and the product are kept as a head and a tail. The product is
// n + f with |f| at most about 1/2, and the result is 2^n e^(f ln 2). The error is under 0.7 ulp, so an integer to an
// integer power is exact whenever a double can hold it.
import { scalb } from "../primitives/powersOfTwo.js";
import type { double } from "../primitives/types.js";
import { INFINITY } from "./constants.js";
import { leadingPart, nearestInteger } from "./exactSteps.js";
import { expKernel } from "./expKernel.js";
import { logarithm, takeLog2, takeLog2NearOne } from "./powLog2.js";

const LN2 = 6.93147180559945286227e-1;
const LN2_SHORT_HEAD = 6.93147182464599609375e-1;
const LN2_SHORT_TAIL = -1.90465429995776804525e-9;

// From this exponent on, every base but those between the next two bounds overflows or underflows.
const ABOUT_TWO_TO_31 = 2147485696; // high word 0x41e00001
const NEAR_ONE_FROM = 0.9999995231628418; // high word 0x3fefffff
const NEAR_ONE_BELOW = 1.0000009536743164; // high word 0x3ff00001
/** From this one on, every base but 1 does. */
const TWO_TO_65 = 3.6893488147419103e19;
const ABOUT_ONE_HALF = 0.5000004768371582; // high word 0x3fe00001
/** 1024 less the log2 of the point where rounding reaches infinity. */
const OVERFLOW_MARGIN = 8.0085662595372944372e-17;

/** x^y. Unlike in C, 1 to the power of NaN or of an infinity is NaN. */
export function pow(x: double, y: double): double {
  if (y === 2) return x * x;
  const exponentSize = Math.abs(y);
  if (!(x > 0 && x < Infinity && exponentSize < ABOUT_TWO_TO_31)) return +powOfUnusual(x, y);
  if (exponentSize === 1) return y > 0 ? x : 1 / x;
  if (y === 0.5) return Math.sqrt(x);
  logarithm[0] = x;
  takeLog2();
  return raiseTwo(y);
}

/** For a base that is not positive and finite, or an exponent that is huge or NaN. */
function powOfUnusual(x: double, y: double): double {
  if (y === 0) return 1;
  if (x !== x || y !== y) return NaN;
  if (x < 0 || 1 / x < 0) {
    const isInteger = Math.floor(y) === y;
    if (!isInteger && x !== 0 && x !== -Infinity) return NaN;
    const isOdd = isInteger && Math.floor(y * 0.5) !== y * 0.5;
    return isOdd ? -pow(-x, y) : pow(-x, y);
  }
  if (x === 1) return Math.abs(y) === Infinity ? NaN : 1;
  if (x < NEAR_ONE_FROM || x >= NEAR_ONE_BELOW || Math.abs(y) >= TWO_TO_65) return x > 1 === y > 0 ? Infinity : 0;
  logarithm[0] = x;
  takeLog2NearOne();
  return raiseTwo(y);
}

/** 2 to the power of y times `logarithm`. */
function raiseTwo(y: double): double {
  const yHead = leadingPart(y);
  const head = yHead * logarithm[0];
  const tail = (y - yHead) * logarithm[0] + y * logarithm[1];
  const sum = tail + head;
  if (sum >= 1024 && (sum > 1024 || tail + OVERFLOW_MARGIN > sum - head)) return INFINITY;
  if (sum <= -1075 && (sum < -1075 || tail <= sum - head)) return 0;

  const n = nearestInteger(sum, ABOUT_ONE_HALF);
  const rest = head - n;
  const fHead = leadingPart(tail + rest);
  const large = fHead * LN2_SHORT_HEAD;
  const small = (tail - (fHead - rest)) * LN2 + fHead * LN2_SHORT_TAIL;
  const r = large + small;
  const lost = small - (r - large);
  const c = expKernel(r);
  return scalb(1 - ((r * c) / (c - 2) - (lost + r * lost) - r), n | 0);
}
