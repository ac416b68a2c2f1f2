// Method: x = k ln 2 + r, with r kept as a head and a tail; then e^x = 2^k e^r. The error is under 1 ulp.
import { scalb } from "../primitives/powersOfTwo.js";
import type { double } from "../primitives/types.js";
import { EXP_OVERFLOW, INFINITY, LN2_HEAD, LN2_TAIL, TWO_TO_MINUS_28 } from "./constants.js";
import { expKernel, multipleOfLn2 } from "./expKernel.js";

const EXP_UNDERFLOW = -7.4513321910194110842e2;

/** e^x. `exp(1)` is one ulp above `E`, as on the JVM. */
export function exp(x: double): double {
  if (x > EXP_OVERFLOW) return INFINITY;
  if (x < EXP_UNDERFLOW) return 0;
  if (Math.abs(x) < TWO_TO_MINUS_28) return 1 + x;
  const k = multipleOfLn2(x);
  const head = x - k * LN2_HEAD;
  const tail = k * LN2_TAIL;
  const r = head - tail;
  const c = expKernel(r);
  return scalb(1 - (tail - (r * c) / (2 - c) - head), k | 0);
}
