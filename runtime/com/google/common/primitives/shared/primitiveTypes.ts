// All that `Ints`, `Longs`, `Floats` and `Doubles` differ in, and the reading of their arguments.
import { compare as compareDoubles } from "../../../../../java/lang/Double.js";
import { findElementType } from "../../../../../java/util/arrays/elementTypes.js";
import { allocate } from "../../../../../primitives/arrays.js";
import { Int64 } from "../../../../../primitives/Int64.js";
import { Int64Array } from "../../../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../../../primitives/nulls.js";
import type { double, float, int, Int64Like } from "../../../../../primitives/types.js";
import { doubleToString, floatToString } from "../../../../../text/printDecimal.js";

export type Storage = Int32Array | Int64Array | Float32Array | Float64Array;

/** An array as a caller may give it: typed, or a JavaScript array of the values. */
export type Elements = Storage | readonly unknown[];

export interface PrimitiveType<T, A extends Storage = Storage> {
  readonly name: "int" | "long" | "float" | "double";
  readonly arrayName: string;
  create(length: int): A;
  /** Converts a JavaScript value, or throws if it is not of this type. */
  from(value: unknown): T;
  /** Java's `==` and `<=`, under which NaN matches nothing and the zeros are equal. */
  equal(a: T, b: T): boolean;
  atMost(a: T, b: T): boolean;
  /** The box's total order. */
  compare(a: T, b: T): int;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
  print(value: T): string;
}

function refuseValue(value: unknown, name: string): never {
  throw new TypeError(`Expected a value of type ${name}, but got the ${typeof value} ${String(value)}`);
}

function numberType<A extends Int32Array | Float32Array | Float64Array>(
  name: "int" | "float" | "double",
  arrayName: string,
  array: new (length: int) => A,
  narrow: (value: number) => number,
  print: (value: number) => string,
): PrimitiveType<number, A> {
  return {
    name,
    arrayName,
    create: (length) => allocate(array, length),
    from: (value) => (typeof value === "number" ? narrow(value) : refuseValue(value, name)),
    equal: (a, b) => a === b,
    atMost: (a, b) => a <= b,
    compare: compareDoubles,
    min: Math.min,
    max: Math.max,
    print,
  };
}

export const INT: PrimitiveType<int, Int32Array> = /* @__PURE__ */ numberType(
  "int",
  "an Int32Array",
  Int32Array,
  (value) => ((value | 0) === value ? value | 0 : refuseValue(value, "int")),
  String,
);

export const FLOAT: PrimitiveType<float, Float32Array> = /* @__PURE__ */ numberType(
  "float",
  "a Float32Array",
  Float32Array,
  (value) => Math.fround(value),
  floatToString,
);

export const DOUBLE: PrimitiveType<double, Float64Array> = /* @__PURE__ */ numberType(
  "double",
  "a Float64Array",
  Float64Array,
  (value) => value,
  doubleToString,
);

export const LONG: PrimitiveType<Int64, Int64Array> = {
  name: "long",
  arrayName: "an Int64Array",
  create: (length) => new Int64Array(length),
  from: (value) => Int64.from(value as Int64Like),
  equal: (a, b) => a.equals(b),
  atMost: (a, b) => a.lessThanOrEqual(b),
  compare: (a, b) => a.compareTo(b),
  min: (a, b) => (b.lessThan(a) ? b : a),
  max: (a, b) => (a.lessThan(b) ? b : a),
  print: String,
};

export function isArray(value: unknown): value is Elements {
  return value != null && findElementType(value) !== undefined;
}

export function load<T>(array: Elements, index: int): T {
  return (array instanceof Int64Array ? array.get(index) : array[index]) as T;
}

export function store<T>(array: Elements, index: int, value: T): void {
  if (array instanceof Int64Array) array.set(index, value as Int64);
  else (array as T[])[index] = value;
}

/** `given` itself if it is this type's typed array; a typed copy if it is a JavaScript array. */
export function typed<T, A extends Storage>(type: PrimitiveType<T, A>, given: Elements | null, name?: string): A {
  const array = requireNonNull(given, name);
  if (findElementType(array) === type.name) return array as A;
  if (!Array.isArray(array)) throw new TypeError(`Pass the ${type.name}[] as ${type.arrayName} or a JavaScript array`);
  const copy = type.create(array.length);
  for (let index = 0; index < array.length; index++) store(copy, index, type.from(array[index]));
  return copy;
}

/** The array of a varargs call, which is given either whole or spread. */
export function gather(values: readonly unknown[]): Elements {
  const [first] = values;
  return values.length === 1 && (first === null || isArray(first)) ? requireNonNull(first) : values;
}
