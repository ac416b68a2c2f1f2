// Exact powers of two, and scaling by them. Multiplying by a table entry is several times as fast as writing an
// exponent field into a scratch buffer and reading the double back.
import { highWord } from "./bits.js";
import type { double, int } from "./types.js";

export const MIN_NORMAL = 2.2250738585072014e-308;
export const TWO_TO_54 = 18014398509481984;

const powers: Float64Array = /* @__PURE__ */ new Float64Array(2098);

function fillPowers(): void {
  for (let i = 0, power = 5e-324; i < powers.length; i++, power *= 2) powers[i] = power;
}

/** 2^n, for n from -1074 to 1023. */
export function powerOfTwo(n: int): double {
  if (powers[1074] === 0) fillPowers();
  return powers[n + 1074];
}

/** The exponent field less its bias: -1023 for zeros and subnormals, 1024 for infinities and NaN. */
export function getExponent(x: double): int {
  return ((highWord(x) >> 20) & 0x7ff) - 1023;
}

/** The floor of log2 |x|, for a finite x other than zero, subnormals included. */
export function floorLog2(x: double): int {
  const exponent = getExponent(x);
  return exponent > -1023 ? exponent : getExponent(x * TWO_TO_54) - 54;
}

/** x * 2^n for any `int` n, rounded once. */
export function scalb(x: double, n: int): double {
  // The `+` tells the engine that the rare call gives a number too, so that it need not box the usual result.
  return n >= -1074 && n <= 1023 ? x * powerOfTwo(n) : +scaleInSteps(x, n);
}

function scaleInSteps(x: double, n: int): double {
  // Beyond 2200 either way, every finite value has overflowed or vanished.
  if (n > 0) return scalb(x * powerOfTwo(1023), Math.min(n, 2200) - 1023);
  // The largest step comes last: if an earlier one had to round, the last leaves zero, which is then right.
  return scalb(x, Math.max(n, -2200) + 1074) * 5e-324;
}
