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
  takeTangent(reduce(size) & 1);
  return signOf(x) * reduced[0];
}

/** Leaves its result in `reduced[0]`: it is too long for engines to inline, and a returned double would be boxed. */
function takeTangent(isOdd: int): void {
  let head = reduced[0];
  let tail = reduced[1];
  const size = Math.abs(head);
  const sign = signOf(head);
  const isTiny = size < TWO_TO_MINUS_28;
  const isReflected = size >= REFLECTED_FROM;
  if (isReflected) {
    head = QUARTER_PI - size + (QUARTER_PI_TAIL - sign * tail);
    tail = 0;
  }

  const square = head * head;
  const fourth = square * square;
  const cube = square * head;
  const odd = T1 + fourth * (T3 + fourth * (T5 + fourth * (T7 + fourth * (T9 + fourth * T11))));
  const even = square * (T2 + fourth * (T4 + fourth * (T6 + fourth * (T8 + fourth * (T10 + fourth * T12)))));
  const excess = isTiny ? tail : tail + square * (cube * (odd + even) + tail) + T0 * cube;
  const tangent = head + excess;

  if (isReflected) {
    const unit = 1 - 2 * isOdd;
    reduced[0] = sign * (unit - 2 * (head - ((tangent * tangent) / (tangent + unit) - excess)));
  } else if (isOdd) {
    // -1 / tangent alone could be 2 ulps off. One Newton step from its leading bits takes in what the sum lost.
    const tangentHead = leadingPart(tangent);
    const tangentTail = excess - (tangentHead - head);
    const estimate = -1 / tangent;
    const estimateHead = leadingPart(estimate);
    reduced[0] = estimateHead + estimate * (1 + estimateHead * tangentHead + estimateHead * tangentTail);
  } else {
    reduced[0] = isTiny ? head : tangent;
  }
}
