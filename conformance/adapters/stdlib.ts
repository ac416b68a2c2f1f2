// @stdlib's special functions, most of which descend from fdlibm by way of FreeBSD and Go.
import acos from "@stdlib/math-base-special-acos";
import asin from "@stdlib/math-base-special-asin";
import atan from "@stdlib/math-base-special-atan";
import atan2 from "@stdlib/math-base-special-atan2";
import cbrt from "@stdlib/math-base-special-cbrt";
import cos from "@stdlib/math-base-special-cos";
import cosh from "@stdlib/math-base-special-cosh";
import exp from "@stdlib/math-base-special-exp";
import expm1 from "@stdlib/math-base-special-expm1";
import hypot from "@stdlib/math-base-special-hypot";
import log from "@stdlib/math-base-special-ln";
import log10 from "@stdlib/math-base-special-log10";
import log1p from "@stdlib/math-base-special-log1p";
import pow from "@stdlib/math-base-special-pow";
import sin from "@stdlib/math-base-special-sin";
import sinh from "@stdlib/math-base-special-sinh";
import tan from "@stdlib/math-base-special-tan";
import tanh from "@stdlib/math-base-special-tanh";

const UNARY = { sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, exp, expm1, log, log10, log1p, cbrt };
const BINARY = { atan2, pow, hypot };

export default Object.fromEntries(
  ["java/lang/StrictMath", "java/lang/Math"].flatMap((owner) => [
    ...Object.entries(UNARY).map(([name, compute]) => [`${owner}.${name}(D)D`, compute]),
    ...Object.entries(BINARY).map(([name, compute]) => [`${owner}.${name}(DD)D`, compute]),
  ]),
);
