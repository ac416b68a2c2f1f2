import { floatBits, highWord, lowWord } from "../../runtime/primitives/bits.js";
import type { Value } from "../format/model.js";

const FITS: Record<string, (value: number) => boolean> = {
  B: (value) => Object.is(value, (value << 24) >> 24),
  S: (value) => Object.is(value, (value << 16) >> 16),
  C: (value) => Object.is(value, value & 0xffff),
  I: (value) => Object.is(value, value | 0),
  F: (value) => Object.is(value, Math.fround(value)),
};

/** For every primitive type but `long`. An integer type has no `-0`. */
export function isOfPrimitiveType(value: unknown, type: string): value is number | boolean {
  if (type === "Z") return typeof value === "boolean";
  return typeof value === "number" && (type === "D" || FITS[type](value));
}

/** Numbers agree by their bits, except that all NaNs are one value. */
export function sameValue(expected: Value, actual: Value): boolean {
  if (typeof expected !== "object" || expected === null) return Object.is(expected, actual);
  if (typeof actual !== "object" || actual === null) return expected.kind === "any" && actual !== null;
  if (expected.kind === "any") return actual.kind !== "alien" && actual.kind !== "thrown";
  if (expected.kind === "thrown") {
    return (
      actual.kind === "thrown" &&
      actual.className === expected.className &&
      (expected.message === undefined || expected.message === actual.message)
    );
  }
  if ("items" in expected && "items" in actual) {
    const { items } = actual;
    return expected.items.length === items.length && expected.items.every((item, i) => sameValue(item, items[i]));
  }
  return expected === actual;
}

/** A value's rank among those of its type. The two zeros share rank 0. */
function rank(value: number, type: string): bigint {
  const size = Math.abs(value);
  const bits = type === "F" ? BigInt(floatBits(size)) : (BigInt(highWord(size)) << 32n) | BigInt(lowWord(size) >>> 0);
  return value < 0 ? -bits : bits;
}

/** How many floats or doubles `actual` lies above `expected`; `undefined` where that has no meaning. */
export function ulpDistance(expected: Value, actual: Value, type: string): number | undefined {
  if ((type !== "D" && type !== "F") || typeof expected !== "number" || typeof actual !== "number") return undefined;
  if (Number.isNaN(expected) || Number.isNaN(actual)) return undefined;
  return Number(rank(actual, type) - rank(expected, type));
}
