// Questions that the spelling of a type answers. Beside the hooks' spelling, `#1` is a captured wildcard or an
// intersection, and `%1` is a type that is being inferred.
import type { JavaType } from "../../../../hooks/index.js";
import { erased as raw, isArray, OBJECT, STRING, THROWABLE } from "../../../tree/keys.js";

export { isArray, OBJECT, raw, STRING, THROWABLE };
export const ENUM = "java.lang.Enum";
export const COMPARABLE = "java.lang.Comparable";
/** Interfaces without members, which arrays implement too. */
export const MARKERS = ["java.io.Serializable", "java.lang.Cloneable"];

const BOXES = new Map(
  ["boolean", "byte", "short", "char", "int", "long", "float", "double"].map((type) => {
    const name = { char: "Character", int: "Integer" }[type] ?? type[0].toUpperCase() + type.slice(1);
    return [type, `java.lang.${name}`];
  }),
);
const PRIMITIVES = new Map([...BOXES].map(([type, box]) => [box, type]));

export function isPrimitive(type: JavaType): boolean {
  return BOXES.has(type);
}

export function isReference(type: JavaType): boolean {
  return !BOXES.has(type) && type !== "void";
}

export function boxed(type: JavaType): JavaType {
  return BOXES.get(type) ?? type;
}

export function unboxed(type: JavaType): JavaType {
  return PRIMITIVES.get(type) ?? type;
}

export function elementOf(type: JavaType): JavaType {
  return type.slice(0, -2);
}

export function isVariable(type: JavaType): boolean {
  return type[0] === "#" && !isArray(type);
}

export function typeArguments(type: JavaType): JavaType[] {
  if (!type.endsWith(">")) return [];
  const found: JavaType[] = [];
  let [start, depth] = [type.indexOf("<") + 1, 0];
  for (const { 0: mark, index } of type.matchAll(/[<>,]/g)) {
    if (depth === 1 && mark !== "<") {
      found.push(type.slice(start, index));
      start = index + 1;
    }
    depth += mark === "<" ? 1 : mark === ">" ? -1 : 0;
  }
  return found;
}

export function parameterized(name: JavaType, given: readonly JavaType[]): JavaType {
  return given.length === 0 ? name : `${name}<${given.join()}>`;
}

/** The bounds of a type argument. A type that is no wildcard is both its bounds. */
export function boundsOf(argument: JavaType): { upper: JavaType; lower?: JavaType } {
  if (argument[0] !== "?") return { upper: argument, lower: argument };
  if (argument.startsWith("? super ")) return { upper: OBJECT, lower: argument.slice("? super ".length) };
  return { upper: argument.slice("? extends ".length) || OBJECT };
}

/** For messages: without packages. */
export function shown(...types: JavaType[]): string {
  return types.map((type) => type.replace(/[#%]\d+/g, "?").replace(/[^<>,. ]+\.|#/g, "")).join(", ");
}
