// Integer powers that throw on overflow.
import { Int64 } from "../../../primitives/Int64.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { ArithmeticException } from "../ArithmeticException.js";
import { multiplyExact, unsignedMultiplyExact } from "./exactInt.js";
import { multiplyExactLong, unsignedMultiplyExactLong } from "./exactLong.js";

/** By squaring. No square is taken that the result does not contain, so none overflows needlessly. */
function power<T extends Base, Base>(base: Base, exponent: int, one: T, multiply: (a: Base, b: Base) => T): T {
  if (exponent < 0) throw new ArithmeticException("negative exponent");
  let result = one;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = multiply(result, base);
    if (exponent > 1) base = multiply(base, base);
  }
  return result;
}

/** Throws `ArithmeticException` on overflow or a negative exponent. 0^0 is 1. */
export function powExact(base: int, exponent: int): int {
  return power<int, int>(base, exponent, 1, multiplyExact);
}

/** Reads the base and the result as unsigned, but not the exponent. */
export function unsignedPowExact(base: int, exponent: int): int {
  return power<int, int>(base, exponent, 1, unsignedMultiplyExact);
}

/** Throws `ArithmeticException` on overflow, and for a negative exponent. */
export function powExactLong(base: Int64Like, exponent: int): Int64 {
  return power(base, exponent, Int64.ONE, multiplyExactLong);
}

/** Reads the base and the result as unsigned, but not the exponent. */
export function unsignedPowExactLong(base: Int64Like, exponent: int): Int64 {
  return power(base, exponent, Int64.ONE, unsignedMultiplyExactLong);
}
