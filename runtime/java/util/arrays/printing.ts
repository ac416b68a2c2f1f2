import { doubleToString, floatToString } from "../../../text/printDecimal.js";
import { stringOf } from "../../lang/objectMethods.js";
import { elementTypeOf, findElementType, type JavaArray, readBoolean } from "./elementTypes.js";

function bracket<T>(elements: Iterable<T>, print: (element: T) => string): string {
  const texts: string[] = [];
  for (const element of elements) texts.push(print(element));
  return `[${texts.join(", ")}]`;
}

/** `printObject` gives the text of an element that is an object. */
export function printArray(array: JavaArray | null, printObject: (element: unknown) => string): string {
  if (array == null) return "null";
  const numbers = array as Iterable<number>;
  switch (elementTypeOf(array)) {
    case "object":
      return bracket(array, printObject);
    case "double":
      return bracket(numbers, doubleToString);
    case "float":
      return bracket(numbers, floatToString);
    case "char":
      return bracket(numbers, String.fromCharCode);
    case "boolean":
      return bracket(numbers, (element) => `${readBoolean(element)}`);
    default:
      return bracket(numbers, String);
  }
}

/** An array inside itself prints as `[...]`. */
export function printDeeply(value: unknown, enclosing: Set<unknown> = new Set()): string {
  if (value == null || findElementType(value) === undefined) return stringOf(value);
  if (enclosing.has(value)) return "[...]";
  enclosing.add(value);
  const text = printArray(value as JavaArray, (element) => printDeeply(element, enclosing));
  enclosing.delete(value);
  return text;
}
