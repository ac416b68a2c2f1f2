// Shifts and single bits, in two's complement.
import type { int } from "../../../primitives/types.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { abs, bitLength, capped, isModerate, requireBits } from "./size.js";

/** A negative `count` shifts right. */
export function shiftLeft(x: bigint, count: number): bigint {
  if (count <= 0) return x >> BigInt(-count);
  if (x === 0n) return x;
  if (count > 0x8000 || !isModerate(x)) requireBits(bitLength(abs(x)) + count);
  return x << BigInt(count);
}

export function testBit(x: bigint, index: int): boolean {
  if (index < 0) throw new ArithmeticException("Negative bit address");
  return ((x >> BigInt(index)) & 1n) === 1n;
}

/** A bit that already has its value is left alone, so a far index costs nothing then. */
export function withBit(x: bigint, index: int, set: boolean): bigint {
  return testBit(x, index) === set ? x : capped(x ^ shiftLeft(1n, index));
}

/** The index of the lowest set bit, or -1 for zero. */
export function lowestSetBit(x: bigint): int {
  return bitLength(x & -x) - 1;
}

/** The bits that differ from the sign. */
export function withoutSign(x: bigint): bigint {
  return x < 0n ? ~x : x;
}
