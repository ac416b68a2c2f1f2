// Strings are comparable and have no prototype of ours, so the method is a function that takes the receiver first.
import type { int } from "../../primitives/types.js";
import { compareNaturally } from "../util/arrays/ordering.js";

/** `value.compareTo(other)`. Throws `ClassCastException` if `other` is of a class that `value` cannot be compared with. */
export function compareTo(value: unknown, other: unknown): int {
  return compareNaturally(value, other);
}

/** What has a natural order. Strings have one too: `Comparable.compareTo(a, b)` takes them all. */
export abstract class Comparable<T> {
  static readonly className: string = "java.lang.Comparable";

  static readonly compareTo = compareTo;

  /** Negative, zero or positive as this comes before, with or after `other`. */
  abstract compareTo(other: T): int;
}
