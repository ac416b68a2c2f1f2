// What a value's class is called in Java, and which types it belongs to.
import { Int64Array } from "../../primitives/Int64Array.js";
import { componentOf } from "./arrayClasses.js";

/** The right side of an `instanceof`: a class whatever its constructor's visibility, or a `JavaClass`. */
export interface JavaType {
  readonly prototype?: object;
  readonly className?: string;
  /** The names of the interfaces that it implements or extends. */
  readonly interfaces?: readonly string[];
  /** Whether a value that JavaScript made, and that Java has no class for, may stand for one of this type. */
  admits?(value: unknown): boolean;
}

/** JavaScript's classes that stand for Java's. */
const BUILT_IN_NAMES: Readonly<Record<string, string | undefined>> = {
  Object: "java.lang.Object",
  String: "java.lang.String",
  Uint8Array: "[Z",
  Int8Array: "[B",
  Int16Array: "[S",
  Uint16Array: "[C",
  Int32Array: "[I",
  Float32Array: "[F",
  Float64Array: "[D",
};

/** A class gives its Java name in a static `className` of its own, or is known by its JavaScript name. */
export function typeName(type: JavaType): string {
  if (type === Int64Array) return "[J";
  const { name } = type as { name: string };
  if (Object.hasOwn(type, "className")) return type.className as string;
  return BUILT_IN_NAMES[name] ?? name;
}

export function arrayClassName(component: string): string {
  return component[0] === "[" ? `[${component}` : `[L${component};`;
}

/** `value.getClass().getName()`. An array that JavaScript made counts as an `Object[]`. */
export function classNameOf(value: NonNullable<unknown>): string {
  if (typeof value === "string") return "java.lang.String";
  if (typeof value === "boolean") return "java.lang.Boolean";
  if (Array.isArray(value)) return arrayClassName(typeName(componentOf(value) ?? Object));
  const tag = ArrayBuffer.isView(value) ? BUILT_IN_NAMES[(value as Int8Array)[Symbol.toStringTag]] : undefined;
  return tag ?? typeName(value.constructor ?? Object);
}

/** Whether the value's class, or one above it, lists this name in its `interfaces`. */
export function declaresInterface(value: unknown, name: string | undefined): boolean {
  let type = (value as object | null | undefined)?.constructor as JavaType | undefined;
  for (; type?.interfaces !== undefined; type = Object.getPrototypeOf(type)) {
    if (type.interfaces.includes(name as string)) return true;
  }
  return false;
}

/** `instanceof` for an interface of the runtime, which a translated class implements without extending it. */
export function implementsInterface<T>(value: unknown, face: { prototype: T; className: string }): value is T {
  return value instanceof (face as unknown as () => unknown) || declaresInterface(value, face.className);
}

/** Java's `instanceof`. */
export function isInstance(value: unknown, type: JavaType): boolean {
  if (value instanceof (type as () => unknown)) return true;
  if (type === Object) return value != null;
  return typeof value === "string" && (type === String || type.className === "java.lang.String");
}

/** Whether a variable of this type may hold the value. */
export function fitsType(value: unknown, type: JavaType): boolean {
  return isInstance(value, type) || value == null || type.admits?.(value) === true;
}

/** An object that only JavaScript knows, such as `{ apply: (x) => x }`. Java's own `new Object()` has no properties. */
export function isForeign(value: unknown): boolean {
  if (typeof value !== "object" || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  const type = value.constructor as JavaType | undefined;
  if (type === undefined || classNameOf(value) === "java.lang.Object") {
    return Object.keys(value).length > 0;
  }
  return type.className === undefined && type !== Int64Array;
}
