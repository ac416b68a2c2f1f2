// Between bigints and Java's primitives.
import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { float, int, Int64Like } from "../../../primitives/types.js";
import { BINARY32, roundBinary } from "../../../text/binaryFormats.js";
import { ArithmeticException } from "../../lang/ArithmeticException.js";
import { abs, admit, signum } from "./size.js";

/** What a `long` parameter takes here. A number must be whole and in range. */
export type LongValue = Int64Like | number | bigint;

export function fromLong(value: LongValue): bigint {
  // Int64.from would read a bigint from 2^63 on as a bit pattern, and turn it negative.
  if (typeof value === "bigint") return admit(value);
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  return Int64.from(requireNonNull(value)).toBigInt();
}

export function toInt(x: bigint): int {
  return Number(BigInt.asIntN(32, x));
}

export function toLong(x: bigint): Int64 {
  return Int64.from(BigInt.asIntN(64, x));
}

export function toFloat(x: bigint): float {
  return signum(x) * roundBinary(abs(x), 0, BINARY32);
}

/** Returns `x` if a signed integer of this width holds it. */
export function requireWidth(x: bigint, bits: int, message: string): bigint {
  if (BigInt.asIntN(bits, x) !== x) throw new ArithmeticException(message);
  return x;
}
