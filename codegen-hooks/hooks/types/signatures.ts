// Reads the JVM's descriptors and generic signatures. A type variable `T` becomes `#T`.
import type { JavaType } from "../Fragment.js";
import { PRIMITIVE_NAMES } from "../../manifest/keys.js";
import { dotted } from "./types.js";

export interface Signature {
  readonly typeParameters: readonly string[];
  readonly bounds: Readonly<Record<string, readonly JavaType[]>>;
  readonly parameters: readonly JavaType[];
  readonly result: JavaType;
}

/** Takes a method's or a field's signature, or a class's type parameters alone. */
export function readSignature(text: string): Signature {
  let at = 0;
  const skip = (mark: string): boolean => text[at] === mark && ++at > 0;
  const name = (ends: string): string => {
    const start = at;
    while (!ends.includes(text[at])) at++;
    return text.slice(start, at);
  };
  const typesUntil = (end: string): JavaType[] => {
    const types: JavaType[] = [];
    while (!skip(end)) types.push(type());
    return types;
  };
  const type = (): JavaType => {
    const mark = text[at++];
    if (mark === "[") return `${type()}[]`;
    if (mark === "*") return "?";
    if (mark === "+" || mark === "-") return `? ${mark === "+" ? "extends" : "super"} ${type()}`;
    if (mark !== "L" && mark !== "T") return PRIMITIVE_NAMES[mark] ?? "void";
    const found = (mark === "T" ? "#" : "") + dotted(name("<;")) + (skip("<") ? `<${typesUntil(">").join()}>` : "");
    at++;
    return found;
  };
  const bounds: Record<string, JavaType[]> = {};
  if (skip("<")) {
    while (!skip(">")) {
      const own: JavaType[] = (bounds[`#${name(":")}`] = []);
      while (skip(":")) if (text[at] !== ":") own.push(type());
    }
  }
  const parameters = skip("(") ? typesUntil(")") : [];
  return { typeParameters: Object.keys(bounds), bounds, parameters, result: type() };
}

export function substitute(type: JavaType, bindings: ReadonlyMap<string, JavaType>): JavaType {
  if (!type.includes("#")) return type;
  const replaced = type.replace(/#[^,<>[]+/g, (variable) => bindings.get(variable) ?? variable);
  return replaced.replace(/\? (extends|super) \? \1 /g, "? $1 ").replace(/\? (extends|super) \?[^,>]*/g, "?");
}
