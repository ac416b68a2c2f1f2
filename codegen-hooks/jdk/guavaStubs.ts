// Java source that declares the members of Guava that the runtime has, so that javac needs no jar for them.
import { MANIFEST } from "../generated/manifest.js";
import { MODULES } from "../generated/modules.js";
import { readSignature } from "../hooks/types/signatures.js";
import { parseKey, simpleName } from "../manifest/keys.js";
import type { ClassEntry, MemberEntry } from "../manifest/schema.js";

/** The manifest has no generic supertypes, and nothing on an interface that only appears in signatures. */
const FUNCTION = "com.google.common.base.Function";
const FUNCTION_SOURCE =
  "package com.google.common.base; public interface Function<F, T> extends java.util.function.Function<F, T> {}";
const SUPERTYPES: Readonly<Record<string, string | undefined>> = {
  "com/google/common/base/Converter": `implements ${FUNCTION}<A, B>`,
};

function spelled(type: string): string {
  return type.replaceAll("#", "").replaceAll("$", ".");
}

function typeParameters(names: readonly string[]): string {
  return names.length === 0 ? "" : `<${names.map(spelled).join(", ")}>`;
}

/** A constant keeps its value, since it may be a switch's label. */
function field(name: string, type: string, { imports = {} }: MemberEntry): string {
  const [[exported, module]] = Object.entries(imports);
  const value = MODULES[module]?.[exported];
  return `public static final ${type} ${name} = ${type === "int" ? value : type === "long" ? `${value}L` : "null"};`;
}

function member(key: string, entry: MemberEntry): string {
  const { name } = parseKey(key) ?? { name: key };
  const signature = readSignature(entry.signature ?? key.slice(key.search(/[(:]/)).replace(":", ""));
  const result = spelled(signature.result);
  if (entry.kind === "field") return field(name, result, entry);
  const list = signature.parameters.map((type, i) => `${spelled(type)} p${i}`).join(", ");
  const parameters = entry.varargs ? list.replace(/\[\]( p\d+)$/, "...$1") : list;
  const start = `${entry.protected ? "protected" : "public"} ${typeParameters(signature.typeParameters)}`;
  if (entry.kind === "constructor") return `${start} ${simpleName(key.slice(0, key.indexOf(".")))}(${parameters}) {}`;
  return `${entry.kind === "static" ? "static " : ""}native ${start} ${result} ${name}(${parameters});`;
}

function source(className: string, entry: ClassEntry): string {
  const members = Object.entries({ ...MANIFEST.members, ...MANIFEST.supplements })
    .filter(([key]) => key.startsWith(`${className}.`))
    .map(([key, each]) => member(key, each));
  const variables = typeParameters(readSignature(`${entry.typeParameters ?? ""}V`).typeParameters);
  return [
    `package ${className.slice(0, className.lastIndexOf("/")).replaceAll("/", ".")};`,
    `public ${entry.kind === "abstract" ? "abstract" : "final"} class ${simpleName(className)}${variables}`,
    `${SUPERTYPES[className] ?? ""} {`,
    ...members,
    "}",
  ].join("\n");
}

export function guavaStubs(): [className: string, source: string][] {
  const classes = Object.entries(MANIFEST.classes).filter(([name]) => name.startsWith("com/google/"));
  return [
    [FUNCTION, FUNCTION_SOURCE],
    ...classes.map(([name, entry]): [string, string] => [name.replaceAll("/", "."), source(name, entry)]),
  ];
}
