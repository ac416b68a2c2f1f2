// Which Java array a JavaScript value stands for.
import { allocate, checkLength } from "../../../primitives/arrays.js";
import { Int64Array } from "../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { OutOfMemoryError } from "../../lang/OutOfMemoryError.js";

/** `byte[]`, `short[]`, `char[]`, `int[]`, `float[]` or `double[]`. */
export type NumberArray = Int8Array | Int16Array | Uint16Array | Int32Array | Float32Array | Float64Array;
/** Those, and `boolean[]`. */
export type TypedArray = NumberArray | Uint8Array;
export type PrimitiveArray = TypedArray | Int64Array;
export type JavaArray = PrimitiveArray | readonly unknown[];

export type ElementType = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double" | "object";

/** The element type, or undefined if `value` is no Java array. */
export function findElementType(value: NonNullable<unknown>): ElementType | undefined {
  // Unlike `instanceof`, the tag also knows an array from another frame or sandbox.
  switch ((value as TypedArray)[Symbol.toStringTag]) {
    case "Int32Array":
      return "int";
    case "Float64Array":
      return "double";
    case "Int8Array":
      return "byte";
    case "Float32Array":
      return "float";
    case "Uint16Array":
      return "char";
    case "Int16Array":
      return "short";
    case "Uint8Array":
      return "boolean";
    default:
      return value instanceof Int64Array ? "long" : Array.isArray(value) ? "object" : undefined;
  }
}

export function elementTypeOf(array: JavaArray | null): ElementType {
  return findElementType(requireNonNull(array)) ?? notAnArray(array);
}

function notAnArray(value: unknown): never {
  throw new TypeError(
    `${Object.prototype.toString.call(value)} is no Java array: use Int8Array, Int16Array, Uint16Array, Int32Array, ` +
      "Int64Array, Float32Array, Float64Array, Uint8Array (for boolean[]) or an array of objects",
  );
}

/** Refuses a call that javac would refuse. */
export function noOverload(method: string, ...types: ElementType[]): never {
  const hint = types.includes("boolean") ? ". A Uint8Array is a boolean[]; a byte[] is an Int8Array" : "";
  throw new TypeError(`Java has no such Arrays.${method} for ${types.join("[] and ")}[]${hint}`);
}

/** An element of a `boolean[]`. Any other value than 0 and 1 shows that the array was meant as bytes. */
export function readBoolean(element: number): boolean {
  if (element > 1) throw new TypeError("A Uint8Array is a boolean[] of 0 and 1; a byte[] is an Int8Array");
  return element === 1;
}

/** Not far above this, V8 ends the process where it should throw. */
const MAX_OBJECT_ARRAY_LENGTH = 0x2000000;

/** A new array of zeros or nulls, of the same type as `model`. */
export function allocateLike<A extends JavaArray>(model: A, length: int): A {
  const type = elementTypeOf(model);
  if (type === "long") return new Int64Array(length) as A;
  // Node's Buffer is a Uint8Array whose own constructor is deprecated.
  if (type === "boolean") return allocate(Uint8Array, length) as A;
  if (type !== "object") return allocate(model.constructor as new (length: int) => A, length);
  if (checkLength(length) > MAX_OBJECT_ARRAY_LENGTH) throw new OutOfMemoryError("Java heap space");
  return new Array<unknown>(length).fill(null) as JavaArray as A;
}
