// Argument reduction for sin, cos and tan: x = n * pi/2 + r with |r| at most about pi/4, and r as a head and a tail.
//
// Method (Cody and Waite): pi/2 is cut into pieces of 33 bits, whose products with an n up to 2^20 are exact. One
// piece and its tail give 85 bits. When x is so near a multiple of pi/2 that many of them cancel, a second and a third
// piece follow. Larger arguments go to reduceHuge.ts.
import { highWord } from "../primitives/bits.js";
import { getExponent } from "../primitives/powersOfTwo.js";
import type { double, int } from "../primitives/types.js";
import { ABOUT_QUARTER_PI, HALF_PI } from "./constants.js";
import { ROUNDER } from "./exactSteps.js";
import { reduceHuge } from "./reduceHuge.js";

const TWO_OVER_PI = 6.36619772367581382433e-1;
const PIECE_1 = 1.57079632673412561417;
const AFTER_PIECE_1 = 6.07710050650619224932e-11;
const PIECE_2 = 6.0771005063039659766e-11;
const AFTER_PIECE_2 = 2.02226624879595063154e-21;
const PIECE_3 = 2.0222662487111664558e-21;
const AFTER_PIECE_3 = 8.47842766036889956997e-32;

const ABOUT_TWO_TO_19_PI = 1647100; // high word 0x413921fc
/** Below pi/2 - ABOUT_QUARTER_PI, since fdlibm leaves n at 0 until a little past pi/4. */
const CLEAR_OF_QUARTER_PI = 0.785397;
const TWO_TO_16 = 65536;

/** The head and the tail of the latest remainder. A typed array, since engines would box doubles kept in variables. */
export const reduced: Float64Array = /* @__PURE__ */ new Float64Array(2);

/** Reduces an x that is not negative into `reduced`, and returns n modulo 4. Infinity and NaN leave NaN. */
export function reduce(x: double): int {
  const n = x * TWO_OVER_PI + ROUNDER - ROUNDER;
  const rest = x - n * PIECE_1;
  const correction = n * AFTER_PIECE_1;
  const head = rest - correction;
  // The usual case: n is beyond doubt, and at most 16 bits cancelled. No x from 2^16 on passes.
  const size = Math.abs(head);
  if (!(size < CLEAR_OF_QUARTER_PI && size * TWO_TO_16 >= x)) return reduceWithCare(x) & 3;
  reduced[0] = head;
  reduced[1] = rest - head - correction;
  return n & 3;
}

function reduceWithCare(x: double): int {
  if (!(x < ABOUT_TWO_TO_19_PI)) return reduceHuge(x, reduced);
  const n = x < ABOUT_QUARTER_PI ? 0 : (x * TWO_OVER_PI + 0.5) | 0;
  const exponent = getExponent(x);
  let rest = x - n * PIECE_1;
  let correction = n * AFTER_PIECE_1;
  // For a small n, fdlibm refines only an x that shares its high word with n * pi/2, and for n = 1 only once.
  if (n >= 32 || highWord(x) === highWord(n * HALF_PI)) {
    for (let step = 0; step < Math.min(n, 2); step++) {
      if (exponent - getExponent(rest - correction) <= (step === 0 ? 16 : 49)) break;
      const piece = n * (step === 0 ? PIECE_2 : PIECE_3);
      const next = rest - piece;
      correction = n * (step === 0 ? AFTER_PIECE_2 : AFTER_PIECE_3) - (rest - next - piece);
      rest = next;
    }
  }
  const head = rest - correction;
  reduced[0] = head;
  reduced[1] = rest - head - correction;
  return n;
}
