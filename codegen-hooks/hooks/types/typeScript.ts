import type { Emitter } from "../emit/Emitter.js";
import { variableName } from "../emit/names.js";
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import { elementOf, erased, isArray, isPrimitive, primitive, slashed, typeArguments, upperBound } from "./types.js";

/** The classes that only `strictfp/support` exports, and their snippets. */
const IN_SUPPORT: Readonly<Record<JavaType, string | undefined>> = {
  "java.lang.Enum": "enum",
  "java.lang.Record": "record",
};

/** The class as a value, if the runtime or the program has one for it. */
export function classCode(e: Emitter, type: JavaType): string | undefined {
  if (isArray(type))
    return isPrimitive(elementOf(type)) ? e.fill(primitive(elementOf(type)).arrayType).text : undefined;
  const info = e.classes.find(type);
  const snippet = info && IN_SUPPORT[erased(type)];
  if (snippet !== undefined) return e.snippet(snippet).text;
  return info?.entry ? e.imports.local(info.entry.module, info.entry.export) : info?.declaration?.code;
}

/** Generic in Java alone. */
const WITHOUT_ARGUMENTS = ["java.lang.Class", "java.lang.Enum"];

/** What Java leaves open is `any`: a raw type's arguments, a wildcard without an upper bound, a class without code. */
export function typeScriptType(e: Emitter, type: JavaType, asClass = false): string {
  if (type === "void") return type;
  if (type === "null") return "never";
  if (isPrimitive(type)) {
    const { text } = e.fill(primitive(type).type);
    return text === "number" ? type : text;
  }
  if (isArray(type) && !isPrimitive(elementOf(type))) {
    const element = typeScriptType(e, elementOf(type));
    return element.includes("|") ? `(${element})[]` : `${element}[]`;
  }
  if (type[0] === "?") return type.startsWith("? extends ") ? typeScriptType(e, upperBound(type)) : "any";
  if (type[0] === "#") return variableName(type.slice(1));
  const key = slashed(erased(type));
  const isSpecial = !asClass && Object.hasOwn(MANIFEST.types, key);
  const info = e.classes.find(type);
  // An interface without members says nothing in TypeScript, and takes strings and arrays in Java.
  if (!asClass && (key === "java/io/Serializable" || key === "java/lang/Cloneable")) return "unknown";
  const name = isSpecial ? e.fill(MANIFEST.types[key]).text : classCode(e, type);
  if (name === undefined) return info === undefined ? "unknown" : "any";
  const parameters = info?.typeParameters ?? [];
  if (parameters.length === 0 || WITHOUT_ARGUMENTS.includes(erased(type))) return name;
  const given = typeArguments(type);
  return `${name}<${parameters.map((_, i) => typeScriptType(e, given[i] ?? "?")).join(", ")}>`;
}

/**
 * The aliases for the numeric types among `names`. TypeScript narrows a plain `number` to the literal that it was
 * compared with, and then refuses Java such as `if (n == 0) { refill(); if (n == 1) ... }`. It leaves these alone.
 */
export function aliasDeclarations(names: ReadonlySet<string>): string[] {
  const used = Object.values(MANIFEST.primitives).filter(
    ({ name, type }) => type.template === "number" && names.has(name),
  );
  return used.map(({ name }) => `type ${name} = number & {};`);
}
