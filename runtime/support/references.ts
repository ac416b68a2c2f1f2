// Calls and comparisons on references whose class is not known until run time.
import { areEqual, hashOf, stringOf } from "../java/lang/objectMethods.js";
import { UnsupportedOperationException } from "../java/lang/UnsupportedOperationException.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";
import { nullPointer } from "./exceptions.js";

/**
 * The object to call a method on. Java evaluates the arguments before it finds that the receiver is null, so null
 * gives a stand-in whose every method throws.
 */
export function receiver<T>(value: T | null): T {
  return value ?? (new Proxy({}, { get: () => nullPointer }) as T);
}

export function objectEquals(object: unknown, other: unknown): boolean {
  const { equals } = requireNonNull(object) as { equals?(other: unknown): boolean };
  return equals === undefined ? areEqual(object, other) : equals.call(object, other);
}

export function objectHashCode(object: unknown): int {
  return hashOf(requireNonNull(object));
}

export function objectToString(object: unknown): string {
  return stringOf(requireNonNull(object));
}

/** Java's `==` where both sides may be strings, which have no identity in JavaScript. */
export function sameObject(a: unknown, b: unknown): boolean {
  if (a === b && typeof a === "string") {
    throw new UnsupportedOperationException("== on two equal strings depends on their identity: use equals");
  }
  return a === b;
}
