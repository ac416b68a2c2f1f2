// Wherever Guava takes a `double[]`, a JavaScript array of the values will do as well as a `Float64Array`.
import { hashCode as hashValue, Double, valueOf } from "../../../../java/lang/Double.js";
import type { JavaNumber } from "../../../../java/lang/Number.js";
import type { Comparator } from "../../../../java/util/Comparator.js";
import type { List } from "../../../../java/util/List.js";
import type { double, int } from "../../../../primitives/types.js";
import { parseDouble } from "../../../../text/parseFloating.js";
import type { Converter } from "../base/Converter.js";
import { type BoxType, listOf, converterFor, unboxAll } from "./shared/boxing.js";
import { isFloatingLiteral } from "./shared/parsing.js";
import { type Range, reverseRange, rotateRange, sortRangeDescending } from "./shared/permutations.js";
import { DOUBLE } from "./shared/primitiveTypes.js";
import { concatenate, constrain, find, findValue, grow, joinValues, comparatorFor, reduce } from "./shared/queries.js";

type Values = Float64Array | readonly double[];
type MutableValues = Float64Array | double[];
type Varargs = [array: Values] | double[];

const BOXED: BoxType<double, Double, Float64Array> = {
  primitive: DOUBLE,
  box: (value) => valueOf(value),
  isBox: (value) => value instanceof Double,
  unbox: (value) => value.doubleValue(),
};

/** The width of a value in bytes. */
export const BYTES: int = 8;

/** The hash code of its box. */
export function hashCode(value: double): int {
  return hashValue(DOUBLE.from(value));
}

/** `-0.0` comes before `0.0`, and NaN last. */
export function compare(a: double, b: double): int {
  return DOUBLE.compare(DOUBLE.from(a), DOUBLE.from(b));
}

/** Whether the value is neither an infinity nor NaN. */
export function isFinite(value: double): boolean {
  return Number.isFinite(DOUBLE.from(value));
}

/** Like `indexOf` and `lastIndexOf`, it compares with `==`: it never finds NaN, and the zeros match. */
export function contains(array: Values, target: double): boolean {
  return findValue(DOUBLE, array, target) >= 0;
}

/** The first index of a value, or of a run of values; -1 if there is none. An empty run is at 0. */
export function indexOf(array: Values, target: double | Values): int {
  return find(DOUBLE, array, target);
}

/** The last index of a value by `==`; -1 if there is none. */
export function lastIndexOf(array: Values, target: double): int {
  return findValue(DOUBLE, array, target, true);
}

/** NaN if any value is. Throws `IllegalArgumentException` if there are no values. */
export function min(...values: Varargs): double {
  return reduce(DOUBLE, values, DOUBLE.min);
}

/** NaN if any value is. Throws `IllegalArgumentException` if there are no values. */
export function max(...values: Varargs): double {
  return reduce(DOUBLE, values, DOUBLE.max);
}

/** Throws `IllegalArgumentException` unless `min <= max`. */
export function constrainToRange(value: double, min: double, max: double): double {
  return constrain(DOUBLE, value, min, max);
}

/** A new array of all their elements, in order. */
export function concat(...arrays: [arrays: readonly Values[]] | Values[]): Float64Array {
  return concatenate(DOUBLE, arrays);
}

/** The array if it has `minLength` elements, or else a copy of length `minLength + padding`. */
export function ensureCapacity(array: Values, minLength: int, padding: int): Float64Array {
  return grow(DOUBLE, array, minLength, padding);
}

/** Prints as Java does: `join("-", 1, 2)` is `1.0-2.0`. */
export function join(separator: string, ...values: Varargs): string {
  return joinValues(DOUBLE, separator, values);
}

let comparator: Comparator<Values> | undefined;

/** Orders arrays by their first difference. A prefix comes first. */
export function lexicographicalComparator(): Comparator<Values> {
  return (comparator ??= comparatorFor(DOUBLE, "Doubles"));
}

/** NaN comes first, and `0.0` before `-0.0`. */
export function sortDescending(array: MutableValues, ...range: Range): void {
  sortRangeDescending(DOUBLE, array, range);
}

/** Reverses the array, or a range of it, in place. */
export function reverse(array: MutableValues, ...range: Range): void {
  reverseRange(DOUBLE, array, range);
}

/** Moves each element `distance` places to the right, wrapping round. */
export function rotate(array: MutableValues, distance: int, ...range: Range): void {
  rotateRange(DOUBLE, array, distance, range);
}

/** Converts each `Number` by its `doubleValue()`. A null throws `NullPointerException`. */
export function toArray(collection: Iterable<JavaNumber | double>): Float64Array {
  return unboxAll(BOXED, collection);
}

/** A list of fixed size that reads and writes the given array. */
export function asList(...values: [array: MutableValues] | double[]): List<Double> {
  return listOf(BOXED, values);
}

let converter: Converter<string, Double> | undefined;

/** Converts by `Double.valueOf`, and back by `toString`. */
export function stringConverter(): Converter<string, Double> {
  return (converter ??= converterFor(BOXED, (text) => valueOf(parseDouble(text)), "Doubles"));
}

/** Null for text that `Double.valueOf` would refuse or have to trim. */
export function tryParse(text: string): Double | null {
  return isFloatingLiteral(text) ? valueOf(parseDouble(text)) : null;
}

/** Guava's utilities for `double` and `double[]`. */
export class Doubles {
  static readonly className: string = "com.google.common.primitives.Doubles";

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
