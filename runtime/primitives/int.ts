// The `int` operators that need more than a JavaScript operator and `| 0`.
import { ArithmeticException } from "../java/lang/ArithmeticException.js";
import type { int } from "./types.js";

export const INT_MIN: int = -0x80000000;
export const INT_MAX: int = 0x7fffffff;

export function divisionByZero(): never {
  throw new ArithmeticException("/ by zero");
}

/** Java's `a / b`: truncates, wraps `MIN_VALUE / -1`, and throws on zero. */
export function divideInt(a: int, b: int): int {
  if (b === 0) divisionByZero();
  return (a / b) | 0;
}

/** Java's `a % b`: takes the dividend's sign, is never `-0`, and throws on zero. */
export function remainderInt(a: int, b: int): int {
  if (b === 0) divisionByZero();
  return (a % b) | 0;
}
