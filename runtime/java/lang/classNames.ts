// The names by which Java's messages know a value's class.
import { Int64Array } from "../../primitives/Int64Array.js";

const ARRAY_CLASS_NAMES: Readonly<Record<string, string | undefined>> = {
  Uint8Array: "[Z",
  Int8Array: "[B",
  Int16Array: "[S",
  Uint16Array: "[C",
  Int32Array: "[I",
  Float32Array: "[F",
  Float64Array: "[D",
};

/**
 * `value.getClass().getName()`. A class gives its Java name in a static `className` of its own, or is known by its
 * JavaScript name. A JavaScript array has no element type, and counts as an `Object[]`.
 */
export function classNameOf(value: NonNullable<unknown>): string {
  if (typeof value === "string") return "java.lang.String";
  if (typeof value === "boolean") return "java.lang.Boolean";
  if (Array.isArray(value)) return "[Ljava.lang.Object;";
  if (value instanceof Int64Array) return "[J";
  const type = value.constructor as { readonly name: string; readonly className?: string } | undefined;
  if (type === undefined || type.name === "Object") return "java.lang.Object";
  if (ArrayBuffer.isView(value)) return ARRAY_CLASS_NAMES[(value as Int8Array)[Symbol.toStringTag]] ?? type.name;
  return (Object.hasOwn(type, "className") && type.className) || type.name;
}
