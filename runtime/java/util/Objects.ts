import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull as checkNotNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { classNameOf } from "../lang/classNames.js";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.js";
import { NullPointerException } from "../lang/NullPointerException.js";
import { areEqual, asFunction, hashOf, stringOf } from "../lang/objectMethods.js";
import { identityHashCode } from "../lang/System.js";
import { areDeeplyEqual } from "./arrays/comparing.js";
import { hashArray } from "./arrays/hashing.js";
import type { SupplierLike } from "./function/Supplier.js";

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

/** What `Object.toString` would give if the class overrode nothing. */
export function toIdentityString(value: unknown): string {
  return `${classNameOf(checkNotNull(value) as object)}@${(identityHashCode(value) >>> 0).toString(16)}`;
}

/** 0 for the very same object, and otherwise what the comparator says. */
export function compare<T>(a: T, b: T, comparator: ((a: T, b: T) => int) | { compare(a: T, b: T): int } | null): int {
  return a === b ? 0 : asFunction(comparator, "compare")(a, b);
}

/** True for `undefined` too. */
export function isNull(value: unknown): boolean {
  return value == null;
}

/** False for `undefined` too. */
export function nonNull(value: unknown): boolean {
  return value != null;
}

/** Returns `value`, or throws `NullPointerException` with the message, which a supplier may give. */
export function requireNonNull<T>(
  value: T | null | undefined,
  message?: string | SupplierLike<string | null> | null,
): T {
  if (value != null) return value;
  throw new NullPointerException(
    message == null || typeof message === "string" ? message : asFunction(message, "get")(),
  );
}

/** The first of the two that is not null. One must be. */
export function requireNonNullElse<T>(value: T | null | undefined, fallback: T | null): T {
  return value ?? checkNotNull(fallback, "defaultObj");
}

/** `value`, or if that is null what the supplier gives, which must not be. */
export function requireNonNullElseGet<T>(value: T | null | undefined, supplier: SupplierLike<T | null> | null): T {
  return value ?? checkNotNull(asFunction(checkNotNull(supplier, "supplier"), "get")(), "supplier.get()");
}

function outOfBounds(what: string, length: int | Int64): never {
  throw new IndexOutOfBoundsException(`${what} out of bounds for length ${length}`);
}

/** Returns `index`, or throws `IndexOutOfBoundsException` unless it lies from 0 up to `length`. */
export function checkIndex(index: int, length: int): int {
  return index >= 0 && index < length ? index : outOfBounds(`Index ${index}`, length);
}

/** Returns `from`, or throws `IndexOutOfBoundsException` unless `0 <= from <= to <= length`. */
export function checkFromToIndex(from: int, to: int, length: int): int {
  return from >= 0 && from <= to && to <= length ? from : outOfBounds(`Range [${from}, ${to})`, length);
}

/** Returns `from`, or throws `IndexOutOfBoundsException` unless `size` elements from there lie within `length`. */
export function checkFromIndexSize(from: int, size: int, length: int): int {
  const fits = from >= 0 && size >= 0 && from + size <= length;
  return fits ? from : outOfBounds(`Range [${from}, ${from} + ${size})`, length);
}

function ascend(...values: Int64[]): boolean {
  return values.every((value, i) => value.compareTo(values[i - 1] ?? Int64.ZERO) >= 0);
}

/** `checkIndex` for `long`s. */
export function checkIndexLong(index: Int64Like, length: Int64Like): Int64 {
  const [at, end] = [Int64.from(index), Int64.from(length)];
  return ascend(at, end) && !at.equals(end) ? at : outOfBounds(`Index ${at}`, end);
}

/** `checkFromToIndex` for `long`s. */
export function checkFromToIndexLong(from: Int64Like, to: Int64Like, length: Int64Like): Int64 {
  const [start, stop, end] = [Int64.from(from), Int64.from(to), Int64.from(length)];
  return ascend(start, stop, end) ? start : outOfBounds(`Range [${start}, ${stop})`, end);
}

/** `checkFromIndexSize` for `long`s. */
export function checkFromIndexSizeLong(from: Int64Like, size: Int64Like, length: Int64Like): Int64 {
  const [start, count, end] = [Int64.from(from), Int64.from(size), Int64.from(length)];
  // A negative size, or a sum that overflows, falls below the start.
  return ascend(start, start.add(count), end) ? start : outOfBounds(`Range [${start}, ${start} + ${count})`, end);
}

/** Null-safe forms of the methods that every Java object has. A number must be boxed. */
export class Objects {
  static readonly className: string = "java.util.Objects";

  static readonly equals = equals;
  static readonly deepEquals = deepEquals;
  static readonly hash = hash;
  static readonly checkIndex = checkIndex;
  static readonly hashCode = hashCode;
  static readonly toString = toString;
  static readonly requireNonNull = requireNonNull;
  static readonly requireNonNullElse = requireNonNullElse;
  static readonly requireNonNullElseGet = requireNonNullElseGet;
  static readonly isNull = isNull;
  static readonly nonNull = nonNull;
  static readonly compare = compare;
  static readonly toIdentityString = toIdentityString;
  static readonly checkFromToIndex = checkFromToIndex;
  static readonly checkFromIndexSize = checkFromIndexSize;
  static readonly checkIndexLong = checkIndexLong;
  static readonly checkFromToIndexLong = checkFromToIndexLong;
  static readonly checkFromIndexSizeLong = checkFromIndexSizeLong;
}
