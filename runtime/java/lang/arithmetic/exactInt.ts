// `int` arithmetic that throws where the operators would wrap.
import { divideInt, INT_MIN } from "../../../primitives/int.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { ArithmeticException } from "../ArithmeticException.js";
import { ceilDiv, floorDiv } from "./division.js";

function overflow(): never {
  throw new ArithmeticException("integer overflow");
}

/** A result of two `int`s is exact as a double until far beyond their range, so it shows any overflow. */
function checked(result: number): int {
  const wrapped = result | 0;
  return wrapped === result ? wrapped : overflow();
}

/** Throws `ArithmeticException` on overflow, as does every `...Exact` method. */
export function addExact(a: int, b: int): int {
  return checked(a + b);
}

/** `a - b`. Throws `ArithmeticException` on overflow. */
export function subtractExact(a: int, b: int): int {
  return checked(a - b);
}

/** `a * b`. Throws `ArithmeticException` on overflow. */
export function multiplyExact(a: int, b: int): int {
  return checked(a * b);
}

/** One more. Throws `ArithmeticException` on overflow. */
export function incrementExact(a: int): int {
  return checked(a + 1);
}

/** One less. Throws `ArithmeticException` on overflow. */
export function decrementExact(a: int): int {
  return checked(a - 1);
}

/** Throws `ArithmeticException` for `MIN_VALUE`, which has no opposite. */
export function negateExact(a: int): int {
  return checked(0 - a);
}

/** Throws `ArithmeticException` for `MIN_VALUE`, which has no opposite. */
export function absExact(a: int): int {
  if (a === INT_MIN) throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
  return Math.abs(a);
}

/** Throws `ArithmeticException` unless an `int` holds the value. */
export function toIntExact(value: Int64Like): int {
  return value.high === value.low >> 31 ? value.low : overflow();
}

function checkQuotient(a: int, b: int): void {
  if (a === INT_MIN && b === -1) overflow();
}

/** Truncates toward zero. Only `MIN_VALUE / -1` overflows; a remainder is no error. */
export function divideExact(a: int, b: int): int {
  checkQuotient(a, b);
  return divideInt(a, b);
}

/** Like `floorDiv`, but `MIN_VALUE / -1` throws `ArithmeticException`. */
export function floorDivExact(a: int, b: int): int {
  checkQuotient(a, b);
  return floorDiv(a, b);
}

/** Like `ceilDiv`, but `MIN_VALUE / -1` throws `ArithmeticException`. */
export function ceilDivExact(a: int, b: int): int {
  checkQuotient(a, b);
  return ceilDiv(a, b);
}

/** Reads both arguments and the result as unsigned, so a result from 2^31 on is a negative number. */
export function unsignedMultiplyExact(a: int, b: int): int {
  const product = (a >>> 0) * (b >>> 0);
  if (product > 0xffffffff) throw new ArithmeticException("unsigned integer overflow");
  return product | 0;
}
