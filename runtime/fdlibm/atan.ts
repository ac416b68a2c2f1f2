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

const TWO_TO_66 = 7.378697629483821e19;

/** A row per centre: its numerator and denominator, then the head and tail of its arc tangent. */
// prettier-ignore
const CENTRES: Float64Array = /* @__PURE__ */ new Float64Array([
  0,   1, 0,                         0,
  1,   2, 4.63647609000806093515e-1, 2.26987774529616870924e-17,
  1,   1, QUARTER_PI,                QUARTER_PI_TAIL,
  1.5, 1, 9.82793723247329054082e-1, 1.39033110312309984516e-17,
  1,   0, HALF_PI,                   HALF_PI_TAIL,
]);

/** The arc tangent, from -pi/2 to pi/2. A zero keeps its sign. */
export function atan(x: double): double {
  const size = Math.abs(x);
  return size < TWO_TO_MINUS_29 ? x : signOf(x) * atanOfSize(size);
}

/** For an x that is not negative. */
export function atanOfSize(x: double): double {
  if (x >= TWO_TO_66) return HALF_PI;
  // Counting the bounds passed picks the row without a branch.
  const row = (+(x >= 0.4375) + +(x >= 0.6875) + +(x >= 1.1875) + +(x >= 2.4375)) << 2;
  const numerator = CENTRES[row];
  const denominator = CENTRES[row + 1];
  const t = (denominator * x - numerator) / (denominator + numerator * x);
  const square = t * t;
  const fourth = square * square;
  const even = square * (A0 + fourth * (A2 + fourth * (A4 + fourth * (A6 + fourth * (A8 + fourth * A10)))));
  const odd = fourth * (A1 + fourth * (A3 + fourth * (A5 + fourth * (A7 + fourth * A9))));
  return CENTRES[row + 2] - (t * (even + odd) - CENTRES[row + 3] - t);
}
