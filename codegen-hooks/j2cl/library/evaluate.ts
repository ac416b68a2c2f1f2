// The code for one static member or operator, from J2CL's values to J2CL's value.
import { MANIFEST } from "../../generated/manifest.js";
import type { WordForm } from "../../manifest/schema.js";
import { callInward, inward, outward } from "./border.js";
import type { Linker } from "./Linker.js";
import type { Member } from "./members.js";
import type { SourceFile } from "./SourceFile.js";

export const LONG_MODULE = "goog.math.Long";

const WORD_GETTERS: Readonly<Record<string, string>> = { low: "getLowBits", high: "getHighBits" };

/** It reads the words of J2CL's `long`s where they are, and so makes no object but its result. */
function onWords(
  linker: Linker,
  source: SourceFile,
  member: Member,
  form: WordForm,
  values: readonly string[],
): string {
  const fill = (text: string = ""): string =>
    text.replace(/\bMath\b(?=\.)|\{(\w+)(?:\.(\w+))?\}/g, (_, hole?: string, word?: string) => {
      if (hole === undefined) return linker.math(source);
      if (form.imports?.[hole]) return linker.runtime(source, form.imports[hole], hole);
      const [type, value] = [member.parameters[Number(hole)], values[Number(hole)]];
      return word === undefined ? inward(linker, source, type, value) : `${value}.${WORD_GETTERS[word]}()`;
    });
  if (member.result !== "J") return fill(form.template);
  const type = source.module === LONG_MODULE ? source.self : source.require(LONG_MODULE, "$GoogLong");
  if (form.template === undefined) return `new ${type}(${fill(form.low)}, ${fill(form.high)})`;
  return `new ${type}(${fill(form.template)}, ${linker.expand(source, MANIFEST.snippets.lastHigh, [])})`;
}

/** `values` are plain names, since a word form may repeat them. */
export function evaluate(linker: Linker, source: SourceFile, member: Member, values: readonly string[]): string {
  const { entry, result } = member;
  if (entry.words !== undefined) return onWords(linker, source, member, entry.words, values);
  return outward(linker, source, result, callInward(linker, source, member, values));
}
