// `array[index]` and `array[index] = value` with Java's checks, which come after all operands are evaluated.
// Each type has its own pair, since engines optimize a function for the kinds of array that it has seen. A typed array
// reads as `undefined` out of range, so the engine's own bounds check is the only one that a valid access pays for.
import { checkStore } from "../java/lang/arrayStores.js";
import type { Int64 } from "../primitives/Int64.js";
import type { Int64Array } from "../primitives/Int64Array.js";
import type { byte, char, double, float, int, short } from "../primitives/types.js";
import { nullElement, outOfBounds } from "./arrays.js";
import { nullPointer } from "./exceptions.js";

export function getByte(array: Int8Array | null, index: int): byte {
  return (array ?? nullPointer())[index] ?? outOfBounds(array, index);
}

export function setByte(array: Int8Array | null, index: int, value: byte): byte {
  getByte(array, index);
  return ((array as Int8Array)[index] = value);
}

export function getShort(array: Int16Array | null, index: int): short {
  return (array ?? nullPointer())[index] ?? outOfBounds(array, index);
}

export function setShort(array: Int16Array | null, index: int, value: short): short {
  getShort(array, index);
  return ((array as Int16Array)[index] = value);
}

export function getChar(array: Uint16Array | null, index: int): char {
  return (array ?? nullPointer())[index] ?? outOfBounds(array, index);
}

export function setChar(array: Uint16Array | null, index: int, value: char): char {
  getChar(array, index);
  return ((array as Uint16Array)[index] = value);
}

export function getInt(array: Int32Array | null, index: int): int {
  return (array ?? nullPointer())[index] ?? outOfBounds(array, index);
}

export function setInt(array: Int32Array | null, index: int, value: int): int {
  getInt(array, index);
  return ((array as Int32Array)[index] = value);
}

export function getFloat(array: Float32Array | null, index: int): float {
  return (array ?? nullPointer())[index] ?? outOfBounds(array, index);
}

export function setFloat(array: Float32Array | null, index: int, value: float): float {
  getFloat(array, index);
  return ((array as Float32Array)[index] = value);
}

export function getDouble(array: Float64Array | null, index: int): double {
  return (array ?? nullPointer())[index] ?? outOfBounds(array, index);
}

export function setDouble(array: Float64Array | null, index: int, value: double): double {
  getDouble(array, index);
  return ((array as Float64Array)[index] = value);
}

export function getBoolean(array: Uint8Array | null, index: int): boolean {
  return ((array ?? nullPointer())[index] ?? outOfBounds(array, index)) !== 0;
}

export function setBoolean(array: Uint8Array | null, index: int, value: boolean): boolean {
  getBoolean(array, index);
  (array as Uint8Array)[index] = +value;
  return value;
}

export function getLong(array: Int64Array | null, index: int): Int64 {
  return (array ?? nullPointer()).get(index);
}

export function setLong(array: Int64Array | null, index: int, value: Int64): Int64 {
  (array ?? nullPointer()).set(index, value);
  return value;
}

export function getReference<A extends readonly unknown[]>(array: A | null, index: int): A[number] {
  return (array ?? nullPointer())[index] ?? nullElement(array, index);
}

/** Java lets an array stand for one of a wider type, and checks each store instead. */
export function setReference<T>(array: unknown[] | null, index: int, value: T): T {
  getReference(array, index);
  checkStore(array as unknown[], value);
  return ((array as unknown[])[index] = value);
}
