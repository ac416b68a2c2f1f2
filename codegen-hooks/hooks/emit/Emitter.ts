// Combines values in Java's order of evaluation. It knows the manifest's templates, and none of Java's typing rules.
import type { Int64 } from "../../../runtime/primitives/Int64.js";
import { type HookOptions, type JavaType, Precedence } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import type { Template } from "../../manifest/schema.js";
import { ClassTable } from "../types/ClassTable.js";
import { isPrimitive, STRING } from "../types/types.js";
import { typeScriptType } from "../types/typeScript.js";
import { atom, type Code, fill, textAt } from "./code.js";
import { Imports } from "./Imports.js";
import { Temporaries } from "./Temporaries.js";
import { IMPURE, LaterCode, Value, type ValueParts } from "./Value.js";

/** Deeper code goes into a temporary, since engines and `tsc` parse by recursion. */
const MAX_DEPTH = 64;

/** Values whose steps have been taken out, in order. */
export interface Sequence {
  readonly steps: readonly string[];
  readonly stepEffects: number;
  readonly values: readonly Value[];
  /** Those of all the values. */
  readonly effects: number;
}

export function wordText(word: number): Code {
  return atom(Math.abs(word) < 0x10000 ? `${word}` : `${word < 0 ? "-" : ""}0x${Math.abs(word).toString(16)}`);
}

export class Emitter {
  readonly usesWords: boolean;
  readonly inlinesChecks: boolean;
  readonly isTyped: boolean;
  /** The value of each `long` constant that has a name, if that option is on. */
  readonly namedLongs?: Map<string, Code>;
  readonly imports = new Imports();
  readonly classes = new ClassTable();
  temporaries = new Temporaries();
  isInLoop = false;

  constructor(options: HookOptions) {
    this.usesWords = options.longs === "words";
    this.inlinesChecks = options.inlineChecks ?? this.usesWords;
    this.isTyped = options.language !== "javascript";
    this.namedLongs = options.namedLongs ? new Map() : undefined;
  }

  value(parts: ValueParts): Value {
    const value = new Value(this, parts);
    return Math.max(parts.text.depth, parts.high?.depth ?? 0) > MAX_DEPTH ? this.spill(value) : value;
  }

  /** `null` is asserted away: a declared type says what a reference holds, as in Java. */
  get nullText(): string {
    return this.isTyped ? "null!" : "null";
  }

  annotation(type: JavaType): string {
    return this.isTyped ? `: ${typeScriptType(this, type)}` : "";
  }

  /** Tells TypeScript the type. */
  asserted(code: Code, type: JavaType): Code {
    return this.isTyped ? fill("{0} as {1}", [code, atom(typeScriptType(this, type))]) : code;
  }

  fill({ template, imports }: Template, holes: readonly Code[] | ((name: string) => Code) = []): Code {
    return fill(template, (name) => {
      if (imports !== undefined && Object.hasOwn(imports, name)) return atom(this.imports.local(imports[name], name));
      return typeof holes === "function" ? holes(name) : holes[Number(name)];
    });
  }

  snippet(name: string, ...holes: Code[]): Code {
    return this.fill(MANIFEST.snippets[name], holes);
  }

  temporary(type: JavaType): string {
    if (type === "boolean") return this.temporaries.take(type, "", "false");
    if (type === "float" || type === "double") return this.temporaries.take("double", "", "0");
    if (isPrimitive(type) && type !== "long") return this.temporaries.take("int", "", "0");
    // The erased type of an object could be less than TypeScript knows of it, as for a type variable.
    const declared = isPrimitive(type.replaceAll("[]", "")) || type === STRING ? type : "?";
    return this.temporaries.take(declared, this.annotation(declared), this.nullText);
  }

  /** Evaluates it as a step, into temporaries. With `keepNames`, what is already a name or a literal stays. */
  spill(value: Value, keepNames = false): Value {
    const steps = [...value.steps];
    let effects = 0;
    const save = (code: Code, type: JavaType): Code => {
      if (code.depth === 0 && (keepNames || /^(\$\d+$|-?\d)/.test(code.text))) {
        effects = value.effects;
        return code;
      }
      const name = this.temporary(type);
      steps.push(`${name} = ${textAt(code, Precedence.assignment)}`);
      return atom(name);
    };
    const text = save(value.text, value.high ? "int" : value.type);
    const high = value.high && save(value.high, "int");
    return value.with({ text, high, effects, steps, stepEffects: value.allEffects });
  }

