// `Arrays.setAll`
import type { Int64Array } from "../../../primitives/Int64Array.js";
import type { Int64 } from "../../../primitives/Int64.js";
import type { int } from "../../../primitives/types.js";
import { checkStore } from "../../lang/arrayClasses.js";
import { asFunction } from "../../lang/objectMethods.js";
import { type ElementType, elementTypeOf, type JavaArray, noOverload } from "./elementTypes.js";

const METHODS: Partial<Record<ElementType, string>> = {
  int: "applyAsInt",
  long: "applyAsLong",
  double: "applyAsDouble",
  object: "apply",
};

/** The generator's method is named after the type of the array. */
export function generateAll(array: JavaArray, generator: object): void {
  const type = elementTypeOf(array);
  const method = METHODS[type] ?? noOverload("setAll", type);
  const generate = asFunction<string, (index: int) => unknown>(generator as never, method);
  for (let index = 0; index < array.length; index++) {
    const value = generate(index);
    if (type === "object") checkStore(array, value);
    if (type === "long") (array as Int64Array).set(index, value as Int64);
    else (array as unknown[])[index] = value;
  }
}
