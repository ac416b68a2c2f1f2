import {
  E,
  PI,
  TAU,
  abs,
  absExact,
  absExactLong,
  absFloat,
  absInt,
  absLong,
  acos,
  addExact,
  addExactLong,
  asin,
  atan,
  atan2,
  cbrt,
  ceil,
  ceilDiv,
  ceilDivExact,
  ceilDivExactLong,
  ceilDivLong,
  ceilMod,
  ceilModLong,
  clamp,
  clampFloat,
  clampLong,
  copySign,
  copySignFloat,
  cos,
  cosh,
  decrementExact,
  decrementExactLong,
  divideExact,
  divideExactLong,
  exp,
  expm1,
  floor,
  floorDiv,
  floorDivExact,
  floorDivExactLong,
  floorDivLong,
  floorMod,
  floorModLong,
  fma,
  fmaFloat,
  getExponent,
  getExponentFloat,
  hypot,
  IEEEremainder,
  incrementExact,
  incrementExactLong,
  log,
  log10,
  log1p,
  max,
  maxFloat,
  maxInt,
  maxLong,
  min,
  minFloat,
  minInt,
  minLong,
  multiplyExact,
  multiplyExactLong,
  multiplyFull,
  multiplyHigh,
  negateExact,
  negateExactLong,
  nextAfter,
  nextAfterFloat,
  nextDown,
  nextDownFloat,
  nextUp,
  nextUpFloat,
  pow,
  powExact,
  powExactLong,
  random,
  rint,
  round,
  roundFloat,
  scalb,
  scalbFloat,
  signum,
  signumFloat,
  sin,
  sinh,
  sqrt,
  subtractExact,
  subtractExactLong,
  tan,
  tanh,
  toDegrees,
  toIntExact,
  toRadians,
  ulp,
  ulpFloat,
  unsignedMultiplyExact,
  unsignedMultiplyExactLong,
  unsignedMultiplyHigh,
  unsignedPowExact,
  unsignedPowExactLong,
} from "./members.js";

/** The static side that `Math` and `StrictMath` share. */
export abstract class MathMembers {
  static readonly E = E;
  static readonly PI = PI;
  static readonly TAU = TAU;
  static readonly abs = abs;
  static readonly absExact = absExact;
  static readonly absExactLong = absExactLong;
  static readonly absFloat = absFloat;
  static readonly absInt = absInt;
  static readonly absLong = absLong;
  static readonly acos = acos;
  static readonly addExact = addExact;
  static readonly addExactLong = addExactLong;
  static readonly asin = asin;
  static readonly atan = atan;
  static readonly atan2 = atan2;
  static readonly cbrt = cbrt;
  static readonly ceil = ceil;
  static readonly ceilDiv = ceilDiv;
  static readonly ceilDivExact = ceilDivExact;
  static readonly ceilDivExactLong = ceilDivExactLong;
  static readonly ceilDivLong = ceilDivLong;
  static readonly ceilMod = ceilMod;
  static readonly ceilModLong = ceilModLong;
  static readonly clamp = clamp;
  static readonly clampFloat = clampFloat;
  static readonly clampLong = clampLong;
  static readonly copySign = copySign;
  static readonly copySignFloat = copySignFloat;
  static readonly cos = cos;
  static readonly cosh = cosh;
  static readonly decrementExact = decrementExact;
  static readonly decrementExactLong = decrementExactLong;
  static readonly divideExact = divideExact;
  static readonly divideExactLong = divideExactLong;
  static readonly exp = exp;
  static readonly expm1 = expm1;
  static readonly floor = floor;
  static readonly floorDiv = floorDiv;
  static readonly floorDivExact = floorDivExact;
  static readonly floorDivExactLong = floorDivExactLong;
  static readonly floorDivLong = floorDivLong;
  static readonly floorMod = floorMod;
  static readonly floorModLong = floorModLong;
  static readonly fma = fma;
  static readonly fmaFloat = fmaFloat;
  static readonly getExponent = getExponent;
  static readonly getExponentFloat = getExponentFloat;
  static readonly hypot = hypot;
  static readonly IEEEremainder = IEEEremainder;
  static readonly incrementExact = incrementExact;
  static readonly incrementExactLong = incrementExactLong;
  static readonly log = log;
  static readonly log10 = log10;
  static readonly log1p = log1p;
  static readonly max = max;
  static readonly maxFloat = maxFloat;
  static readonly maxInt = maxInt;
  static readonly maxLong = maxLong;
  static readonly min = min;
  static readonly minFloat = minFloat;
  static readonly minInt = minInt;
  static readonly minLong = minLong;
  static readonly multiplyExact = multiplyExact;
  static readonly multiplyExactLong = multiplyExactLong;
  static readonly multiplyFull = multiplyFull;
  static readonly multiplyHigh = multiplyHigh;
  static readonly negateExact = negateExact;
  static readonly negateExactLong = negateExactLong;
  static readonly nextAfter = nextAfter;
  static readonly nextAfterFloat = nextAfterFloat;
  static readonly nextDown = nextDown;
  static readonly nextDownFloat = nextDownFloat;
  static readonly nextUp = nextUp;
  static readonly nextUpFloat = nextUpFloat;
  static readonly pow = pow;
  static readonly powExact = powExact;
  static readonly powExactLong = powExactLong;
  static readonly random = random;
  static readonly rint = rint;
  static readonly round = round;
  static readonly roundFloat = roundFloat;
  static readonly scalb = scalb;
  static readonly scalbFloat = scalbFloat;
  static readonly signum = signum;
  static readonly signumFloat = signumFloat;
  static readonly sin = sin;
  static readonly sinh = sinh;
  static readonly sqrt = sqrt;
  static readonly subtractExact = subtractExact;
  static readonly subtractExactLong = subtractExactLong;
  static readonly tan = tan;
  static readonly tanh = tanh;
  static readonly toDegrees = toDegrees;
  static readonly toIntExact = toIntExact;
  static readonly toRadians = toRadians;
  static readonly ulp = ulp;
  static readonly ulpFloat = ulpFloat;
  static readonly unsignedMultiplyExact = unsignedMultiplyExact;
  static readonly unsignedMultiplyExactLong = unsignedMultiplyExactLong;
  static readonly unsignedMultiplyHigh = unsignedMultiplyHigh;
  static readonly unsignedPowExact = unsignedPowExact;
  static readonly unsignedPowExactLong = unsignedPowExactLong;
}
