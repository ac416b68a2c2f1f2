// Wherever Guava takes a `float[]`, a JavaScript array of the values will do as well as a `Float32Array`.
import { hashCode as hashValue, Float, valueOf } from "../../../../java/lang/Float.js";
import type { JavaNumber } from "../../../../java/lang/Number.js";
import type { Comparator } from "../../../../java/util/Comparator.js";
import type { List } from "../../../../java/util/List.js";
import type { float, int } from "../../../../primitives/types.js";
import { parseFloat } from "../../../../text/parseFloating.js";
import type { Converter } from "../base/Converter.js";
import { type BoxType, listOf, converterFor, unboxAll } from "./shared/boxing.js";
import { isFloatingLiteral } from "./shared/parsing.js";
import { type Range, reverseRange, rotateRange, sortRangeDescending } from "./shared/permutations.js";
import { FLOAT } from "./shared/primitiveTypes.js";
import { concatenate, constrain, find, findValue, grow, joinValues, comparatorFor, reduce } from "./shared/queries.js";

type Values = Float32Array | readonly float[];
type MutableValues = Float32Array | float[];
type Varargs = [array: Values] | float[];

const BOXED: BoxType<float, Float, Float32Array> = {
  primitive: FLOAT,
  box: (value) => valueOf(value),
  isBox: (value) => value instanceof Float,
  unbox: (value) => value.floatValue(),
};

/** The width of a value in bytes. */
export const BYTES: int = 4;

/** The hash code of its box. */
export function hashCode(value: float): int {
  return hashValue(FLOAT.from(value));
}

/** `-0.0` comes before `0.0`, and NaN last. */
export function compare(a: float, b: float): int {
  return FLOAT.compare(FLOAT.from(a), FLOAT.from(b));
}

/** Whether the value is neither an infinity nor NaN. */
export function isFinite(value: float): boolean {
  return Number.isFinite(FLOAT.from(value));
}

/** Like `indexOf` and `lastIndexOf`, it compares with `==`: it never finds NaN, and the zeros match. */
export function contains(array: Values, target: float): boolean {
  return findValue(FLOAT, array, target) >= 0;
}

/** The first index of a value, or of a run of values; -1 if there is none. An empty run is at 0. */
export function indexOf(array: Values, target: float | Values): int {
  return find(FLOAT, array, target);
}

/** The last index of a value by `==`; -1 if there is none. */
export function lastIndexOf(array: Values, target: float): int {
  return findValue(FLOAT, array, target, true);
}

/** NaN if any value is. Throws `IllegalArgumentException` if there are no values. */
export function min(...values: Varargs): float {
  return reduce(FLOAT, values, FLOAT.min);
}

/** NaN if any value is. Throws `IllegalArgumentException` if there are no values. */
export function max(...values: Varargs): float {
  return reduce(FLOAT, values, FLOAT.max);
}

/** Throws `IllegalArgumentException` unless `min <= max`. */
export function constrainToRange(value: float, min: float, max: float): float {
  return constrain(FLOAT, value, min, max);
}

/** A new array of all their elements, in order. */
export function concat(...arrays: [arrays: readonly Values[]] | Values[]): Float32Array {
  return concatenate(FLOAT, arrays);
}

/** The array if it has `minLength` elements, or else a copy of length `minLength + padding`. */
export function ensureCapacity(array: Values, minLength: int, padding: int): Float32Array {
  return grow(FLOAT, array, minLength, padding);
}

/** Prints as Java does: `join("-", 1, 2)` is `1.0-2.0`. */
export function join(separator: string, ...values: Varargs): string {
  return joinValues(FLOAT, separator, values);
}

let comparator: Comparator<Values> | undefined;

/** Orders arrays by their first difference. A prefix comes first. */
export function lexicographicalComparator(): Comparator<Values> {
  return (comparator ??= comparatorFor(FLOAT, "Floats"));
}

/** NaN comes first, and `0.0` before `-0.0`. */
export function sortDescending(array: MutableValues, ...range: Range): void {
  sortRangeDescending(FLOAT, array, range);
}

/** Reverses the array, or a range of it, in place. */
export function reverse(array: MutableValues, ...range: Range): void {
  reverseRange(FLOAT, array, range);
}

/** Moves each element `distance` places to the right, wrapping round. */
export function rotate(array: MutableValues, distance: int, ...range: Range): void {
  rotateRange(FLOAT, array, distance, range);
}

/** Converts each `Number` by its `floatValue()`. A null throws `NullPointerException`. */
export function toArray(collection: Iterable<JavaNumber | float>): Float32Array {
  return unboxAll(BOXED, collection);
}

/** A list of fixed size that reads and writes the given array. */
export function asList(...values: [array: MutableValues] | float[]): List<Float> {
  return listOf(BOXED, values);
}

let converter: Converter<string, Float> | undefined;

/** Converts by `Float.valueOf`, and back by `toString`. */
export function stringConverter(): Converter<string, Float> {
  return (converter ??= converterFor(BOXED, (text) => valueOf(parseFloat(text)), "Floats"));
}

/** Null for text that `Float.valueOf` would refuse or have to trim. */
export function tryParse(text: string): Float | null {
  return isFloatingLiteral(text) ? valueOf(parseFloat(text)) : null;
}

/** Guava's utilities for `float` and `float[]`. */
export class Floats {
  static readonly className: string = "com.google.common.primitives.Floats";

  static readonly BYTES = BYTES;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly isFinite = isFinite;
  static readonly contains = contains;
  static readonly indexOf = indexOf;
  static readonly lastIndexOf = lastIndexOf;
  static readonly min = min;
  static readonly max = max;
  static readonly constrainToRange = constrainToRange;
  static readonly concat = concat;
  static readonly ensureCapacity = ensureCapacity;
  static readonly join = join;
  static readonly lexicographicalComparator = lexicographicalComparator;
  static readonly sortDescending = sortDescending;
  static readonly reverse = reverse;
  static readonly rotate = rotate;
  static readonly toArray = toArray;
  static readonly asList = asList;
  static readonly stringConverter = stringConverter;
  static readonly tryParse = tryParse;
}
