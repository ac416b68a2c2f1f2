import type { Int64Array } from "../../../primitives/Int64Array.js";
import type { int } from "../../../primitives/types.js";
import { hashCode as hashDouble } from "../../lang/Double.js";
import { hashCode as hashFloat } from "../../lang/Float.js";
import { hashOf } from "../../lang/objectMethods.js";
import { elementTypeOf, findElementType, type JavaArray, readBoolean, type TypedArray } from "./elementTypes.js";

function combine(length: int, hashAt: (index: int) => int): int {
  let hash = 1;
  for (let index = 0; index < length; index++) hash = (Math.imul(hash, 31) + hashAt(index)) | 0;
  return hash;
}

/** The hash of a list of the boxed elements. `hashObject` gives that of an element that is an object. */
export function hashArray(array: JavaArray | null, hashObject: (element: unknown) => int): int {
  if (array == null) return 0;
  const numbers = array as TypedArray;
  switch (elementTypeOf(array)) {
    case "object":
      return combine(array.length, (index) => hashObject((array as unknown[])[index]));
    case "long": {
      const { words } = array as Int64Array;
      return combine(array.length, (index) => words[index * 2] ^ words[index * 2 + 1]);
    }
    case "double":
      return combine(array.length, (index) => hashDouble(numbers[index]));
    case "float":
      return combine(array.length, (index) => hashFloat(numbers[index]));
    case "boolean":
      return combine(array.length, (index) => hashOf(readBoolean(numbers[index])));
    default:
      return combine(array.length, (index) => numbers[index]);
  }
}

export function hashDeeply(value: unknown): int {
  const isArray = value != null && findElementType(value) !== undefined;
  return isArray ? hashArray(value as JavaArray, hashDeeply) : hashOf(value);
}
