import { requireNonNull as checkNotNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { areEqual, hashOf, stringOf } from "../lang/objectMethods.js";
import { areDeeplyEqual } from "./arrays/comparing.js";
import { hashArray } from "./arrays/hashing.js";
import { checkElement } from "./lists/bounds.js";

/** `a.equals(b)`, where either may be null, a string or a boolean. */
export function equals(a: unknown, b: unknown): boolean {
  return areEqual(a, b);
}

/** Like `equals`, but arrays are compared by their elements, however deep. */
export function deepEquals(a: unknown, b: unknown): boolean {
  return areDeeplyEqual(a, b);
}

/** `Arrays.hashCode` of the values, which may also be given as one array. */
export function hash(...values: unknown[]): int {
  const isArray = values.length === 1 && (values[0] === null || Array.isArray(values[0]));
  return hashArray(isArray ? (values[0] as unknown[] | null) : values, hashOf);
}

/** `value.hashCode()`, with Java's hash for a string or a boolean, and 0 for null. */
export function hashCode(value: unknown): int {
  return hashOf(value);
}

/** `value.toString()`, or `nullDefault` for null. */
export function toString(value: unknown): string;
export function toString<Default extends string | null>(value: unknown, nullDefault: Default): string | Default;
export function toString(value: unknown, nullDefault: string | null = "null"): string | null {
  return value == null ? nullDefault : stringOf(value);
}

export function requireNonNull<T>(value: T | null | undefined, message?: string | null): T {
  return checkNotNull(value, message ?? undefined);
}

/** Returns `index`, or throws `IndexOutOfBoundsException` unless it lies from 0 up to `length`. */
export function checkIndex(index: int, length: int): int {
  return checkElement(index, length);
}

/** Null-safe forms of the methods that every Java object has. A number must be boxed. */
export class Objects {
  static readonly equals = equals;
  static readonly deepEquals = deepEquals;
  static readonly hash = hash;
  static readonly checkIndex = checkIndex;
  static readonly hashCode = hashCode;
  static readonly toString = toString;
  static readonly requireNonNull = requireNonNull;
}
