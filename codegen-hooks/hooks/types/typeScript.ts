import type { Emitter } from "../emit/Emitter.js";
import type { JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import { elementOf, erased, isArray, isPrimitive, primitive, slashed, typeArguments, upperBound } from "./types.js";

/** The class as a value, if the runtime or the program has one for it. */
export function classCode(e: Emitter, type: JavaType): string | undefined {
  if (isArray(type))
    return isPrimitive(elementOf(type)) ? e.fill(primitive(elementOf(type)).arrayType).text : undefined;
  const info = e.classes.find(type);
  return info?.entry ? e.imports.local(info.entry.module, info.entry.export) : info?.code;
}

export function typeScriptType(e: Emitter, type: JavaType): string {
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
  const key = slashed(erased(type));
  const special = Object.hasOwn(MANIFEST.types, key) ? e.fill(MANIFEST.types[key]).text : undefined;
  const name = special ?? classCode(e, type) ?? "unknown";
  const parameters = e.classes.find(type)?.typeParameters ?? [];
  if (parameters.length === 0 || name === "unknown" || type.startsWith("java.lang.Class")) return name;
  const given = typeArguments(type);
  return `${name}<${parameters.map((_, i) => typeScriptType(e, upperBound(given[i] ?? "?"))).join(", ")}>`;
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
