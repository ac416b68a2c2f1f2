// Equality, order and search. All of the first two rest on finding where two ranges first differ.
import { Int64 } from "../../../primitives/Int64.js";
import type { Int64Array } from "../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { compare as compareWords } from "../../../primitives/words.js";
import { compare as compareDoubles } from "../../lang/Double.js";
import { areEqual, refuseUnboxed } from "../../lang/objectMethods.js";
import { elementTypeOf, findElementType, noOverload, readBoolean } from "./elementTypes.js";
import type { ElementType, JavaArray, TypedArray } from "./elementTypes.js";
import { type ComparatorLike, type Compare, compareNaturally, toCompare } from "./ordering.js";
import { checkRange } from "./ranges.js";

type Ordering = ComparatorLike<unknown> | null;

/** The arguments of `equals`, `compare` and `mismatch`, in any of their four shapes. */
export type PairArguments =
  | [a: JavaArray | null, b: JavaArray | null, comparator?: Ordering]
  | [a: JavaArray | null, aFrom: int, aTo: int, b: JavaArray | null, bFrom: int, bTo: int, comparator?: Ordering];

/** Two checked ranges of arrays of one type. */
interface Pair {
  readonly type: ElementType;
  readonly a: JavaArray;
  readonly aFrom: int;
  readonly aLength: int;
  readonly b: JavaArray;
  readonly bFrom: int;
  readonly bLength: int;
  readonly comparator: Compare<unknown> | undefined;
}

function readComparator(given: PairArguments): Compare<unknown> | undefined {
  const comparator = (given.length > 3 ? given[6] : given[2]) as Ordering | undefined;
  return comparator === undefined ? undefined : toCompare(requireNonNull(comparator));
}

function readPair(method: string, given: PairArguments): Pair {
  const comparator = readComparator(given);
  const ranged = given.length > 3;
  const a = requireNonNull(given[0]);
  const type = elementTypeOf(a);
  const aFrom = ranged ? (given[1] as int) : 0;
  const aTo = ranged ? (given[2] as int) : a.length;
  checkRange(a.length, aFrom, aTo);
  const b = requireNonNull(given[ranged ? 3 : 1] as JavaArray | null);
  const bType = elementTypeOf(b);
  if (bType !== type || (comparator !== undefined && type !== "object")) noOverload(method, type, bType);
  const bFrom = given[4] ?? 0;
  const bTo = given[5] ?? b.length;
  checkRange(b.length, bFrom, bTo);
  return { type, a, aFrom, aLength: aTo - aFrom, b, bFrom, bLength: bTo - bFrom, comparator };
}

/** Whether the call is on whole arrays, of which one is null or both are the same, so that no element is read. */
function isTrivial(given: PairArguments): boolean {
  if (given.length > 3) return false;
  readComparator(given);
  return given[0] === given[1] || given[0] == null || given[1] == null;
}

function agreeingNumbers(a: TypedArray, aFrom: int, b: TypedArray, bFrom: int, length: int): int {
  let index = 0;
  // `Object.is` is the boxes' `equals`: NaN equals itself, and the zeros differ.
  while (index < length && Object.is(a[aFrom + index], b[bFrom + index])) index++;
  return index;
}

/** How many leading elements agree. */
function agreeing(
  { type, a, aFrom, aLength, b, bFrom, bLength }: Pair,
  same: (x: unknown, y: unknown) => boolean,
): int {
  const length = Math.min(aLength, bLength);
  if (type === "long") {
    return agreeingNumbers((a as Int64Array).words, aFrom * 2, (b as Int64Array).words, bFrom * 2, length * 2) >>> 1;
  }
  if (type !== "object") return agreeingNumbers(a as TypedArray, aFrom, b as TypedArray, bFrom, length);
  let index = 0;
  while (index < length && same((a as unknown[])[aFrom + index], (b as unknown[])[bFrom + index])) index++;
  return index;
}

export function areEqualArrays(given: PairArguments, same: (x: unknown, y: unknown) => boolean = areEqual): boolean {
  if (isTrivial(given)) return given[0] === given[1];
  const pair = readPair("equals", given);
  const { comparator, aLength } = pair;
  return aLength === pair.bLength && agreeing(pair, comparator ? (x, y) => comparator(x, y) === 0 : same) === aLength;
}

