// Writes values as vector files spell them.
import { PRIMITIVE_NAMES } from "../../codegen-hooks/manifest/keys.js";
import { floatBits, highWord, lowWord } from "../../runtime/primitives/bits.js";

function hex(word: number, digits: number): string {
  return (word >>> 0).toString(16).padStart(digits, "0");
}

/** JSON that is all ASCII. For a string, it is also a Java literal. */
export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (character) => `\\u${hex(character.charCodeAt(0), 4)}`);
}

export function bitsText(value: number, type: string): string {
  if (Number.isNaN(value)) return type === "F" ? "#7fc00000" : "#7ff8000000000000";
  return type === "F" ? `#${hex(floatBits(value), 8)}` : `#${hex(highWord(value), 8)}${hex(lowWord(value), 8)}`;
}

/** A primitive, a string or null, of the type with this descriptor. */
export function plainText(value: unknown, type: string): string {
  if (type === "D" || type === "F") return bitsText(value as number, type);
  return typeof value === "string" ? asciiJson(value) : typeof value === "bigint" ? `${value}L` : `${value}`;
}

export function arrayText(element: string, items: readonly string[]): string {
  return `${PRIMITIVE_NAMES[element] ?? "Object"}[${items.join()}]`;
}
