// Products, powers and roots, refused before the work is done if they would pass the cap.
import type { int } from "../../../primitives/types.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { lowestSetBit } from "./bits.js";
import { abs, bitLength, capped, isModerate, log2, requireBits } from "./size.js";

export function multiply(a: bigint, b: bigint): bigint {
  return isModerate(a) && isModerate(b) ? a * b : multiplyLarge(a, b);
}

function multiplyLarge(a: bigint, b: bigint): bigint {
  if (a === 0n || b === 0n) return 0n;
  requireBits(bitLength(abs(a)) + bitLength(abs(b)) - 1);
  return capped(a * b);
}

export function requireDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new ArithmeticException("BigInteger divide by zero");
  return divisor;
}

/** For `exponent` >= 0, where the caller knows that the result fits. */
export function uncheckedPow(base: bigint, exponent: int): bigint {
  let result = 1n;
  for (let bit = 31 - Math.clz32(exponent); bit >= 0; bit--) {
    result *= result;
    if ((exponent >> bit) & 1) result *= base;
  }
  return result;
}

export function pow(base: bigint, exponent: int): bigint {
  if (exponent < 0) throw new ArithmeticException("Negative exponent");
  if (exponent === 0) return 1n;
  if (base === 0n) return 0n;
  if (exponent > 16 || !isModerate(base)) requireBits(log2(abs(base)) * exponent);
  // The factors of two are a shift, which is far cheaper than multiplying their zeros.
  const twos = lowestSetBit(base);
  return capped(uncheckedPow(base >> BigInt(twos), exponent) << BigInt(twos * exponent));
}

/** The largest integer whose square is at most `x` >= 0. */
export function sqrt(x: bigint): bigint {
  const bits = bitLength(x);
  // Math.sqrt is correctly rounded, and below 2^52 no root is near enough to an integer to round up to it.
  if (bits <= 52) return BigInt(Math.floor(Math.sqrt(Number(x))));
  // The root of the top half has over half of the bits. One step of Newton's method is then right, or one too high.
  const dropped = BigInt((bits >> 2) - 1);
  const estimate = sqrt(x >> (dropped * 2n));
  const root = ((estimate << dropped) + (x >> dropped) / estimate) >> 1n;
  return root * root > x ? root - 1n : root;
}
