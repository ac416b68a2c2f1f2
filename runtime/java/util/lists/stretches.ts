// Work on a stretch of a JavaScript array, for the lists that keep their elements in one.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { areEqual } from "../../lang/objectMethods.js";
import { copyObjects } from "../arrays/objectCopying.js";
import { reverseElements } from "../arrays/objectSort.js";
import type { Collection } from "../Collection.js";
import { roomFor } from "../collections/elements.js";
import type { IntFunctionLike } from "../function/IntFunction.js";
import { asApply } from "../function/lambda.js";

/** Up to this many elements, a loop beats `splice`, which allocates its result. */
const SHORT_MOVE = 24;

export function findFirst(array: readonly unknown[], value: unknown, from: int, to: int): int {
  for (let index = from; index < to; index++) if (areEqual(value, array[index])) return index;
  return -1;
}

export function findLast(array: readonly unknown[], value: unknown, from: int, to: int): int {
  for (let index = to - 1; index >= from; index--) if (areEqual(value, array[index])) return index;
  return -1;
}

export function insertAt<E>(array: E[], index: int, element: E): void {
  if (array.length - index > SHORT_MOVE) return void array.splice(index, 0, element);
  for (let at = array.push(element) - 1; at > index; at--) array[at] = array[at - 1];
  array[index] = element;
}

export function removeAt<E>(array: E[], index: int): E {
  if (array.length - index > SHORT_MOVE) return index === 0 ? (array.shift() as E) : array.splice(index, 1)[0];
  const removed = array[index];
  for (let at = index + 1; at < array.length; at++) array[at - 1] = array[at];
  array.pop();
  return removed;
}

/** `splice` would take the new elements as arguments, of which an engine allows only so many. */
export function replaceStretch<E>(array: E[], from: int, to: int, replacement: readonly E[]): void {
  const tail = array.slice(to);
  if (from < array.length) array.length = from;
  for (const element of replacement) array.push(element);
  for (const element of tail) array.push(element);
}

export type ArrayRequest = unknown[] | IntFunctionLike<unknown[]> | undefined;

/** Every form of `toArray`, for a collection that copies in bulk. `elements` is read only once the array is made. */
export function copyOut(elements: () => unknown[], request: ArrayRequest): unknown[] {
  if (request === undefined) return elements();
  const given = Array.isArray(request) ? request : requireNonNull(asApply<[int], unknown[]>(request)(0));
  const source = elements();
  const array = given.length < source.length ? roomFor(source.length, given) : given;
  copyObjects(source, 0, array, 0, source.length);
  return roomFor(source.length, array);
}

/** `toArray` of a reversed view. Of an array that a function made, the JVM reverses all, even what is left unfilled. */
export function reversedArray(forward: Collection<unknown>, request: ArrayRequest): unknown[] {
  const array = request === undefined ? forward.toArray() : forward.toArray(request);
  reverseElements(array, 0, Array.isArray(request) ? forward.size() : array.length);
  return array;
}
