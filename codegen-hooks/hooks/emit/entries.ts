// Chooses among the forms of a manifest entry: its template, its word form, or a shortcut for a constant.
import type { JavaType } from "../Fragment.js";
import type { Entry, WordForm } from "../../manifest/schema.js";
import { shortcutFor } from "../../manifest/shortcuts.js";
import { atom, type Code } from "./code.js";
import type { Emitter } from "./Emitter.js";
import type { Value } from "./Value.js";

function applyWordForm(
  e: Emitter,
  type: JavaType,
  form: WordForm,
  operands: readonly Value[],
  effects: number,
  rest?: number,
): Value {
  const { template, low = "", high = "", imports } = (e.isInLoop && form.inLoops) || form;
  const repeats = (hole: string): boolean => (template ?? low + high).split(`{${hole}}`).length > 2;
  const prepared = operands.map((operand, i) => {
    if (operand.type === "long") {
      const words = e.words(operand);
      return repeats(`${i}.low`) || repeats(`${i}.high`) ? e.named(words) : words;
    }
    if (repeats(`${i}`)) return e.named(operand);
    return template !== undefined && operands.length === 1 ? operand : e.settled(operand);
  });
  const all = e.sequence(prepared);
  const hole = (name: string): Code => {
    const [index, part] = name.split(".");
    const value = all.values[Number(index)];
    return part === "rest" ? atom(`${rest}`) : part === "high" ? (value.high as Code) : value.text;
  };
  const fill = (text: string): Code => e.fill({ template: text, imports }, hole);
  const common = { type, effects: effects | all.effects, steps: all.steps, stepEffects: all.stepEffects };
  if (template === undefined) return e.value({ ...common, text: fill(low), high: fill(high) });
  const result = e.value({ ...common, type: type === "long" ? "int" : type, text: fill(template) });
  return type === "long" ? e.returnedWords(result) : result;
}

/** `effects` are those of the entry, unless it is pure. */
export function applyEntry(
  e: Emitter,
  type: JavaType,
  entry: Entry,
  operands: readonly Value[],
  effects: number,
): Value {
  const words = e.usesWords ? entry.words : undefined;
  const [first, second] = operands;
  const found = shortcutFor(entry, second?.constant);
  if (found !== undefined && words === entry.words) {
    const [shortcut, count, rest] = found;
    const pair = [first, count === second.constant ? second : e.value({ type: "int", text: atom(`${count}`) })];
    if (words !== undefined) return applyWordForm(e, type, shortcut, pair, 0, rest);
    return e.apply(type, shortcut.template as string, pair);
  }
  const own = entry.pure ? 0 : effects;
  return words === undefined ? e.apply(type, entry, operands, own) : applyWordForm(e, type, words, operands, own);
}
