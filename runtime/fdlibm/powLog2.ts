// The first half of pow: log2 x to about 70 bits, as a head of 21 bits and a tail.
//
// Method: x = 2^n m, and m is measured from a centre c of 1 or 3/2. With s = (m - c) / (m + c),
// log2 m = log2 c + 2 / (3 ln 2) * s * (3 + s^2 + L1 s^4 + ... + L6 s^14). Each factor is carried as a short head and
// a tail, so that the products of heads are exact.
import { highWord } from "../primitives/bits.js";
import { MIN_NORMAL, powerOfTwo, TWO_TO_54 } from "../primitives/powersOfTwo.js";
import { INVERSE_LN2 } from "./constants.js";
import { FRACTION_MASK, leadingPart } from "./exactSteps.js";

const L1 = 5.99999999999994648725e-1;
const L2 = 4.28571428578550184252e-1;
const L3 = 3.33333329818377432918e-1;
const L4 = 2.72728123808534006489e-1;
const L5 = 2.30660745775561754067e-1;
const L6 = 2.06975017800338417784e-1;

// 2 / (3 ln 2)
const FACTOR = 9.61796693925975554329e-1;
const FACTOR_HEAD = 9.61796700954437255859e-1;
const FACTOR_TAIL = -7.02846165095275826516e-9;
const LOG2_THREE_HALVES_HEAD = 5.84962487220764160156e-1;
const LOG2_THREE_HALVES_TAIL = 1.35003920212974897128e-8;
const INVERSE_LN2_HEAD = 1.44269502162933349609;
const INVERSE_LN2_TAIL = 1.92596299112661746887e-8;

const FRACTION_OF_SQRT_THREE_HALVES = 0x3988f;
const FRACTION_OF_SQRT3 = 0xbb67a;
const TWO_TO_19 = 524288;
const TWO_TO_MINUS_19 = 1.9073486328125e-6;

/** The head and the tail of the latest logarithm. Its argument comes in here too, so that no call boxes a double. */
export const logarithm: Float64Array = /* @__PURE__ */ new Float64Array(2);

/** Replaces the positive finite x in `logarithm[0]` by its logarithm. */
export function takeLog2(): void {
  const isSubnormal = logarithm[0] < MIN_NORMAL;
  const x = isSubnormal ? logarithm[0] * TWO_TO_54 : logarithm[0];
  const high = highWord(x);
  const fraction = high & FRACTION_MASK;
  // Flags as numbers, in place of branches. From sqrt(3) on, m is halved and measured from 1.
  const isHalved = +(fraction >= FRACTION_OF_SQRT3);
  const isOffCentre = +(fraction >= FRACTION_OF_SQRT_THREE_HALVES) - isHalved;
  const exponent = (high >> 20) - 1023 + isHalved;
  const n = isSubnormal ? exponent - 54 : exponent;
  const m = x * powerOfTwo(0 - exponent);
  const centre = 1 + 0.5 * isOffCentre;

  const difference = m - centre;
  const inverseSum = 1 / (m + centre);
  const s = difference * inverseSum;
  const sHead = leadingPart(s);
  // The leading 20 bits of m, which with the centre make the head of the sum.
  const mHead = (1 + (fraction >> 1) * TWO_TO_MINUS_19) * (1 - 0.5 * isHalved);
  const sTail = inverseSum * (difference - sHead * (mHead + centre) - sHead * (m - mHead));

  const square = s * s;
  const higherTerms =
    square * square * (L1 + square * (L2 + square * (L3 + square * (L4 + square * (L5 + square * L6))))) +
    sTail * (sHead + s);
  const headSquare = sHead * sHead;
  // The series lies in [2, 4), where the leading 21 bits end at 2^-19.
  const seriesHead = Math.floor((3 + headSquare + higherTerms) * TWO_TO_19) * TWO_TO_MINUS_19;
  const seriesTail = higherTerms - (seriesHead - 3 - headSquare);

  const exactProduct = sHead * seriesHead;
  const crossTerms = sTail * seriesHead + seriesTail * s;
  const productHead = leadingPart(exactProduct + crossTerms);
  const productTail = crossTerms - (productHead - exactProduct);

  const large = FACTOR_HEAD * productHead;
  const small = FACTOR_TAIL * productHead + productTail * FACTOR + isOffCentre * LOG2_THREE_HALVES_TAIL;
  const ofCentre = isOffCentre * LOG2_THREE_HALVES_HEAD;
  const head = leadingPart(large + small + ofCentre + n);
  logarithm[0] = head;
  logarithm[1] = small - (head - n - ofCentre - large);
}

/** The same for an x within about 2^-20 of 1, by four terms of Taylor's series. */
export function takeLog2NearOne(): void {
  const f = logarithm[0] - 1;
  const large = INVERSE_LN2_HEAD * f;
  const small = f * INVERSE_LN2_TAIL - f * f * (0.5 - f * (0.3333333333333333 - f * 0.25)) * INVERSE_LN2;
  const head = leadingPart(large + small);
  logarithm[0] = head;
  logarithm[1] = small - (head - large);
}
