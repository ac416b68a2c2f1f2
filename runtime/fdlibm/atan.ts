// Method: atan x = atan c + atan((x - c) / (1 + c x)), with the centre c one of 0, 1/2, 1, 3/2 and infinity. That
// leaves an argument t below 7/16, where atan t = t - A0 t^3 - ... - A10 t^23. The error is under 1 ulp.
import type { double } from "../primitives/types.js";
import { HALF_PI, HALF_PI_TAIL, QUARTER_PI, QUARTER_PI_TAIL, TWO_TO_MINUS_29 } from "./constants.js";
import { signOf } from "./exactSteps.js";

const A0 = 3.33333333333329318027e-1;
const A1 = -1.99999999998764832476e-1;
const A2 = 1.42857142725034663711e-1;
const A3 = -1.1111110405462355788e-1;
const A4 = 9.09088713343650656196e-2;
const A5 = -7.69187620504482999495e-2;
const A6 = 6.66107313738753120669e-2;
const A7 = -5.83357013379057348645e-2;
const A8 = 4.97687799461593236017e-2;
const A9 = -3.6531572744216915527e-2;
const A10 = 1.62858201153657823623e-2;

const ATAN_HALF = 4.63647609000806093515e-1;
const ATAN_HALF_TAIL = 2.26987774529616870924e-17;
const ATAN_THREE_HALVES = 9.82793723247329054082e-1;
const ATAN_THREE_HALVES_TAIL = 1.39033110312309984516e-17;

/** The arc tangent, from -pi/2 to pi/2. A zero keeps its sign. */
export function atan(x: double): double {
  const size = Math.abs(x);
  return size < TWO_TO_MINUS_29 ? x : signOf(x) * atanOfSize(size);
}

/** For an x that is not negative. */
export function atanOfSize(x: double): double {
  // A table indexed without branches was measured to be no faster on random arguments, and half as fast on smooth ones.
  let t = x;
  let head = 0;
  let tail = 0;
  if (x >= 2.4375) {
    t = -1 / x;
    head = HALF_PI;
    tail = HALF_PI_TAIL;
  } else if (x >= 1.1875) {
    t = (x - 1.5) / (1 + 1.5 * x);
    head = ATAN_THREE_HALVES;
    tail = ATAN_THREE_HALVES_TAIL;
  } else if (x >= 0.6875) {
    t = (x - 1) / (x + 1);
    head = QUARTER_PI;
    tail = QUARTER_PI_TAIL;
  } else if (x >= 0.4375) {
    t = (2 * x - 1) / (2 + x);
    head = ATAN_HALF;
    tail = ATAN_HALF_TAIL;
  }
  const square = t * t;
  const fourth = square * square;
  const even = square * (A0 + fourth * (A2 + fourth * (A4 + fourth * (A6 + fourth * (A8 + fourth * A10)))));
  const odd = fourth * (A1 + fourth * (A3 + fourth * (A5 + fourth * (A7 + fourth * A9))));
  return head - (t * (even + odd) - tail - t);
}
