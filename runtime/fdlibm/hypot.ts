// Method: with a >= b, the sum of squares is arranged so that its largest product is exact: from the head of a when
// a > 2b, and otherwise as 2ab + (a - b)^2 from the heads of both. Extreme arguments are first scaled by a power of
// two. The error is under 1 ulp.
import { MIN_NORMAL } from "../primitives/powersOfTwo.js";
import type { double } from "../primitives/types.js";
import { leadingPart } from "./exactSteps.js";

const ABOUT_TWO_TO_500 = 3.273393729644692e150; // high word 0x5f300001
const TWO_TO_MINUS_500 = 3.054936363499605e-151;
const TWO_TO_600 = 4.149515568880993e180;
const TWO_TO_60 = 1.152921504606847e18;

/** sqrt(x^2 + y^2), without overflow or underflow on the way. An infinity gives Infinity, even beside NaN. */
export function hypot(x: double, y: double): double {
  const first = Math.abs(x);
  const second = Math.abs(y);
  const a = second > first ? second : first;
  const b = second > first ? first : second;
  return a < ABOUT_TWO_TO_500 && b >= TWO_TO_MINUS_500 ? hypotInRange(a, b) : +hypotOfExtremes(a, b);
}

function hypotInRange(a: double, b: double): double {
  const aHead = leadingPart(a);
  const gap = a - b;
  if (gap > b) return Math.sqrt(aHead * aHead + (b * b + (a - aHead) * (a + aHead)));
  const bHead = leadingPart(b);
  const twiceHead = aHead + aHead;
  return Math.sqrt(twiceHead * bHead + (gap * gap + (twiceHead * (b - bHead) + (a + a - twiceHead) * b)));
}

function hypotOfExtremes(a: double, b: double): double {
  if (a === Infinity || b === Infinity) return Infinity;
  if (!(a < b * TWO_TO_60)) return a + b;
  if (a >= ABOUT_TWO_TO_500) return hypotInRange(a / TWO_TO_600, b / TWO_TO_600) * TWO_TO_600;
  if (b >= MIN_NORMAL) return hypotInRange(a * TWO_TO_600, b * TWO_TO_600) / TWO_TO_600;
  // For a subnormal b, fdlibm takes the heads before it scales, so they are too small to count.
  a /= MIN_NORMAL;
  b /= MIN_NORMAL;
  const gap = a - b;
  return Math.sqrt(gap > b ? b * b + a * a : gap * gap + (a + a) * b) * MIN_NORMAL;
}
