// Questions about one type, answered from its spelling and the manifest's table of primitives.
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import type { PrimitiveEntry } from "../../manifest/schema.js";

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";

interface Primitive extends PrimitiveEntry {
  readonly descriptor: string;
  readonly boxType: JavaType;
}

export function dotted(className: string): JavaType {
  return className.replaceAll("/", ".");
}

export function slashed(type: JavaType): string {
  return type.replaceAll(".", "/");
}

const PRIMITIVES = new Map<JavaType, Primitive>(
  Object.entries(MANIFEST.primitives).map(([descriptor, entry]) => [
    entry.name,
    { ...entry, descriptor, boxType: dotted(entry.box.split(".")[0]) },
  ]),
);
const UNBOXED = new Map([...PRIMITIVES.values()].map(({ boxType, name }) => [boxType, name]));

export function primitive(type: JavaType): Primitive {
  return PRIMITIVES.get(type) as Primitive;
}

export function isPrimitive(type: JavaType): boolean {
  return PRIMITIVES.has(type);
}

export function isReference(type: JavaType): boolean {
  return !PRIMITIVES.has(type) && type !== "void";
}

export function isNumeric(type: JavaType): boolean {
  return PRIMITIVES.get(type)?.promoted !== undefined;
}

export function isIntegral(type: JavaType): boolean {
  return isNumeric(type) && primitive(type).parse === undefined;
}

/** Any type that is no box stays as it is. */
export function unboxed(type: JavaType): JavaType {
  return UNBOXED.get(type) ?? type;
}

export function boxed(type: JavaType): JavaType {
  return PRIMITIVES.get(type)?.boxType ?? type;
}

/** Unary or binary numeric promotion. */
export function promoted(type: JavaType, other: JavaType = type): JavaType {
  return MANIFEST.primitives[primitive(type).promotedWith?.[primitive(other).descriptor] as string].name;
}

export function widens(from: JavaType, to: JavaType): boolean {
  return from === to || primitive(from).widensTo.includes(primitive(to).descriptor);
}

export function isArray(type: JavaType): boolean {
  return type.endsWith("[]");
}

export function elementOf(type: JavaType): JavaType {
  return type.slice(0, -2);
}

/** Without type arguments. */
export function erased(type: JavaType): JavaType {
  return type.includes("<") ? type.replace(/<.*>/, "") : type;
}

export function typeArguments(type: JavaType): JavaType[] {
  if (!type.endsWith(">")) return [];
  const found = [""];
  let depth = 0;
  for (const character of type.slice(type.indexOf("<") + 1, -1)) {
    depth += character === "<" ? 1 : character === ">" ? -1 : 0;
    if (character === "," && depth === 0) found.push("");
    else found[found.length - 1] += character;
  }
  return found.map((argument) => argument.trim());
}

/** What can be read from a type argument, which may be a wildcard. */
export function upperBound(argument: JavaType): JavaType {
  return argument[0] !== "?" ? argument : argument.startsWith("? extends ") ? argument.slice(10) : OBJECT;
}

/** For messages: without packages. */
export function shown(...types: JavaType[]): string {
  return types.map((type) => type.replace(/[^<>,. ]+\.|#/g, "")).join(", ");
}
