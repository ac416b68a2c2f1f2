// The integer inside a decimal. It is a plain number whenever a double holds it exactly, so money needs no bigint.
import { TWO_TO_32, TWO_TO_MINUS_32 } from "../../../primitives/words.js";
import type { int } from "../../../primitives/types.js";
import { EXACT_TEN_POWERS } from "../../../text/decimalToBinary.js";
import { multiply, uncheckedPow } from "../integer/arithmetic.js";
import { abs, bitLength, capped, log2, requireBits, tooLarge } from "../integer/size.js";

/** A safe integer other than -0, or else a bigint. Each value has one form, so `===` compares them. */
export type Unscaled = number | bigint;

/** The value `unscaled` / 10^`places`. Java calls `places` the scale. */
export interface Decimal {
  readonly unscaled: Unscaled;
  readonly places: int;
}

export const MAX_SAFE = 9007199254740991;
/** Any integer of this many digits is safe. */
export const SAFE_DIGITS = 15;
export const LOG2_OF_10 = 3.321928094887362;

/** The last of `EXACT_TEN_POWERS`. */
export const MAX_EXACT_POWER = 22;

const CACHED_POWERS = 512;
const powers: bigint[] = [1n];

/** The least power of ten that overflows the JDK's BigInteger. */
const JDK_POWER_LIMIT = 646456993;

// V8 inlines a trip through this buffer, and it takes half the time of BigInt() and Number().
const whole: BigInt64Array = /* @__PURE__ */ BigInt64Array.of(1n);
const words: Int32Array = /* @__PURE__ */ (() => new Int32Array(whole.buffer))();
const LOW: int = /* @__PURE__ */ words.indexOf(1);

export function widen(x: Unscaled): bigint {
  if (typeof x !== "number") return x;
  words[LOW] = x;
  words[1 - LOW] = Math.floor(x * TWO_TO_MINUS_32);
  return whole[0];
}

export function narrow(x: bigint): Unscaled {
  if (x > 9007199254740991n || x < -9007199254740991n) return x;
  whole[0] = x;
  return words[1 - LOW] * TWO_TO_32 + (words[LOW] >>> 0);
}

export function signOf(x: Unscaled): int {
  if (typeof x === "number") return x > 0 ? 1 : x < 0 ? -1 : 0;
  return x < 0n ? -1 : 1;
}

export function negated(x: Unscaled): Unscaled {
  return typeof x === "number" ? 0 - x : -x;
}

// Rounding is monotonic and 2^53 is a double, so a sum or product that looks safe is exact.

export function sum(a: Unscaled, b: Unscaled): Unscaled {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a + b) <= MAX_SAFE) return a + b;
  return narrow(capped(widen(a) + widen(b)));
}

export function difference(a: Unscaled, b: Unscaled): Unscaled {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a - b) <= MAX_SAFE) return a - b;
  return narrow(capped(widen(a) - widen(b)));
}

export function product(a: Unscaled, b: Unscaled): Unscaled {
  if (typeof a === "number" && typeof b === "number") {
    // Adding zero turns -0 into 0.
    return Math.abs(a * b) <= MAX_SAFE ? a * b + 0 : widen(a) * widen(b);
  }
  return a === 0 || b === 0 ? 0 : multiply(widen(a), widen(b));
}

/** 10^`n`, which may pass the cap by a digit or so: it can be the bound on a value at the cap. */
export function tenTo(n: int): bigint {
  if (n >= CACHED_POWERS) {
    requireBits((n - 2) * LOG2_OF_10);
    return uncheckedPow(5n, n) << BigInt(n);
  }
  while (powers.length <= n) powers.push(powers[powers.length - 1] * 10n);
  return powers[n];
}

/** Fails where the JDK fails to build 10^`n`, for callers that get by without the power. */
export function requireJdkPower(n: int): void {
  if (n >= JDK_POWER_LIMIT) tooLarge();
}

/** `x` times 10^`n`, for `n` >= 0. */
export function timesTenTo(x: Unscaled, n: int): Unscaled {
  if (n === 0 || x === 0) return x;
  if (typeof x === "number" && n <= SAFE_DIGITS && Math.abs(x * EXACT_TEN_POWERS[n]) <= MAX_SAFE) {
    return x * EXACT_TEN_POWERS[n];
  }
  // Refuse before the power, which may take seconds, is built.
  if (n >= CACHED_POWERS) requireBits(bitLength(abs(widen(x))) - 1 + n * LOG2_OF_10);
  return multiply(widen(x), tenTo(n));
}

/** How many decimal digits `x` has. Zero has one. */
export function digitCount(x: Unscaled): int {
  if (typeof x === "number") {
    const magnitude = Math.abs(x);
    let count = magnitude < 1e8 ? 1 : 9;
    while (magnitude >= EXACT_TEN_POWERS[count]) count++;
    return count;
  }
  const magnitude = abs(x);
  const bits = bitLength(magnitude);
  // The length in bits leaves two counts open. One power of ten decides; a long one is built only in a close call.
  let power = Math.floor(bits / LOG2_OF_10);
  if (power >= CACHED_POWERS) {
    const logarithm = log2(magnitude) / LOG2_OF_10;
    power = Math.round(logarithm);
    if (Math.abs(logarithm - power) > 1e-6) return Math.ceil(logarithm);
  }
  return magnitude >= tenTo(power) ? power + 1 : power;
}
