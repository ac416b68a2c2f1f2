// The cosine on [-pi/4, pi/4].
//
// Method: cos x = 1 - x^2 / 2 + C1 x^4 + ... + C6 x^14, to within 2^-58. A tail t adds -t x. From 0.3 on, a short
// number near x / 4 is first taken out of both 1 and x^2 / 2, exactly, which makes the last subtraction round less.
import type { double } from "../primitives/types.js";

const C1 = 4.16666666666666019037e-2;
const C2 = -1.38888888888741095749e-3;
const C3 = 2.48015872894767294178e-5;
const C4 = -2.75573143513906633035e-7;
const C5 = 2.0875723212981748279e-9;
const C6 = -1.13596475577881948265e-11;

const ABOUT_THREE_TENTHS = 0.2999999523162842; // high word 0x3fd33333
const FIXED_OFFSET_FROM = 0.7812504768371582; // high word 0x3fe90001
const FIXED_OFFSET = 0.28125;
const TWO_TO_22 = 4194304;
const TWO_TO_MINUS_24 = 5.960464477539063e-8;

/** cos(head + tail). Below 2^-27 it rounds to 1 without a shortcut. */
export function cosKernel(head: double, tail: double): double {
  const size = Math.abs(head);
  // The offset is a quarter of the leading 21 bits of `size`, and 0 below 0.3. Comparisons used as numbers stand in for
  // branches that varied arguments would mispredict. From 0.5 on, the bit worth 2^-22 is the twenty-second.
  const bits = (size * TWO_TO_22) & ~+(size >= 0.5) & (0 - +(size >= ABOUT_THREE_TENTHS));
  const offset = size < FIXED_OFFSET_FROM ? bits * TWO_TO_MINUS_24 : FIXED_OFFSET;
  const square = head * head;
  const series = square * (C1 + square * (C2 + square * (C3 + square * (C4 + square * (C5 + square * C6)))));
  return 1 - offset - (0.5 * square - offset - (square * series - head * tail));
}
