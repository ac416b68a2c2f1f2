import { requireNonNull as checkNotNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { areEqual, hashOf, stringOf } from "../lang/objectMethods.js";

/** `a.equals(b)`, where either may be null, a string or a boolean. */
export function equals(a: unknown, b: unknown): boolean {
  return areEqual(a, b);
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

/** Null-safe forms of the methods that every Java object has. A number must be boxed. */
export class Objects {
  static readonly equals = equals;
  static readonly hashCode = hashCode;
  static readonly toString = toString;
  static readonly requireNonNull = requireNonNull;
}
