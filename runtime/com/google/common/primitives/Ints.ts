// Wherever Guava takes an `int[]`, a JavaScript array of the values will do as well as an `Int32Array`.
import { decode, hashCode as hashValue, Integer, valueOf } from "../../../../java/lang/Integer.js";
import type { JavaNumber } from "../../../../java/lang/Number.js";
import type { Comparator } from "../../../../java/util/Comparator.js";
import type { List } from "../../../../java/util/List.js";
import { INT_MAX, INT_MIN } from "../../../../primitives/int.js";
import { Int64 } from "../../../../primitives/Int64.js";
import type { byte, int, Int64Like } from "../../../../primitives/types.js";
import type { Converter } from "../base/Converter.js";
import { type BoxType, listOf, converterFor, unboxAll } from "./shared/boxing.js";
import { type Bytes, packWord, readWord, wordsToBytes } from "./shared/bytes.js";
import { tryParseLong } from "./shared/parsing.js";
import { type Range, reverseRange, rotateRange, sortRangeDescending } from "./shared/permutations.js";
import { badArgument } from "./shared/preconditions.js";
import { INT } from "./shared/primitiveTypes.js";
import { concatenate, constrain, find, findValue, grow, joinValues, comparatorFor, reduce } from "./shared/queries.js";

type Values = Int32Array | readonly int[];
type MutableValues = Int32Array | int[];
type Varargs = [array: Values] | int[];

const BOXED: BoxType<int, Integer, Int32Array> = {
  primitive: INT,
  box: (value) => valueOf(value),
  isBox: (value) => value instanceof Integer,
  unbox: (value) => value.intValue(),
};

/** The width of a value in bytes. */
export const BYTES: int = 4;
/** The greatest power of two that the type holds. */
export const MAX_POWER_OF_TWO: int = 0x40000000;

/** The hash code of its box. */
export function hashCode(value: int): int {
  return hashValue(INT.from(value));
}

/** -1, 0 or 1. */
export function compare(a: int, b: int): int {
  return INT.compare(INT.from(a), INT.from(b));
}

/** Throws `IllegalArgumentException` if the value is no `int`. */
export function checkedCast(value: Int64Like | number | bigint): int {
  const wide = Int64.from(value);
  return fitsInt(wide) ? wide.low : badArgument(`Out of range: ${wide}`);
}

/** The nearest `int`. */
export function saturatedCast(value: Int64Like | number | bigint): int {
  const wide = Int64.from(value);
  return fitsInt(wide) ? wide.low : wide.isNegative() ? INT_MIN : INT_MAX;
}

function fitsInt(value: Int64): boolean {
  return value.high === value.low >> 31;
}

/** Whether any element equals `target`. */
export function contains(array: Values, target: int): boolean {
  return findValue(INT, array, target) >= 0;
}

/** The first index of a value, or of a run of values; -1 if there is none. An empty run is at 0. */
export function indexOf(array: Values, target: int | Values): int {
  return find(INT, array, target);
}

/** The last index of a value by `==`; -1 if there is none. */
export function lastIndexOf(array: Values, target: int): int {
  return findValue(INT, array, target, true);
}

/** Throws `IllegalArgumentException` if there are no values. */
export function min(...values: Varargs): int {
  return reduce(INT, values, INT.min);
}

/** Throws `IllegalArgumentException` if there are no values. */
export function max(...values: Varargs): int {
  return reduce(INT, values, INT.max);
}

/** Throws `IllegalArgumentException` unless `min <= max`. */
export function constrainToRange(value: int, min: int, max: int): int {
  return constrain(INT, value, min, max);
}

/** A new array of all their elements, in order. */
export function concat(...arrays: [arrays: readonly Values[]] | Values[]): Int32Array {
  return concatenate(INT, arrays);
}

/** Big-endian. */
export function toByteArray(value: int): Int8Array {
  return wordsToBytes(INT.from(value));
}

/** Reads the first four bytes, big-endian. Throws `IllegalArgumentException` if there are fewer. */
export function fromByteArray(bytes: Bytes): int {
  return readWord(bytes, 0, BYTES);
}

/** Big-endian. */
export function fromBytes(b1: byte, b2: byte, b3: byte, b4: byte): int {
  return packWord(b1, b2, b3, b4);
}

/** The array if it has `minLength` elements, or else a copy of length `minLength + padding`. */
export function ensureCapacity(array: Values, minLength: int, padding: int): Int32Array {
  return grow(INT, array, minLength, padding);
}

/** The values as Java prints them, with `separator` between them. */
export function join(separator: string, ...values: Varargs): string {
  return joinValues(INT, separator, values);
}

let comparator: Comparator<Values> | undefined;

/** Orders arrays by their first difference. A prefix comes first. */
export function lexicographicalComparator(): Comparator<Values> {
  return (comparator ??= comparatorFor(INT, "Ints"));
}

/** Sorts the array, or a range of it, in place. */
export function sortDescending(array: MutableValues, ...range: Range): void {
  sortRangeDescending(INT, array, range);
}

/** Reverses the array, or a range of it, in place. */
export function reverse(array: MutableValues, ...range: Range): void {
  reverseRange(INT, array, range);
}

/** Moves each element `distance` places to the right, wrapping round. */
export function rotate(array: MutableValues, distance: int, ...range: Range): void {
  rotateRange(INT, array, distance, range);
}

/** Converts each `Number` by its `intValue()`. A null throws `NullPointerException`. */
export function toArray(collection: Iterable<JavaNumber | int>): Int32Array {
  return unboxAll(BOXED, collection);
}

/** A list of fixed size that reads and writes the given array. */
export function asList(...values: [array: MutableValues] | int[]): List<Integer> {
  return listOf(BOXED, values);
}

let converter: Converter<string, Integer> | undefined;

/** Converts by `Integer.decode`, so `"010"` is 8, and back by `toString`. */
export function stringConverter(): Converter<string, Integer> {
  return (converter ??= converterFor(BOXED, decode, "Ints"));
}

/** Null for text that is no `int`. Unlike `Integer.valueOf`, it takes neither a plus sign nor digits beyond ASCII. */
export function tryParse(text: string, radix: int = 10): Integer | null {
  const value = tryParseLong(text, radix);
  return value !== null && fitsInt(value) ? valueOf(value.low) : null;
}

/** Guava's utilities for `int` and `int[]`. */
export class Ints {
  static readonly className: string = "com.google.common.primitives.Ints";

  static readonly BYTES = BYTES;
  static readonly MAX_POWER_OF_TWO = MAX_POWER_OF_TWO;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
  static readonly checkedCast = checkedCast;
  static readonly saturatedCast = saturatedCast;
  static readonly contains = contains;
  static readonly indexOf = indexOf;
  static readonly lastIndexOf = lastIndexOf;
  static readonly min = min;
  static readonly max = max;
  static readonly constrainToRange = constrainToRange;
  static readonly concat = concat;
  static readonly toByteArray = toByteArray;
  static readonly fromByteArray = fromByteArray;
  static readonly fromBytes = fromBytes;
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
