import { NullPointerException } from "../java/lang/NullPointerException.js";

/** Returns `value`, or throws Java's `NullPointerException` where JavaScript would throw a `TypeError`. */
export function requireNonNull<T>(value: T | null | undefined, message?: string): T {
  if (value == null) throw new NullPointerException(message);
  return value;
}
