// Powers of ten to 105 bits, for the printers and parsers: 10^n = (head + tail) * 2^binaryExponent, with the head
// from 1 to 2. Each is worked out exactly when it is first needed, which keeps a 10 kB table out of the bundle.
import type { double, int } from "../primitives/types.js";

export const MIN_TEN_POWER = -345;
export const MAX_TEN_POWER = 325;

const TWO_TO_MINUS_52 = 2.220446049250313e-16;
const TWO_TO_MINUS_105 = 2.465190328815662e-32;
/** 2^27 + 1: multiplying by it splits a double into two halves of 26 bits. */
const SPLITTER = 134217729;

/** A head and a tail for each of the 671 powers. */
const parts: Float64Array = /* @__PURE__ */ new Float64Array(1342);

/** The floor of log2 10^n. The factor is log2 10 in units of 2^-19, which is exact enough for |n| <= 1233. */
export function tenPowerBinaryExponent(n: int): int {
  return (n * 1741647) >> 19;
}

function computeTenPower(n: int): double {
  const shift = BigInt(105 - tenPowerBinaryExponent(n));
  const bits = n >= 0 ? (10n ** BigInt(n)) << shift : (1n << shift) / 10n ** BigInt(-n);
  const index = 2 * (n - MIN_TEN_POWER);
  parts[index + 1] = Number(BigInt.asUintN(53, bits)) * TWO_TO_MINUS_105;
  return (parts[index] = Number(bits >> 53n) * TWO_TO_MINUS_52);
}

export function tenPowerHead(n: int): double {
  const head = parts[2 * (n - MIN_TEN_POWER)];
  return head > 0 ? head : computeTenPower(n);
}

/** Below 2^-52. It is known only once `tenPowerHead(n)` has been called. */
export function tenPowerTail(n: int): double {
  return parts[2 * (n - MIN_TEN_POWER) + 1];
}

/** What rounding took from `product`, which is `a * b`: exact, by Dekker's method, barring overflow and underflow. */
export function productError(a: double, b: double, product: double): double {
  const aSplit = a * SPLITTER;
  const aHigh = aSplit - (aSplit - a);
  const aLow = a - aHigh;
  const bSplit = b * SPLITTER;
  const bHigh = bSplit - (bSplit - b);
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
