// The type of an array picks the overload, so primitives must be in typed arrays: `Int32Array` for `int[]`, and so on.
// A JavaScript array is an array of objects. Every range includes `from` and excludes `to`.
import type { Int64Array } from "../../primitives/Int64Array.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { withComponent } from "../lang/arrayClasses.js";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.js";
import type { JavaClass } from "../lang/Class.js";
import { hashOf, stringOf } from "../lang/objectMethods.js";
import { areDeeplyEqual, areEqualArrays, compareArrays, findMismatch, search } from "./arrays/comparing.js";
import type { PairArguments } from "./arrays/comparing.js";
import { copyPadded, copyRange, fillRange } from "./arrays/copying.js";
import { elementTypeOf, type JavaArray, type NumberArray } from "./arrays/elementTypes.js";
import { generateAll } from "./arrays/generating.js";
import { hashArray, hashDeeply } from "./arrays/hashing.js";
import type { ComparatorLike } from "./arrays/ordering.js";
import { printArray, printDeeply } from "./arrays/printing.js";
import { checkRange } from "./arrays/ranges.js";
import { sortRange } from "./arrays/sorting.js";
import { spreadOrArray } from "./collections/elements.js";
import type { IntFunctionLike } from "./function/IntFunction.js";
import type { IntToDoubleFunctionLike } from "./function/IntToDoubleFunction.js";
import type { IntToLongFunctionLike } from "./function/IntToLongFunction.js";
import type { IntUnaryOperatorLike } from "./function/IntUnaryOperator.js";
import type { List } from "./List.js";
import { ArrayView } from "./lists/fixedList.js";
import { doubleStreamOver, intStreamOver, longStreamOver, streamOver } from "./stream/arraySources.js";
import type { DoubleStream } from "./stream/DoubleStream.js";
import type { IntStream } from "./stream/IntStream.js";
import type { LongStream } from "./stream/LongStream.js";
import type { Stream } from "./stream/Stream.js";

type LongValue = Int64Like | number | bigint;
type IntegerArray = Int8Array | Int16Array | Int32Array | Int64Array;
type Order<T> = ComparatorLike<T> | null;
/** Two whole arrays, or two ranges. */
type Pair<A> = [a: A | null, b: A | null] | [a: A | null, aFrom: int, aTo: int, b: A | null, bFrom: int, bTo: int];
type OrderedPair<T> = [...Pair<readonly T[]>, comparator: ComparatorLike<T>];

/** The elements as Java prints them, such as `[1.0, 2.5]`; `null` for null. */
export function toString(array: JavaArray | null): string {
  return printArray(array, stringOf);
}

/** Like `toString`, through nested arrays. */
export function deepToString(array: readonly unknown[] | null): string {
  return printDeeply(array);
}

export function hashCode(array: JavaArray | null): int {
  return hashArray(array, hashOf);
}

export function deepHashCode(array: readonly unknown[] | null): int {
  return hashDeeply(array);
}

/** Unlike `===` on the elements, it finds NaN equal to itself, and `0.0` different from `-0.0`. */
export function equals<A extends JavaArray>(...arrays: Pair<A>): boolean;
export function equals<T>(...arrays: OrderedPair<T>): boolean;
export function equals(...arrays: PairArguments): boolean {
  return areEqualArrays(arrays);
}

export function deepEquals(a: readonly unknown[] | null, b: readonly unknown[] | null): boolean {
  return areDeeplyEqual(a, b);
}

/** The order of the first elements that differ, or else the difference in length. Null comes first. */
export function compare<A extends JavaArray>(...arrays: Pair<A>): int;
export function compare<T>(...arrays: OrderedPair<T>): int;
export function compare(...arrays: PairArguments): int {
  return compareArrays(arrays, false);
}

export function compareUnsigned<A extends IntegerArray>(...arrays: Pair<A>): int {
  return compareArrays(arrays, true);
}

/** The first index, counted from the start of the ranges, at which they differ or one ends; -1 if they are equal. */
export function mismatch<A extends JavaArray>(...arrays: Pair<A>): int;
export function mismatch<T>(...arrays: OrderedPair<T>): int;
export function mismatch(...arrays: PairArguments): int {
  return findMismatch(arrays);
}

/** Sorts in place, with `-0.0` before `0.0` and NaN last. Equal objects keep their order. */
export function sort(array: NumberArray | Int64Array): void;
export function sort(array: NumberArray | Int64Array, from: int, to: int): void;
export function sort<T>(array: T[], comparator?: Order<T>): void;
export function sort<T>(array: T[], from: int, to: int, comparator?: Order<T>): void;
export function sort(array: JavaArray, second?: int | Order<unknown>, to?: int, comparator?: Order<unknown>): void {
  if (typeof second === "number") sortRange(array, second, requireEnd(to), comparator);
  else sortRange(array, 0, requireNonNull(array).length, second);
}

/** The same as `sort`, on the one thread that there is. */
export const parallelSort = sort;

/** JavaScript's methods let the end of a range be left out, and Java's do not. */
function requireEnd(to: int | undefined): int {
  if (to === undefined) throw new TypeError("A range needs both its ends");
  return to;
}

