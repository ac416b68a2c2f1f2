// The static members of `Math` and `StrictMath`, which are the same functions.
export { acos } from "../../../fdlibm/acos.js";
export { asin } from "../../../fdlibm/asin.js";
export { atan } from "../../../fdlibm/atan.js";
export { atan2 } from "../../../fdlibm/atan2.js";
export { cbrt } from "../../../fdlibm/cbrt.js";
export { cos } from "../../../fdlibm/cos.js";
export { cosh } from "../../../fdlibm/cosh.js";
export { exp } from "../../../fdlibm/exp.js";
export { expm1 } from "../../../fdlibm/expm1.js";
export { hypot } from "../../../fdlibm/hypot.js";
export { log } from "../../../fdlibm/log.js";
export { log10 } from "../../../fdlibm/log10.js";
export { log1p } from "../../../fdlibm/log1p.js";
export { pow } from "../../../fdlibm/pow.js";
export { sin } from "../../../fdlibm/sin.js";
export { sinh } from "../../../fdlibm/sinh.js";
export { tan } from "../../../fdlibm/tan.js";
export { tanh } from "../../../fdlibm/tanh.js";
export { PI } from "../../../fdlibm/constants.js";
export { getExponent, scalb } from "../../../primitives/powersOfTwo.js";
export { clamp, clampFloat, clampLong } from "./clamp.js";
// These round nothing, so the `double` function serves for `float` too.
export {
  abs as absFloat,
  copySign as copySignFloat,
  max as maxFloat,
  min as minFloat,
  signum as signumFloat,
} from "./comparison.js";
export { abs, absInt, absLong, copySign, max, maxInt, maxLong, min, minInt, minLong, signum } from "./comparison.js";
export {
  ceilDiv,
  ceilDivLong,
  ceilMod,
  ceilModLong,
  floorDiv,
  floorDivLong,
  floorMod,
  floorModLong,
} from "./division.js";
export { E, TAU, random, sqrt, toDegrees, toRadians } from "./elementary.js";
export {
  absExact,
  addExact,
  ceilDivExact,
  decrementExact,
  divideExact,
  floorDivExact,
  incrementExact,
  multiplyExact,
  negateExact,
  subtractExact,
  toIntExact,
  unsignedMultiplyExact,
} from "./exactInt.js";
export {
  absExactLong,
  addExactLong,
  ceilDivExactLong,
  decrementExactLong,
  divideExactLong,
  floorDivExactLong,
  incrementExactLong,
  multiplyExactLong,
  negateExactLong,
  subtractExactLong,
  unsignedMultiplyExactLong,
} from "./exactLong.js";
export { powExact, powExactLong, unsignedPowExact, unsignedPowExactLong } from "./exactPower.js";
export { fma, fmaFloat } from "./fma.js";
export {
  getExponentFloat,
  nextAfter,
  nextAfterFloat,
  nextDown,
  nextDownFloat,
  nextUp,
  nextUpFloat,
  scalbFloat,
  ulp,
  ulpFloat,
} from "./neighbours.js";
export { IEEEremainder, ceil, floor, rint, round, roundFloat } from "./rounding.js";
export { multiplyFull, multiplyHigh, unsignedMultiplyHigh } from "./wideProduct.js";
