// A string is a `CharSequence` and has no prototype of ours, so each method is a function that takes the receiver first.
import { requireNonNull } from "../../primitives/nulls.js";
import type { char, int } from "../../primitives/types.js";
import { implementsInterface } from "./classNames.js";
import { Comparable } from "./Comparable.js";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";
import { stringOf } from "./objectMethods.js";
import { charAt as stringCharAt, getChars as stringGetChars, substring } from "./String.js";
import { checkRange } from "./strings/bounds.js";
import { compareUnits } from "./strings/comparison.js";
import { unitsOf } from "./strings/conversions.js";

type Sequence = string | CharSequence;

/** The default methods, which an object need not have. */
interface Defaults {
  isEmpty?(): boolean;
  getChars?(begin: int, end: int, target: Uint16Array | null, at: int): void;
}

/** The number of code units. */
export function length(text: Sequence | null): int {
  return typeof text === "string" ? text.length : requireNonNull(text).length();
}

/** The code unit, as a number. */
export function charAt(text: Sequence | null, index: int): char {
  return typeof text === "string" ? stringCharAt(text, index) : requireNonNull(text).charAt(index);
}

/** The part from `begin` up to `end`. */
export function subSequence(text: Sequence | null, begin: int, end: int): Sequence {
  return typeof text === "string" ? substring(text, begin, end) : requireNonNull(text).subSequence(begin, end);
}

/** The text as a string. */
export function toString(text: Sequence | null): string {
  return stringOf(requireNonNull(text));
}

/** Whether the length is 0. */
export function isEmpty(text: Sequence | null): boolean {
  return (requireNonNull(text) as Defaults).isEmpty?.() ?? inheritedIsEmpty(text as Sequence);
}

/** `CharSequence.super.isEmpty()` */
export function inheritedIsEmpty(text: Sequence): boolean {
  return length(text) === 0;
}

/** Copies code units into `target`, from its index `at` on. */
export function getChars(text: Sequence | null, begin: int, end: int, target: Uint16Array | null, at: int): void {
  const own = requireNonNull(text) as Defaults;
  if (typeof text === "string") stringGetChars(text, begin, end, target, at);
  else if (own.getChars) own.getChars(begin, end, target, at);
  else inheritedGetChars(text as CharSequence, begin, end, target, at);
}

/** `CharSequence.super.getChars(...)` */
export function inheritedGetChars(text: CharSequence, begin: int, end: int, target: Uint16Array | null, at: int): void {
  checkRange(begin, end, text.length(), IndexOutOfBoundsException);
  const chars = requireNonNull(target);
  const places = chars.length - (end - begin) + 1;
  if (at < 0 || at >= places) throw new IndexOutOfBoundsException(`Index ${at} out of bounds for length ${places}`);
  for (let i = begin; i < end; i++) chars[at++] = text.charAt(i);
}

/** The difference of the first code units that differ, or else of the lengths. Two of a comparable class say themselves. */
export function compare(a: Sequence | null, b: Sequence | null): int {
  const [first, second] = [requireNonNull(a), requireNonNull(b)];
  if (first === second) return 0;
  if (first.constructor === second.constructor && implementsInterface(first, Comparable))
    return first.compareTo(second);
  return compareUnits(unitsOf(first), unitsOf(second));
}

/** Text that can be read by index. Strings are such text too: `CharSequence.length(text)` and its kin take them all. */
export abstract class CharSequence {
  static readonly className: string = "java.lang.CharSequence";

  static readonly compare = compare;
  static readonly length = length;
  static readonly charAt = charAt;
  static readonly subSequence = subSequence;
  static readonly isEmpty = isEmpty;
  static readonly getChars = getChars;

  /** The number of code units. */
  abstract length(): int;

  /** The code unit, as a number. */
  abstract charAt(index: int): char;

  /** The part from `begin` up to `end`. */
  abstract subSequence(begin: int, end: int): string | CharSequence;
}
