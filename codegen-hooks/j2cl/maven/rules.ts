// The table that the pass over Java source reads (Rules.java), derived from the manifest.
import { MANIFEST } from "../../generated/manifest.js";
import { type ParsedKey, parseKey, PRIMITIVE_NAMES } from "../../manifest/keys.js";

/** As `javax.lang.model.type.TypeKind` names a primitive. */
function kind(descriptor: string): string {
  return PRIMITIVE_NAMES[descriptor].toUpperCase();
}

/** In the format of `java.util.Properties`. */
export function passRules(): string {
  const lines: string[] = [];
  for (const [type, { promotedWith = {}, text }] of Object.entries(MANIFEST.primitives)) {
    for (const [other, result] of Object.entries(promotedWith)) {
      lines.push(`promoted.${kind(type)}.${kind(other)}=${kind(result)}`);
    }
    if (text.imports !== undefined && Object.keys(text.imports).length > 0) lines.push(`printed.${kind(type)}`);
  }
  // What is done to a `long` goes through J2CL's library, which is ours by then.
  for (const [key, { operator, template }] of Object.entries(MANIFEST.operators)) {
    if (!template.startsWith("Math.fround(")) continue;
    const { parameters, result } = parseKey(key) as ParsedKey;
    lines.push(`rounds.${kind(parameters[0])}.${operator === "cast" ? kind(result) : operator}`);
  }
  return `${lines.join("\n")}\n`;
}
