// Arrays whose type is known only at run time.
import { checkLength } from "../../../primitives/arrays.js";
import type { Int64 } from "../../../primitives/Int64.js";
import type { Int64Array } from "../../../primitives/Int64Array.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { newArray, newReferenceArray } from "../../../support/arrays.js";
import { type ElementType, findElementType } from "../../util/arrays/elementTypes.js";
import { componentOf, withComponent } from "../arrayClasses.js";
import { ArrayIndexOutOfBoundsException } from "../ArrayIndexOutOfBoundsException.js";
import { valueOf as boxBoolean } from "../Boolean.js";
import { valueOf as boxByte } from "../Byte.js";
import { valueOf as boxChar } from "../Character.js";
import type { JavaClass } from "../Class.js";
import { classNameOf, fitsType } from "../classNames.js";
import { valueOf as boxDouble } from "../Double.js";
import { valueOf as boxFloat } from "../Float.js";
import { IllegalArgumentException } from "../IllegalArgumentException.js";
import { valueOf as boxInt } from "../Integer.js";
import { valueOf as boxLong } from "../Long.js";
import { refuseUnboxed } from "../objectMethods.js";
import { valueOf as boxShort } from "../Short.js";

type Primitive = Exclude<ElementType, "object">;

const MAX_DIMENSIONS = 255;

/** For each box, the primitive types that take its value. */
const WIDENINGS: Readonly<Record<string, string | undefined>> = {
  "java.lang.Boolean": "boolean",
  "java.lang.Character": "char int long float double",
  "java.lang.Byte": "byte short int long float double",
  "java.lang.Short": "short int long float double",
  "java.lang.Integer": "int long float double",
  "java.lang.Long": "long float double",
  "java.lang.Float": "float double",
  "java.lang.Double": "double",
};

function make(component: JavaClass, lengths: readonly int[]): object {
  const [length, ...inner] = lengths;
  if (inner.length === 0 && component.isPrimitive())
    return newArray(component.elementType as new (length: int) => object, length);
  const array = newReferenceArray<unknown>(length);
  if (inner.length > 0) for (let i = 0; i < length; i++) array[i] = make(component, inner);
  return withComponent(array, inner.reduce((type) => type.arrayType(), component).elementType);
}

/** An array of zeros or nulls. With several lengths, spread or in an `int[]`, it is an array of arrays. */
export function newInstance(componentType: JavaClass | null, ...lengths: int[]): unknown;
export function newInstance(componentType: JavaClass | null, lengths: Int32Array | null): unknown;
export function newInstance(componentType: JavaClass | null, ...given: (int | Int32Array | null)[]): unknown {
  const component = requireNonNull(componentType);
  const lengths = typeof given[0] === "number" ? (given as int[]) : [...requireNonNull(given[0])];
  if (lengths.length === 0 || lengths.length > MAX_DIMENSIONS) throw new IllegalArgumentException();
  lengths.forEach(checkLength);
  if (component.getName() === "void") throw new IllegalArgumentException();
  return make(component, lengths);
}

function typeOf(array: unknown): ElementType {
  const type = findElementType(requireNonNull(array) as object);
  if (type === undefined) throw new IllegalArgumentException("Argument is not an array");
  return type;
}

/** The number of elements. */
export function getLength(array: unknown): int {
  typeOf(array);
  return (array as unknown[]).length;
}

function checkIndex(array: unknown, index: int): void {
  if (index >>> 0 >= getLength(array)) throw new ArrayIndexOutOfBoundsException();
}

/** An element. A primitive comes in its box. */
export function get(array: unknown, index: int): unknown {
  checkIndex(array, index);
  const type = typeOf(array);
  if (type === "long") return boxLong((array as Int64Array).get(index));
  const element = (array as number[])[index];
  if (type === "boolean") return boxBoolean(element !== 0);
  const boxes = { byte: boxByte, short: boxShort, char: boxChar, int: boxInt, float: boxFloat, double: boxDouble };
  return type === "object" ? element : boxes[type](element);
}

function unboxed(value: unknown, type: Primitive): unknown {
  refuseUnboxed(value);
  const className = classNameOf(value as object);
  if (!WIDENINGS[className]?.split(" ").includes(type)) throw new IllegalArgumentException("argument type mismatch");
  if (typeof value === "boolean") return value;
  const box = className === "java.lang.Character" ? boxInt((value as { charValue(): int }).charValue()) : value;
  return (box as Record<string, () => unknown>)[`${type === "char" ? "int" : type}Value`]();
}

/** Stores an element. For an array of primitives the value is a box, whose type may be narrower than the array's. */
export function set(array: unknown, index: int, value: unknown): void {
  const type = typeOf(array);
  if (type !== "object" && value == null) throw new IllegalArgumentException();
  checkIndex(array, index);
  const component = componentOf(array as object);
  if (component !== undefined && !fitsType(value, component))
    throw new IllegalArgumentException("array element type mismatch");
  if (type === "long") (array as Int64Array).set(index, unboxed(value, type) as Int64);
  else (array as unknown[])[index] = type === "object" ? value : unboxed(value, type);
}

/** Java's `java.lang.reflect.Array`. */
export class JavaArray {
  static readonly className: string = "java.lang.reflect.Array";

  static readonly newInstance = newInstance;
  static readonly getLength = getLength;
  static readonly get = get;
  static readonly set = set;
}

export { JavaArray as Array };
