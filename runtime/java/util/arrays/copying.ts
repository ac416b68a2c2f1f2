// Copying and filling.
import type { Int64Array } from "../../../primitives/Int64Array.js";
import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { checkStore, likeArray } from "../../lang/arrayClasses.js";
import { ArrayIndexOutOfBoundsException } from "../../lang/ArrayIndexOutOfBoundsException.js";
import { ArrayStoreException } from "../../lang/ArrayStoreException.js";
import { classNameOf } from "../../lang/classNames.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { refuseUnboxed } from "../../lang/objectMethods.js";
import { allocateLike, elementTypeOf, findElementType } from "./elementTypes.js";
import type { ElementType, JavaArray, TypedArray } from "./elementTypes.js";
import { copyObjects } from "./objectCopying.js";
import { checkRange } from "./ranges.js";

/** Up to this many elements, a loop beats making the view that `set` needs. */
const SHORT_COPY = 32;

function copyTyped(source: TypedArray, from: int, target: TypedArray, to: int, length: int): void {
  if (length > SHORT_COPY) {
    if (source === target) target.copyWithin(to, from, from + length);
    else target.set(source.subarray(from, from + length), to);
  } else if (source.byteOffset - target.byteOffset >= (to - from) * source.BYTES_PER_ELEMENT) {
    // The direction goes by address, not index, since two arrays may be views of one buffer.
    for (let index = 0; index < length; index++) target[to + index] = source[from + index];
  } else {
    for (let index = length - 1; index >= 0; index--) target[to + index] = source[from + index];
  }
}

function describe(type: ElementType, length: int | ""): string {
  return `${type === "object" ? "object array" : type}[${length}]`;
}

function refuseTypes(source: NonNullable<unknown>, target: NonNullable<unknown>): never {
  const sourceType = findElementType(source);
  const targetType = findElementType(target);
  let problem: string;
  if (sourceType === undefined) problem = `source type ${classNameOf(source)} is not an array`;
  else if (targetType === undefined) problem = `destination type ${classNameOf(target)} is not an array`;
  else problem = `type mismatch: can not copy ${describe(sourceType, "")} into ${describe(targetType, "")}`;
  throw new ArrayStoreException(`arraycopy: ${problem}`);
}

function refuseBounds(source: JavaArray, from: int, target: JavaArray, to: int, length: int): never {
  const outside = (what: string, index: number, array: JavaArray): string =>
    `${what} index ${index} out of bounds for ${describe(elementTypeOf(array), array.length)}`;
  let problem: string;
  if (from < 0) problem = outside("source", from, source);
  else if (to < 0) problem = outside("destination", to, target);
  else if (length < 0) problem = `length ${length} is negative`;
  else if (from + length > source.length) problem = outside("last source", from + length, source);
  else problem = outside("last destination", to + length, target);
  throw new ArrayIndexOutOfBoundsException(`arraycopy: ${problem}`);
}

/** `System.arraycopy` */
export function copyElements(src: unknown, from: int, dest: unknown, to: int, length: int): void {
  const source = requireNonNull(src) as JavaArray;
  const target = requireNonNull(dest) as JavaArray;
  const type = findElementType(source);
  if (type === undefined || type !== findElementType(target)) refuseTypes(source, target);
  if ((from | to | length) < 0 || from + length > source.length || to + length > target.length) {
    refuseBounds(source, from, target, to, length);
  }
  if (type === "object") copyObjects(source as unknown[], from, target as unknown[], to, length);
  else if (type !== "long") copyTyped(source as TypedArray, from, target as TypedArray, to, length);
  else copyTyped((source as Int64Array).words, from * 2, (target as Int64Array).words, to * 2, length * 2);
}

/** `length` elements starting at `from`, padded with zeros or nulls where `original` ends, in an array of its class or `model`'s. */
export function copyPadded<A extends JavaArray>(original: A | null, from: int, length: int, model?: A): A {
  const source = requireNonNull(original);
  const copy = allocateLike(model ?? source, length);
  if (Array.isArray(copy)) likeArray(model ?? source, copy);
  const available = (source.length - from) | 0;
  copyElements(source, from, copy, 0, Math.min(available, length));
  // Bare numbers were meant as primitives, which Java would pad with zeros.
  if (available < length && Array.isArray(source)) refuseUnboxed(source[0]);
  return copy;
}

export function copyRange<A extends JavaArray>(original: A | null, from: int, to: int, model?: A): A {
  // The JDK first asks whether a range from 0 is the whole array.
  if (from === 0) requireNonNull(original);
  const length = (to - from) | 0;
  if (length < 0) throw new IllegalArgumentException(`${from} > ${to}`);
  return copyPadded(original, from, length, model);
}

export function fillRange(array: JavaArray, from: int, to: int, value: unknown): void {
  const type = elementTypeOf(array);
  checkRange(array.length, from, to);
  if (type === "object" && from < to) checkStore(array, value);
  if (type !== "long") {
    // A typed array turns a boolean into 0 or 1 by itself.
    (array as unknown[]).fill(value, from, to);
    return;
  }
  const { words } = array as Int64Array;
  const { low, high } = Int64.from(value as Int64Like);
  if (low === high) {
    words.fill(low, from * 2, to * 2);
    return;
  }
  for (let at = from * 2; at < to * 2; at += 2) {
    words[at] = low;
    words[at + 1] = high;
  }
}
