// Reading and writing the keys of members, and the spelling of types.
import type { GenericType, Key, Type } from "./types.js";

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";
export const THROWABLE = "java.lang.Throwable";
export const CONSTRUCTOR = "<init>";
export const STATIC_INITIALIZER = "<clinit>";

const DESCRIPTORS = new Map(
  Object.entries({
    boolean: "Z",
    byte: "B",
    short: "S",
    char: "C",
    int: "I",
    long: "J",
    float: "F",
    double: "D",
    void: "V",
  }),
);
const PRIMITIVES = new Map([...DESCRIPTORS].map(([type, descriptor]) => [descriptor, type]));
const BOXES = /^java\.lang\.(Boolean|Byte|Short|Character|Integer|Long|Float|Double)$/;

export interface Signature {
  readonly owner: Type;
  readonly name: string;
  readonly parameters: readonly Type[];
  /** Or a field's type. */
  readonly result: Type;
}

/** `void` counts. */
export function isPrimitive(type: Type): boolean {
  return DESCRIPTORS.has(type);
}

export function isBox(type: Type): boolean {
  return BOXES.test(type);
}

export function isArray(type: Type): boolean {
  return type.endsWith("[]");
}

/** The type of the innermost elements, or the type itself. */
export function baseOf(type: GenericType): GenericType {
  return type.replace(/(\[\])+$/, "");
}

export function erased(type: GenericType): Type {
  return type.includes("<") ? type.replace(/<.*>/, "") : type;
}

function typeOf(descriptor: string): Type {
  if (descriptor[0] === "[") return `${typeOf(descriptor.slice(1))}[]`;
  return PRIMITIVES.get(descriptor) ?? descriptor.slice(1, -1).replaceAll("/", ".");
}

function descriptorOf(type: Type): string {
  if (isArray(type)) return `[${descriptorOf(type.slice(0, -2))}`;
  return DESCRIPTORS.get(type) ?? `L${type.replaceAll(".", "/")};`;
}

const signatures = new Map<Key, Signature>();

export function signatureOf(key: Key): Signature {
  let signature = signatures.get(key);
  if (signature === undefined) {
    const [, owner, name, list = "", result] = /^([^.]*)\.([^(:]*)(?::|\((.*)\))(.*)$/s.exec(key) as string[];
    const parameters = (list.match(/\[*(L[^;]*;|.)/g) ?? []).map(typeOf);
    signatures.set(key, (signature = { owner: owner.replaceAll("/", "."), name, parameters, result: typeOf(result) }));
  }
  return signature;
}

export function methodKey(owner: Type, name: string, parameters: readonly Type[], result: Type): Key {
  return `${owner.replaceAll(".", "/")}.${name}(${parameters.map(descriptorOf).join("")})${descriptorOf(result)}`;
}

export function fieldKey(owner: Type, name: string, type: Type): Key {
  return `${owner.replaceAll(".", "/")}.${name}:${descriptorOf(type)}`;
}
