// The order of objects: their own, or a comparator's.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { ClassCastException } from "../../lang/ClassCastException.js";
import { classNameOf, declaresInterface, type JavaType } from "../../lang/classNames.js";
import { Enum } from "../../lang/Enum.js";
import { refuseUnboxed, unwrapBoolean } from "../../lang/objectMethods.js";
import { compareUnits } from "../../lang/strings/comparison.js";
import type { Loose } from "../function/lambda.js";

const COMPARABLE = "java.lang.Comparable";

/** The class that last passed the cast to `Comparable`, so that a sort makes it once. */
let lastComparable: unknown = null;

export type Compare<T> = (a: T, b: T) => number;

/** What a `Comparator` parameter accepts: a `Comparator`, or a function in place of a lambda. */
export type ComparatorLike<T> = { compare(a: T, b: T): int } | Loose<[a: T, b: T], number>;

/** Null stands for the natural order. */
export function toCompare<T>(comparator: ComparatorLike<T> | null | undefined): Compare<T> {
  if (comparator == null) return compareNaturally;
  return typeof comparator === "function" ? comparator : (a, b) => comparator.compare(a, b);
}

/** `a.compareTo(b)`, with the casts that Java's erased generics make. */
export function compareNaturally(first: unknown, second: unknown): int {
  const a = requireNonNull(first) as { compareTo?(other: unknown): int };
  if (a.constructor !== lastComparable) requireComparable(a);
  if (a.compareTo !== undefined && a.constructor === second?.constructor) return a.compareTo(second);
  if (typeof a === "string" && typeof second === "string") return compareUnits(a, second);

  const name = classNameOf(a);
  refuseUnboxed(second);
  if (a instanceof Enum && !(second instanceof Enum)) refuseCast(second, Enum.className);
  // What a class of the user's can be compared with is for its own `compareTo` to say.
  if (a.compareTo !== undefined && (!isBuiltIn(name) || name === "java.lang.Object" || isKin(a, second))) {
    return a.compareTo(second);
  }
  // All that can still be compared is two booleans, of which one may be boxed.
  const [x, y] = [a, second].map(unwrapBoolean);
  return typeof x === "boolean" && typeof y === "boolean" ? Number(x) - Number(y) : refuseCast(second, name);
}

/** Whether `other` is of the class that declares `value`'s `compareTo`. */
function isKin(value: object, other: unknown): boolean {
  let holder = value;
  while (!Object.hasOwn(holder, "compareTo")) holder = Object.getPrototypeOf(holder);
  return Object.prototype.isPrototypeOf.call(holder, other as object);
}

/** A class need only have the method. One that lists its `interfaces`, as a translated one does, must be `Comparable`. */
function isComparable(value: object): boolean {
  if (!("compareTo" in value)) return false;
  let type = value.constructor as JavaType | undefined;
  if (type?.interfaces === undefined || declaresInterface(value, COMPARABLE)) return true;
  while (type?.className !== undefined && !isBuiltIn(type.className)) type = Object.getPrototypeOf(type);
  return type?.className === COMPARABLE || (type?.prototype !== undefined && "compareTo" in type.prototype);
}

/** Java's cast to `Comparable`. */
export function requireComparable(value: NonNullable<unknown>): void {
  refuseUnboxed(value);
  if (typeof value === "object" && !isComparable(value)) refuseCast(value, COMPARABLE);
  if (!Object.hasOwn(value, "compareTo")) lastComparable = value.constructor;
}

function isBuiltIn(className: string): boolean {
  return className.startsWith("java.") || className.startsWith("[");
}

function homeOf(className: string): string {
  return isBuiltIn(className) ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

function refuseCast(value: unknown, to: string): never {
  const from = classNameOf(requireNonNull(value) as object);
  const [here, there] = [homeOf(from), homeOf(to)];
  const where = here === there ? `${from} and ${to} are in ${here}` : `${from} is in ${here}; ${to} is in ${there}`;
  throw new ClassCastException(`class ${from} cannot be cast to class ${to} (${where})`);
}
