// How large a bigint is, and the cap on that. No value is ever built beyond the cap, so no engine error can escape.
import { highWord } from "../../../primitives/bits.js";
import { powerOfTwo } from "../../../primitives/powersOfTwo.js";
import type { double, int } from "../../../primitives/types.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";

/** The lowest limit of any engine (JavaScriptCore, SpiderMonkey), less room for the spare words of a temporary. */
const PORTABLE_BITS = 0x100000 - 256;
/** 16 MB. V8 allows eight times as much, but a handful of such values would fill a small heap. */
const MAX_BITS = 0x8000000;

/** Values inside these bounds need no measuring. Comparing bigints of unlike length takes constant time. */
const MODERATE_MAX: bigint = /* @__PURE__ */ (() => 1n << 32768n)();
const MODERATE_MIN: bigint = /* @__PURE__ */ (() => -MODERATE_MAX)();

/** The most bits that this engine has been seen to hold. */
let provenBits = PORTABLE_BITS;

export function tooLarge(): never {
  throw new ArithmeticException("BigInteger would overflow supported range");
}

/** Throws unless a magnitude of this many bits is within the cap. */
export function requireBits(bits: double): void {
  if (bits <= provenBits) return;
  if (!(bits <= MAX_BITS)) tooLarge();
  // Only trying tells an engine's limit. Doubling keeps the trials few, and none much larger than the result.
  while (provenBits < bits) {
    const next = Math.min(provenBits * 2, MAX_BITS);
    try {
      provenBits = bitLength(1n << BigInt(next + 255)) - 256;
    } catch {
      tooLarge();
    }
  }
}

export function isModerate(x: bigint): boolean {
  return x < MODERATE_MAX && x > MODERATE_MIN;
}

/** Returns `x` if it is within the cap. For results that are at most a few bits longer than their operands. */
export function capped(x: bigint): bigint {
  if (!isModerate(x)) requireBits(bitLength(abs(x)));
  return x;
}

/** Like `capped`, for a value from outside, which may be too long for the engine to shift. */
export function admit(x: bigint): bigint {
  try {
    return capped(x);
  } catch {
    return tooLarge();
  }
}

export function abs(x: bigint): bigint {
  return x < 0n ? -x : x;
}

export function signum(x: bigint): int {
  return x > 0n ? 1 : x < 0n ? -1 : 0;
}

/** The position of the highest set bit of `x` >= 0, counting from 1. */
export function bitLength(x: bigint): int {
  let bits = 0;
  let nearest = Number(x);
  if (nearest === Infinity) {
    // From the top down, a shift that leaves nothing is free and the others halve the value: linear in all.
    for (let step = x < MODERATE_MAX ? 0x4000 : 0x40000000; step >= 512; step >>= 1) {
      const rest = x >> BigInt(step);
      if (rest === 0n) continue;
      x = rest;
      bits += step;
    }
    nearest = Number(x);
  }
  if (nearest === 0) return 0;
  const exponent = (highWord(nearest) >> 20) - 1023;
  const roundedUp = exponent > 52 && nearest === powerOfTwo(exponent) && x < BigInt(nearest);
  return bits + exponent + (roundedUp ? 0 : 1);
}

/** The base-2 logarithm of `x` > 0, good to about 2^-24. */
export function log2(x: bigint): double {
  const exponent = bitLength(x) - 1;
  let fraction = Number(x >> BigInt(exponent - 52)) / 0x10000000000000;
  let result = 0;
  // Squaring doubles the logarithm, which moves its next bit in front of the point.
  for (let bit = 0.5; bit > 1e-12; bit /= 2) {
    fraction *= fraction;
    if (fraction < 2) continue;
    fraction /= 2;
    result += bit;
  }
  return exponent + result;
}