/** An index of `key` in a sorted array, or else `-1 - i`, where `i` is the index at which it belongs. */
export function binarySearch(array: NumberArray, key: number): int;
export function binarySearch(array: NumberArray, from: int, to: int, key: number): int;
export function binarySearch(array: Int64Array, key: LongValue): int;
export function binarySearch(array: Int64Array, from: int, to: int, key: LongValue): int;
export function binarySearch<T>(array: readonly T[], key: T, comparator?: Order<T>): int;
export function binarySearch<T>(array: readonly T[], from: int, to: int, key: T, comparator?: Order<T>): int;
export function binarySearch(array: JavaArray, second: unknown, third?: unknown, key?: unknown, last?: unknown): int {
  if (typeof third === "number") return search(array, second as int, third, key, last as Order<unknown>);
  return search(array, 0, requireNonNull(array).length, second, third as Order<unknown>);
}

export function fill(array: NumberArray, value: number): void;
export function fill(array: NumberArray, from: int, to: int, value: number): void;
export function fill(array: Int64Array, value: LongValue): void;
export function fill(array: Int64Array, from: int, to: int, value: LongValue): void;
export function fill(array: Uint8Array, value: boolean): void;
export function fill(array: Uint8Array, from: int, to: int, value: boolean): void;
export function fill<T>(array: T[], value: T): void;
export function fill<T>(array: T[], from: int, to: int, value: T): void;
export function fill(array: JavaArray, second: unknown, to?: int, value?: unknown): void {
  if (to === undefined) fillRange(array, 0, requireNonNull(array).length, second);
  else fillRange(array, second as int, to, value);
}

/** Sets each element to what `generator` makes of its index. */
export function setAll(array: Int32Array, generator: IntUnaryOperatorLike): void;
export function setAll(array: Int64Array, generator: IntToLongFunctionLike): void;
export function setAll(array: Float64Array, generator: IntToDoubleFunctionLike): void;
export function setAll<T>(array: T[], generator: IntFunctionLike<T>): void;
export function setAll(array: JavaArray, generator: object): void {
  generateAll(array, generator);
}

/** The same as `setAll`, on the one thread that there is. */
export const parallelSetAll = setAll;

/** An empty array of the class that a copy is asked to have. */
function modelOf(type: JavaClass | undefined): JavaArray | undefined {
  return type === undefined ? undefined : withComponent([], requireNonNull(requireNonNull(type).getComponentType()));
}

/** A copy, cut short or padded with zeros or nulls. It has the original's class, or `type`. */
export function copyOf<A extends JavaArray>(original: A, newLength: int): A;
export function copyOf<T = never>(original: readonly unknown[], newLength: int, type: JavaClass): T[];
export function copyOf(original: JavaArray, newLength: int, type?: JavaClass): JavaArray {
  return copyPadded(original, 0, newLength, modelOf(type));
}

/** A copy of a range, padded with zeros or nulls if `to` lies beyond the end. */
export function copyOfRange<A extends JavaArray>(original: A, from: int, to: int): A;
export function copyOfRange<T = never>(original: readonly unknown[], from: int, to: int, type: JavaClass): T[];
export function copyOfRange(original: JavaArray, from: int, to: int, type?: JavaClass): JavaArray {
  return copyRange(original, from, requireEnd(to), modelOf(type));
}

/** A stream that reads the array once it is traversed. */
export function stream(array: Int32Array, from?: int, to?: int): IntStream;
export function stream(array: Int64Array, from?: int, to?: int): LongStream;
export function stream(array: Float64Array, from?: int, to?: int): DoubleStream;
export function stream<T>(array: readonly T[], from?: int, to?: int): Stream<T>;
export function stream(
  array: JavaArray,
  from?: int,
  to?: int,
): IntStream | LongStream | DoubleStream | Stream<unknown> {
  const type = elementTypeOf(array);
  const start = from ?? 0;
  const end = from === undefined ? array.length : requireEnd(to);
  if (start > end) throw new ArrayIndexOutOfBoundsException(`origin(${start}) > fence(${end})`);
  checkRange(array.length, start, end);
  if (type === "int") return intStreamOver(array as Int32Array, start, end);
  if (type === "long") return longStreamOver(array as Int64Array, start, end);
  if (type === "double") return doubleStreamOver(array as Float64Array, start, end);
  if (Array.isArray(array) && typeof array[start] !== "number") return streamOver(array, start, end);
  throw new TypeError("Arrays.stream takes an Int32Array, an Int64Array, a Float64Array or an array of objects");
}

/** A list of fixed size that reads and writes the given array. For a list of primitives, see Guava's `Ints.asList`. */
export function asList<T>(array: T[]): List<T>;
export function asList<T>(...elements: T[]): List<T>;
export function asList(...elements: unknown[]): List<unknown> {
  return new ArrayView(spreadOrArray(elements));
}

/** Printing, comparing, sorting, searching and copying of arrays. Primitives must be in typed arrays. */
export class Arrays {
  static readonly className: string = "java.util.Arrays";

  static readonly toString = toString;
  static readonly deepToString = deepToString;
  static readonly hashCode = hashCode;
  static readonly deepHashCode = deepHashCode;
  static readonly equals = equals;
  static readonly deepEquals = deepEquals;
  static readonly compare = compare;
  static readonly compareUnsigned = compareUnsigned;
  static readonly mismatch = mismatch;
  static readonly sort = sort;
  static readonly parallelSort = parallelSort;
  static readonly binarySearch = binarySearch;
  static readonly fill = fill;
  static readonly setAll = setAll;
  static readonly parallelSetAll = parallelSetAll;
  static readonly copyOf = copyOf;
  static readonly copyOfRange = copyOfRange;
  static readonly stream = stream;
  static readonly asList = asList;
}