  /** The value as a name or a literal, which may be used many times. */
  named(value: Value): Value {
    return value.text.depth === 0 && !value.high?.depth ? value : this.spill(value, true);
  }

  /** The value with all that can throw or write moved into its steps. */
  settled(value: Value): Value {
    return value.effects & IMPURE ? this.spill(value) : value;
  }

  /** A `long` as two words. */
  words(value: Value): Value {
    if (value.high !== undefined) return value;
    const constant = value.constant as Int64 | undefined;
    if (constant !== undefined) return value.with({ text: wordText(constant.low), high: wordText(constant.high) });
    const object = this.named(value);
    return object.with({ text: atom(`${object.text.text}.low`), high: atom(`${object.text.text}.high`) });
  }

  /** Any value as one expression. */
  single(value: Value): Value {
    if (value.high === undefined) return value;
    return value.with({ text: this.snippet("long", value.text, value.high), high: undefined });
  }

  /** A value as a function keeps it: a `long` as words, if that option is on. */
  stored(value: Value): Value {
    return this.usesWords && value.type === "long" ? this.words(value) : this.single(value);
  }

  /** One expression that takes the steps too. */
  whole(value: Value): Code {
    const { text, steps } = this.single(value);
    if (steps.length === 0) return text;
    return { text: [...steps, text.text].join(", "), precedence: Precedence.comma, depth: text.depth + 1 };
  }

  /** Puts all steps first. An operand that a later step could disturb, or be disturbed by, is saved before it. */
  sequence(operands: readonly Value[]): Sequence {
    const values = [...operands];
    let hasSteps = false;
    const later = new LaterCode();
    let effects = 0;
    for (let i = values.length - 1; i >= 0; i--) {
      if (hasSteps && later.conflictsWith(values[i])) values[i] = this.spill(values[i]);
      hasSteps ||= values[i].steps.length > 0;
      // Nothing comes before the first operand, whose steps grow with each link of a chain.
      later.add(i > 0 ? values[i].steps : [], values[i].stepEffects);
      effects |= values[i].effects;
    }
    const stepEffects = later.effects;
    if (!hasSteps) return { steps: [], stepEffects, effects, values };
    const steps = values.reduce<string[]>((all, value) => {
      for (const step of value.steps) all.push(step);
      return all;
    }, []);
    return { steps, stepEffects, effects, values: values.map((value) => value.with({ steps: [], stepEffects: 0 })) };
  }

  /** `value`, after some steps. */
  after(first: { readonly steps: readonly string[]; readonly stepEffects: number }, value: Value): Value {
    if (first.steps.length === 0) return value;
    return value.with({
      steps: [...first.steps, ...value.steps],
      stepEffects: first.stepEffects | value.stepEffects,
      asStatement: value.asStatement && this.after(first, value.asStatement),
    });
  }

  /** The expressions that have its effects. */
  statements(value: Value): string[] {
    const { steps, text, effects } = value.asStatement ?? value;
    return effects & IMPURE ? [...steps, text.text] : [...steps];
  }

  /** Code that evaluates each operand once, in order, and then has `effects` of its own. */
  combine(type: JavaType, operands: readonly Value[], effects: number, build: (codes: Code[]) => Code): Value {
    const all = this.sequence(operands.map((operand) => this.single(operand)));
    const text = build(all.values.map((value) => value.text));
    return this.value({ type, text, effects: effects | all.effects, steps: all.steps, stepEffects: all.stepEffects });
  }

  apply(type: JavaType, template: Template | string, operands: readonly Value[], effects = 0): Value {
    const entry = typeof template === "string" ? { template } : template;
    return this.combine(type, operands, effects, (codes) => this.fill(entry, codes));
  }

  /** The `long` that a call leaves as its result and `lastHigh`. */
  returnedWords(call: Value): Value {
    const low = this.spill(call.with({ type: "int" }));
    const high = this.spill(this.value({ type: "int", text: this.snippet("lastHigh") }));
    return this.after(low, high.with({ type: "long", text: low.text, high: high.text })).with({ asStatement: call });
  }
}
