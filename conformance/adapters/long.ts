// The `long` package. A Java `long` arrives and leaves as a bigint.
import Long from "long";

const wrap = (value: bigint): Long => Long.fromBigInt(value);
const unsigned = (value: bigint): Long => wrap(value).toUnsigned();

const ARITHMETIC = {
  add: "add",
  subtract: "sub",
  multiply: "mul",
  divide: "div",
  remainder: "mod",
  and: "and",
  or: "or",
  xor: "xor",
} as const;
const SHIFTS = ["shiftLeft", "shiftRight", "shiftRightUnsigned"] as const;
const RELATIONS = ["lessThan", "lessThanOrEqual", "greaterThan", "greaterThanOrEqual"] as const;

export default {
  ...Object.fromEntries([
    ...Object.entries(ARITHMETIC).map(([name, method]) => [
      `operators/long.${name}(JJ)J`,
      (a: bigint, b: bigint) => wrap(a)[method](wrap(b)).toBigInt(),
    ]),
    ...SHIFTS.map((name) => [
      `operators/long.${name}(JI)J`,
      (a: bigint, count: number) => wrap(a)[name](count).toBigInt(),
    ]),
    ...RELATIONS.map((name) => [`operators/long.${name}(JJ)Z`, (a: bigint, b: bigint) => wrap(a)[name](wrap(b))]),
  ]),
  "operators/long.negate(J)J": (a: bigint): bigint => wrap(a).negate().toBigInt(),
  "operators/long.not(J)J": (a: bigint): bigint => wrap(a).not().toBigInt(),
  "operators/long.toInt(J)I": (a: bigint): number => wrap(a).toInt(),
  "operators/long.toDouble(J)D": (a: bigint): number => wrap(a).toNumber(),
  "operators/int.toLong(I)J": (a: number): bigint => Long.fromInt(a).toBigInt(),
  "operators/double.toLong(D)J": (a: number): bigint => Long.fromNumber(a).toBigInt(),
  "java/lang/Long.compare(JJ)I": (a: bigint, b: bigint): number => wrap(a).compare(wrap(b)),
  "java/lang/Long.divideUnsigned(JJ)J": (a: bigint, b: bigint): bigint =>
    unsigned(a).div(unsigned(b)).toSigned().toBigInt(),
  "java/lang/Long.numberOfLeadingZeros(J)I": (a: bigint): number => wrap(a).countLeadingZeros(),
  "java/lang/Long.numberOfTrailingZeros(J)I": (a: bigint): number => wrap(a).countTrailingZeros(),
  "java/lang/Long.rotateLeft(JI)J": (a: bigint, count: number): bigint => wrap(a).rotateLeft(count).toBigInt(),
  "java/lang/Long.toString(J)Ljava/lang/String;": (a: bigint): string => wrap(a).toString(),
  "java/lang/Long.toHexString(J)Ljava/lang/String;": (a: bigint): string => unsigned(a).toString(16),
  "java/lang/Long.parseLong(Ljava/lang/String;)J": (text: string): bigint => Long.fromString(text).toBigInt(),
};
