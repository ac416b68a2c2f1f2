// Wherever Guava takes a `long[]`, a JavaScript array of the values will do as well as an `Int64Array`.
import { decode, hashCode as hashValue, Long, valueOf } from "../../../../java/lang/Long.js";
import type { JavaNumber } from "../../../../java/lang/Number.js";
import type { Comparator } from "../../../../java/util/Comparator.js";
import type { List } from "../../../../java/util/List.js";
import { Int64 } from "../../../../primitives/Int64.js";
import type { Int64Array } from "../../../../primitives/Int64Array.js";
import type { byte, int, Int64Like } from "../../../../primitives/types.js";
import type { Converter } from "../base/Converter.js";
import { type BoxType, listOf, converterFor, unboxAll } from "./shared/boxing.js";
import { type Bytes, packWord, readWord, wordsToBytes } from "./shared/bytes.js";
import { tryParseLong } from "./shared/parsing.js";
import { type Range, reverseRange, rotateRange, sortRangeDescending } from "./shared/permutations.js";
import { LONG } from "./shared/primitiveTypes.js";
import { concatenate, constrain, find, findValue, grow, joinValues, comparatorFor, reduce } from "./shared/queries.js";

type Value = Int64Like | number | bigint;
type Values = Int64Array | readonly Value[];
type MutableValues = Int64Array | Value[];
type Varargs = [array: Values] | Value[];

const BOXED: BoxType<Int64, Long, Int64Array> = {
  primitive: LONG,
  box: (value) => valueOf(value),
  isBox: (value) => value instanceof Long,
  unbox: (value) => value.longValue(),
};

/** The width of a value in bytes. */
export const BYTES: int = 8;
/** The greatest power of two that the type holds. */
export const MAX_POWER_OF_TWO: Int64 = /* @__PURE__ */ new Int64(0, 0x40000000);

/** The hash code of its box. */
export function hashCode(value: Value): int {
  return hashValue(LONG.from(value));
}

/** -1, 0 or 1. */
export function compare(a: Value, b: Value): int {
  return LONG.compare(LONG.from(a), LONG.from(b));
}

/** Whether any element equals `target`. */
export function contains(array: Values, target: Value): boolean {
  return findValue(LONG, array, target) >= 0;
}

/** The first index of a value, or of a run of values; -1 if there is none. An empty run is at 0. */
export function indexOf(array: Values, target: Value | Values): int {
  return find(LONG, array, target);
}

/** The last index of a value by `==`; -1 if there is none. */
export function lastIndexOf(array: Values, target: Value): int {
  return findValue(LONG, array, target, true);
}

/** Throws `IllegalArgumentException` if there are no values. */
export function min(...values: Varargs): Int64 {
  return reduce(LONG, values, LONG.min);
}

/** Throws `IllegalArgumentException` if there are no values. */
export function max(...values: Varargs): Int64 {
  return reduce(LONG, values, LONG.max);
}

/** Throws `IllegalArgumentException` unless `min <= max`. */
export function constrainToRange(value: Value, min: Value, max: Value): Int64 {
  return constrain(LONG, value, min, max);
}

/** A new array of all their elements, in order. */
export function concat(...arrays: [arrays: readonly Values[]] | Values[]): Int64Array {
  return concatenate(LONG, arrays);
}

/** Big-endian. */
export function toByteArray(value: Value): Int8Array {
  const { low, high } = LONG.from(value);
  return wordsToBytes(high, low);
}

/** Reads the first eight bytes, big-endian. Throws `IllegalArgumentException` if there are fewer. */
export function fromByteArray(bytes: Bytes): Int64 {
  return new Int64(readWord(bytes, 4, BYTES), readWord(bytes, 0, BYTES));
}

/** Big-endian. */
export function fromBytes(b1: byte, b2: byte, b3: byte, b4: byte, b5: byte, b6: byte, b7: byte, b8: byte): Int64 {
  return new Int64(packWord(b5, b6, b7, b8), packWord(b1, b2, b3, b4));
}

/** The array if it has `minLength` elements, or else a copy of length `minLength + padding`. */
export function ensureCapacity(array: Values, minLength: int, padding: int): Int64Array {
  return grow(LONG, array, minLength, padding);
}

/** The values as Java prints them, with `separator` between them. */
export function join(separator: string, ...values: Varargs): string {
  return joinValues(LONG, separator, values);
}

let comparator: Comparator<Values> | undefined;

/** Orders arrays by their first difference. A prefix comes first. */
export function lexicographicalComparator(): Comparator<Values> {
  return (comparator ??= comparatorFor(LONG, "Longs"));
}

/** Sorts the array, or a range of it, in place. */
export function sortDescending(array: MutableValues, ...range: Range): void {
  sortRangeDescending(LONG, array, range);
}

/** Reverses the array, or a range of it, in place. */
export function reverse(array: MutableValues, ...range: Range): void {
  reverseRange(LONG, array, range);
}

/** Moves each element `distance` places to the right, wrapping round. */
export function rotate(array: MutableValues, distance: int, ...range: Range): void {
  rotateRange(LONG, array, distance, range);
}

/** Converts each `Number` by its `longValue()`. A null throws `NullPointerException`. */
export function toArray(collection: Iterable<JavaNumber | Value>): Int64Array {
  return unboxAll(BOXED, collection);
}

/** A list of fixed size that reads and writes the given array. */
export function asList(...values: [array: MutableValues] | Value[]): List<Long> {
  return listOf(BOXED, values);
}

let converter: Converter<string, Long> | undefined;

/** Converts by `Long.decode`, so `"010"` is 8, and back by `toString`. */
export function stringConverter(): Converter<string, Long> {
  return (converter ??= converterFor(BOXED, decode, "Longs"));
}

/** Null for text that is no `long`. Unlike `Long.valueOf`, it takes neither a plus sign nor digits beyond ASCII. */
export function tryParse(text: string, radix: int = 10): Long | null {
  const value = tryParseLong(text, radix);
  return value === null ? null : valueOf(value);
}

/** Guava's utilities for `long` and `long[]`. */
export class Longs {
  static readonly className: string = "com.google.common.primitives.Longs";

  static readonly BYTES = BYTES;
  static readonly MAX_POWER_OF_TWO = MAX_POWER_OF_TWO;
  static readonly hashCode = hashCode;
  static readonly compare = compare;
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
