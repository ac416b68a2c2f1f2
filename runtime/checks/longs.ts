// The kinds of `long`.
import { Int64, isWord } from "../primitives/Int64.js";
import type { Int64Like } from "../primitives/types.js";
import { admit, javaClassOf, type Kind, OUT_OF_RANGE, UNFIT } from "./Kind.js";
import { unboxed } from "./numbers.js";

function toLong(given: unknown): unknown {
  if (given instanceof Int64) return given;
  if (javaClassOf(given) === "java.lang.Long") return (given as { longValue(): Int64 }).longValue();
  const value = unboxed(given);
  // A larger number has most likely been rounded on its way here.
  if (typeof value === "number") return Number.isSafeInteger(value) ? Int64.fromDouble(value) : OUT_OF_RANGE;
  if (typeof value === "bigint") {
    const fits = value >= -0x8000000000000000n && value <= 0xffffffffffffffffn;
    return fits ? new Int64(Number(value & 0xffffffffn), Number(value >> 32n)) : OUT_OF_RANGE;
  }
  const { low, high } = (value ?? {}) as Int64Like;
  return isWord(low) && isWord(high) ? new Int64(low, high) : UNFIT;
}

export const LONG: Kind = {
  name: "long",
  advice: "a long: an Int64, a bigint of 64 bits, a safe integer or { low, high }",
  convert: toLong,
};

/** For the members that read a `long` as `Int64.from` does: also from text, and from a whole number beyond 2^53. */
export const ANY_LONG: Kind = {
  name: "long",
  advice: "a long: an Int64, a bigint or whole number of 64 bits, or { low, high }",
  convert(value) {
    if (typeof value !== "string" && typeof value !== "number") return toLong(value);
    try {
      return Int64.from(value);
    } catch {
      return typeof value === "string" ? UNFIT : OUT_OF_RANGE;
    }
  },
};

/** For a member that is better off with the number itself than with a `long`. */
export const SAFE_INTEGER: Kind = {
  name: "long",
  convert: (value) => (typeof value !== "number" ? UNFIT : Number.isSafeInteger(value) ? value + 0 : OUT_OF_RANGE),
};

/** The build marks the prototype of `Int64`, since a test for a mark compiles to nothing, unlike `instanceof`. */
export function isLong(value: unknown): boolean {
  return value != null && (value as { $isInt64?: true }).$isInt64 === true;
}

export function admitLong(value: unknown, member: string): Int64 {
  return Number.isSafeInteger(value) ? Int64.fromDouble(value as number) : admit(LONG, value, member);
}