/** `Objects.deepEquals` */
export function areDeeplyEqual(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null;
  const type = findElementType(a);
  if (type === undefined) return areEqual(a, b);
  return type === findElementType(b) && areEqualArrays([a as JavaArray, b as JavaArray], areDeeplyEqual);
}

export function findMismatch(given: PairArguments): int {
  const pair = readPair("mismatch", given);
  const { comparator, aLength } = pair;
  const index = agreeing(pair, comparator ? (x, y) => x === y || comparator(x, y) === 0 : areEqual);
  return index === aLength && index === pair.bLength ? -1 : index;
}

function compareNullsFirst(x: unknown, y: unknown): int {
  if (x == null || y == null) return Number(y == null) - Number(x == null);
  refuseUnboxed(x);
  return x === y ? 0 : compareNaturally(x, y);
}

/** The box's `compare` or `compareUnsigned`, which for the types narrower than `int` is the difference. */
function comparePrimitives({ type, a, aFrom, b, bFrom }: Pair, index: int, unsigned: boolean): int {
  const flip = unsigned ? -0x80000000 : 0;
  if (type === "long") {
    const x = (a as Int64Array).get(aFrom + index);
    const y = (b as Int64Array).get(bFrom + index);
    return compareWords(x.low, x.high ^ flip, y.low, y.high ^ flip);
  }
  const x = (a as TypedArray)[aFrom + index];
  const y = (b as TypedArray)[bFrom + index];
  if (type === "float" || type === "double") return compareDoubles(x, y);
  if (type === "int") return (x ^ flip) < (y ^ flip) ? -1 : 1;
  if (type === "boolean") return Number(readBoolean(x)) - Number(readBoolean(y));
  const mask = !unsigned ? -1 : type === "byte" ? 0xff : 0xffff;
  return (x & mask) - (y & mask);
}

export function compareArrays(given: PairArguments, unsigned: boolean): int {
  if (isTrivial(given)) return Number(given[1] == null) - Number(given[0] == null);
  const pair = readPair("compare", given);
  const { type, comparator, aLength, bLength } = pair;
  if (unsigned && type !== "byte" && type !== "short" && type !== "int" && type !== "long") {
    noOverload("compareUnsigned", type);
  }
  let order = 0;
  const index = agreeing(pair, (x, y) => {
    order = comparator === undefined ? compareNullsFirst(x, y) : x === y ? 0 : comparator(x, y);
    return order === 0;
  });
  if (index === Math.min(aLength, bLength)) return aLength - bLength;
  return type === "object" ? order : comparePrimitives(pair, index, unsigned);
}

/** Probes where the JDK does, so that repeated and unsorted elements give its answer too. */
export function search(array: JavaArray, from: int, to: int, key: unknown, comparator?: Ordering): int {
  const type = elementTypeOf(array);
  if (type === "boolean" || (comparator !== undefined && type !== "object")) noOverload("binarySearch", type);
  checkRange(array.length, from, to);
  const orderAt = probe(type, array, key, comparator);
  let low = from;
  for (let high = to - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const order = orderAt(middle);
    if (order < 0) low = middle + 1;
    else if (order > 0) high = middle - 1;
    else return middle;
  }
  return ~low;
}

/** Compares the element at an index with `key`. */
function probe(type: ElementType, array: JavaArray, key: unknown, comparator?: Ordering): (index: int) => number {
  if (type === "object") {
    const compare = toCompare(comparator);
    return (index) => compare((array as unknown[])[index], key);
  }
  if (type === "long") {
    const { words } = array as Int64Array;
    const { low, high } = Int64.from(key as Int64Like);
    return (index) => compareWords(words[index * 2], words[index * 2 + 1], low, high);
  }
  // Adding zero turns the -0 that JavaScript arithmetic can make of an integer into 0.
  const wanted = type === "float" ? Math.fround(key as number) : type === "double" ? (key as number) : (key as int) + 0;
  return (index) => compareDoubles((array as TypedArray)[index], wanted);
}
