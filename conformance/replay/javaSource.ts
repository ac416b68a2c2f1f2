// Shows cases as Java source, so that a mismatch can be pasted into a JShell.
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { simpleName, typeName } from "../../codegen-hooks/manifest/keys.js";
import { asciiJson } from "../format/literals.js";
import { type Callee, type Case, RESULT_INDEX, type Value } from "../format/model.js";

const SPECIAL_VALUES = new Map([
  [NaN, "NaN"],
  [Infinity, "POSITIVE_INFINITY"],
  [-Infinity, "NEGATIVE_INFINITY"],
]);

/** The digits come from the engine, not from the runtime, whose printer may be the very thing at fault. */
function floatingLiteral(value: number, type: string): string {
  const special = SPECIAL_VALUES.get(value);
  if (special !== undefined) return `${type === "F" ? "Float" : "Double"}.${special}`;
  let shortest = value;
  for (let digits = 9; type === "F" && digits > 0; digits--) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) shortest = candidate;
  }
  const text = Object.is(value, -0) ? "-0" : `${shortest}`.replace("e+", "e");
  return (/[.e]/.test(text) ? text : `${text}.0`) + (type === "F" ? "f" : "");
}

function numberLiteral(value: number, type: string): string {
  if (type === "D" || type === "F") return floatingLiteral(value, type);
  const character = String.fromCharCode(value);
  if (type === "C" && /[ -&(-[\]-~]/.test(character)) return `'${character}'`;
  return type === "I" ? `${value}` : `(${typeName(type)}) ${value}`;
}

function variable(index: number): string {
  return index === RESULT_INDEX ? "result" : `input${index}`;
}

export function valueSource(value: Value, type: string): string {
  if (typeof value === "number") return numberLiteral(value, type);
  if (typeof value === "bigint") return `${value}L`;
  if (typeof value === "string") return asciiJson(value);
  if (typeof value === "boolean" || value === null) return `${value}`;
  switch (value.kind) {
    case "array": {
      const arrayType = typeName(type.startsWith("[") ? type : `[${value.element}`);
      return `new ${arrayType} {${value.items.map((item) => valueSource(item, value.element)).join(", ")}}`;
    }
    case "made": {
      const maker = value.form.maker as Callee;
      return callSource(maker, inputSources(maker, value.items));
    }
    case "seen": {
      const readings = value.form.observers.map(
        ({ name, result }, i) => `${name}() = ${valueSource(value.items[i], result)}`,
      );
      return `${simpleName(value.form.className)} { ${readings.join(", ")} }`;
    }
    case "reference":
      return variable(value.index);
    case "thrown":
      return `throws ${value.className.replaceAll("/", ".")}${value.message == null ? "" : `: ${asciiJson(value.message)}`}`;
    case "alien":
      return value.text;
    case "any":
      return `any ${typeName(type)}`;
    case "void":
      return "returns";
  }
}

function inputSources(callee: Callee, inputs: readonly Value[]): string[] {
  return inputs.map((input, i) => valueSource(input, callee.inputs[i]));
}

function callSource({ key, kind, className, name, result }: Callee, inputs: readonly string[]): string {
  const operator = MANIFEST.operators[key]?.operator;
  if (operator === "cast") return `(${typeName(result)}) ${inputs[0]}`;
  if (operator !== undefined) return inputs.length === 1 ? `${operator}(${inputs[0]})` : inputs.join(` ${operator} `);
  if (kind === "field") return `${simpleName(className)}.${name}`;
  if (kind === "constructor") return `new ${simpleName(className)}(${inputs.join(", ")})`;
  if (kind === "static") return `${simpleName(className)}.${name}(${inputs.join(", ")})`;
  return `${inputs[0]}.${name}(${inputs.slice(1).join(", ")})`;
}

function collectReferences(values: readonly Value[], found: Set<number>): void {
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    if (value.kind === "reference") found.add(value.index);
    else if ("items" in value) collectReferences(value.items, found);
  }
}

/** The calls up to and including step `last`, and then the array `shownInput` if that is what is being compared. */
export function caseSource(steps: Case, last: number, shownInput?: number): string {
  const [first, ...rest] = steps.slice(0, last + 1);
  const named = new Set(shownInput === undefined ? [] : [shownInput]);
  for (const step of [first, ...rest]) collectReferences(step.inputs, named);
  const statements: string[] = [];
  const inputs = inputSources(first.callee, first.inputs).map((source, index) => {
    if (!named.has(index)) return source;
    statements.push(`var ${variable(index)} = ${source}`);
    return variable(index);
  });
  statements.push((named.has(RESULT_INDEX) ? "var result = " : "") + callSource(first.callee, inputs));
  for (const step of rest) statements.push(callSource(step.callee, inputSources(step.callee, step.inputs)));
  if (shownInput !== undefined) statements.push(variable(shownInput));
  return statements.join("; ");
}
