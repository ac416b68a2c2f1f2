// Method: as for log, on 1 + x = 2^k (1 + f). When k is 0, f is x itself. Otherwise the sum 1 + x rounds, and what it
// lost, divided by the sum, is added back. The error is under 1 ulp.
import { highWord } from "../primitives/bits.js";
import { powerOfTwo } from "../primitives/powersOfTwo.js";
import type { double } from "../primitives/types.js";
import { LN2_HEAD, LN2_TAIL, TWO_TO_MINUS_29 } from "./constants.js";
import { FRACTION_MASK } from "./exactSteps.js";
import { logAtLimit } from "./log.js";
import { LG1, LG2, LG3, LG4, LG5, LG6, LG7 } from "./logKernel.js";

// Between these, 1 + x is already within about sqrt(1/2) and sqrt(2).
const UNREDUCED_ABOVE = -0.2928934097290039; // high word 0x3fd2bec4
const UNREDUCED_BELOW = 0.4142136573791504; // high word 0x3fda827a
/** Added to a high word, this carries into the exponent from a significand of about sqrt(2) on. */
const CARRY_FROM_SQRT2 = 0x95f62;
const TWO_TO_53 = 9007199254740992;

/** log(1 + x), accurate near zero too. A zero keeps its sign, -1 gives -Infinity, and anything below it NaN. */
export function log1p(x: double): double {
  if (!(x > -1 && x < Infinity)) return +logAtLimit(1 + x);
  if (Math.abs(x) < TWO_TO_MINUS_29) return x - x * x * 0.5;
  let f = x;
  let head = 0;
  let tail = 0;
  if (x <= UNREDUCED_ABOVE || x >= UNREDUCED_BELOW) {
    const sum = x < TWO_TO_53 ? 1 + x : x;
    const high = highWord(sum);
    const k = ((high + CARRY_FROM_SQRT2) >> 20) - 1023;
    f = sum * powerOfTwo(0 - k) - 1;
    if (k !== 0) {
      const lost = sum < 2 ? x - (sum - 1) : x < TWO_TO_53 ? 1 - (sum - x) : 0;
      head = k * LN2_HEAD;
      tail = k * LN2_TAIL + lost / sum;
    }
    // Below about 2^-20, three terms of Taylor's series do.
    if (((high + 3) & FRACTION_MASK) < 4) return head - (0.5 * f * f * (1 - 0.6666666666666666 * f) - tail - f);
  }
  const halfSquare = 0.5 * f * f;
  const s = f / (2 + f);
  return head - (halfSquare - (s * (halfSquare + series(s * s)) + tail) - f);
}

function series(square: double): double {
  return (
    square * (LG1 + square * (LG2 + square * (LG3 + square * (LG4 + square * (LG5 + square * (LG6 + square * LG7))))))
  );
}
