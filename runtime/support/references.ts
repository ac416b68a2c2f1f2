// Calls and comparisons on references whose class is not known until run time.
import { classNameOf, declaresInterface } from "../java/lang/classNames.js";
import { CloneNotSupportedException } from "../java/lang/CloneNotSupportedException.js";
import { areEqual, hashOf, ownEquals, stringOf } from "../java/lang/objectMethods.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";
import { nullPointer, unsupported } from "./exceptions.js";

/**
 * The object to call a method on. Java evaluates the arguments before it finds that the receiver is null, so null
 * gives a stand-in whose every method throws.
 */
export function receiver<T>(value: T | null): T {
  return value ?? (new Proxy({}, { get: () => nullPointer }) as T);
}

export function objectEquals(object: unknown, other: unknown): boolean {
  return ownEquals(requireNonNull(object), other) ?? areEqual(object, other);
}

/** What `Object`'s own `clone` does. */
export function shallowCopy(object: object): unknown {
  if (!declaresInterface(object, "java.lang.Cloneable")) throw new CloneNotSupportedException(classNameOf(object));
  // An error has properties that are not enumerable.
  return object instanceof Error
    ? Object.create(Object.getPrototypeOf(object), Object.getOwnPropertyDescriptors(object))
    : Object.assign(Object.create(Object.getPrototypeOf(object)), object);
}

export function objectClone(object: unknown): unknown {
  const own = requireNonNull(object) as { clone?(): unknown };
  return own.clone === undefined ? shallowCopy(own) : own.clone();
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
    unsupported("== on two equal strings depends on their identity: use equals");
  }
  return a === b;
}

/** The texts of literals that the program has also made in other ways, and passed toward an `==`. */
let doubtful: Set<unknown> | undefined;

/** Notes a string that is no literal, if it could be taken for one of these. */
export function computed<T>(text: T, literals: readonly unknown[]): T {
  if (literals.includes(text)) (doubtful ??= new Set()).add(text);
  return text;
}

/** Java's `==` on strings that are these literals, unless `computed` has seen them. Equal literals are one object. */
export function sameLiteral(a: string, b: string, literals: readonly string[]): boolean {
  return (a === b && literals.includes(a) && !doubtful?.has(a)) || sameObject(a, b);
}
