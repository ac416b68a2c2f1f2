// `toString`, `hashCode` and `equals` of any Java reference: null, a string, a boolean, an array or an object.
import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { classNameOf } from "./classNames.js";

/** What an object may declare. Whatever it lacks behaves as `java.lang.Object`'s does. */
interface ObjectMethods {
  equals?(other: unknown): boolean;
  /** A translated class that overloads `equals` has Java's `equals(Object)` under this name. */
  equals$Object?(other: unknown): boolean;
  hashCode?(): int;
}

/** Java prints and hashes `1`, `1L` and `1.0` differently, and a bare number does not say which it is. */
export function refuseUnboxed(value: unknown): void {
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Int64) {
    throw new TypeError(
      `The Java class of ${value} is unknown: box it, as in Integer.valueOf(x) or Double.valueOf(x), ` +
        "or hold primitives in a typed array such as Int32Array or Float64Array",
    );
  }
}

/** `String.hashCode()` */
export function stringHashCode(text: string): int {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

let identities: WeakMap<object, int> | undefined;
let identityCount = 0;

/** Arbitrary, as on the JVM, but fixed for the life of the object. */
export function identityHashOf(value: object): int {
  identities ??= new WeakMap();
  let hash = identities.get(value);
  // The odd multiplier spreads consecutive counts over the 31 bits that the JVM uses.
  if (hash === undefined) identities.set(value, (hash = Math.imul(++identityCount, 0x9e3779b1) >>> 1));
  return hash;
}

/** `Objects.hashCode(value)` */
export function hashOf(value: unknown): int {
  if (value == null) return 0;
  if (typeof value === "string") return stringHashCode(value);
  if (typeof value === "boolean") return value ? 1231 : 1237;
  refuseUnboxed(value);
  return (value as ObjectMethods).hashCode?.() ?? identityHashOf(value);
}

/** `String.valueOf((Object) value)`. An array prints as in Java, like `[I@1b6d3586`. */
export function stringOf(value: unknown): string {
  if (value == null) return "null";
  if (typeof value === "string") return value;
  refuseUnboxed(value);
  if (value.toString === Object.prototype.toString || Array.isArray(value) || ArrayBuffer.isView(value)) {
    return defaultText(value);
  }
  return `${value.toString()}`;
}

/** What `Object`'s own `toString` gives. */
export function defaultText(value: NonNullable<unknown>): string {
  return `${classNameOf(value)}@${(hashOf(value) >>> 0).toString(16)}`;
}

/** A JavaScript boolean stands for a `Boolean`, so the two forms must compare as one. */
export function unwrapBoolean(value: unknown): unknown {
  const isBox = typeof value === "object" && value !== null && classNameOf(value) === "java.lang.Boolean";
  return isBox ? (value as { booleanValue(): boolean }).booleanValue() : value;
}

/** `Objects.equals(a, b)` */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a == null) return b == null;
  refuseUnboxed(a);
  refuseUnboxed(b);
  if (a === b) return true;
  if (typeof a === "boolean" || typeof b === "boolean") return unwrapBoolean(a) === unwrapBoolean(b);
  return ownEquals(a, b) ?? false;
}

/** What the object's own `equals(Object)` says, if it has one. */
export function ownEquals(object: unknown, other: unknown): boolean | undefined {
  const methods = object as ObjectMethods;
  return methods.equals$Object === undefined ? methods.equals?.(other) : methods.equals$Object(other);
}

/** A function for a value of a functional interface, which is a function itself or an object with that method. */
export function asFunction<Name extends string, F extends (...args: never[]) => unknown>(
  value: F | { [name in Name]: F } | null,
  method: Name,
): F {
  const given = requireNonNull(value);
  return typeof given === "function" ? given : (given[method].bind(given) as F);
}
