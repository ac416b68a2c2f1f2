// Method: reduce |x| to n * pi/2 + r. The result is tan r for an even n and -1 / tan r for an odd one, where
// tan r = r + T0 r^3 + ... + T12 r^27 to within 2^-59 of r. From 0.6744 on the series is slow, so it is taken at
// pi/4 - |r|, and tan(pi/4 - y) = 1 - 2 (tan y - tan^2 y / (1 + tan y)). The error is under 1 ulp.
import type { double, int } from "../primitives/types.js";
import { QUARTER_PI, QUARTER_PI_TAIL, TWO_TO_MINUS_28 } from "./constants.js";
import { leadingPart, signOf } from "./exactSteps.js";
import { reduce, reduced } from "./reduce.js";

const T0 = 3.33333333333334091986e-1;
const T1 = 1.33333333333201242699e-1;
const T2 = 5.39682539762260521377e-2;
const T3 = 2.18694882948595424599e-2;
const T4 = 8.86323982359930005737e-3;
const T5 = 3.59207910759131235356e-3;
const T6 = 1.45620945432529025516e-3;
const T7 = 5.88041240820264096874e-4;
const T8 = 2.46463134818469906812e-4;
const T9 = 7.817944429395570923e-5;
const T10 = 7.14072491382608190305e-5;
const T11 = -1.85586374855275456654e-5;
const T12 = 2.59073051863633712884e-5;

const REFLECTED_FROM = 0.6743354797363281; // high word 0x3fe59428

/** The tangent of an angle in radians. A zero keeps its sign, and an infinity gives NaN. */
export function tan(x: double): double {
  const size = Math.abs(x);
  if (size < TWO_TO_MINUS_28) return x;
  return signOf(x) * tanOfReduced(reduce(size) & 1);
}

function tanOfReduced(isOdd: int): double {
  let head = reduced[0];
  let tail = reduced[1];
  const size = Math.abs(head);
  const sign = signOf(head);
  if (size >= REFLECTED_FROM) {
    head = QUARTER_PI - size + (QUARTER_PI_TAIL - sign * tail);
    tail = 0;
  }
  const excess = size < TWO_TO_MINUS_28 ? tail : excessOverHead(head, tail);
  const tangent = head + excess;
  if (size >= REFLECTED_FROM) {
    const unit = 1 - 2 * isOdd;
    return sign * (unit - 2 * (head - ((tangent * tangent) / (tangent + unit) - excess)));
  }
  if (!isOdd) return size < TWO_TO_MINUS_28 ? head : tangent;

  // -1 / tangent alone could be 2 ulps off. One Newton step from its leading bits takes in what the sum lost.
  const tangentHead = leadingPart(tangent);
  const estimate = -1 / tangent;
  const estimateHead = leadingPart(estimate);
  return estimateHead + estimate * (1 + estimateHead * tangentHead + estimateHead * (excess - (tangentHead - head)));
}

/** tan(head + tail) - head */
function excessOverHead(head: double, tail: double): double {
  const square = head * head;
  const fourth = square * square;
  const cube = square * head;
  const odd = T1 + fourth * (T3 + fourth * (T5 + fourth * (T7 + fourth * (T9 + fourth * T11))));
  const even = square * (T2 + fourth * (T4 + fourth * (T6 + fourth * (T8 + fourth * (T10 + fourth * T12)))));
  return tail + square * (cube * (odd + even) + tail) + T0 * cube;
}
