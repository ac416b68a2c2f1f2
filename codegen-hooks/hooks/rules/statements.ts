// The statements in which a value ends, and the declarations that hold one. Here a `long` may be two of everything.
import { type Code, textAt } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { wordNames } from "../emit/names.js";
import type { Value } from "../emit/Value.js";
import { type JavaType, Precedence } from "../Fragment.js";

/** One JavaScript variable, parameter or property. */
export interface Slot {
  readonly name: string;
  /** Like `: int`. It is empty for JavaScript. */
  readonly annotation: string;
  /** Java's default value. */
  readonly initial: string;
}

/** Code to put where an expression is needed, and the statements to put before it. */
export interface Lowered {
  readonly statements: string[];
  readonly code: string;
}

export function slots(e: Emitter, type: JavaType, name: string, initial: Value): Slot[] {
  const value = e.stored(initial);
  if (value.high === undefined)
    return [{ name, annotation: e.annotation(type), initial: textAt(value.text, Precedence.assignment) }];
  const words: Code[] = [value.text, value.high];
  return wordNames(name).map((word, i) => ({ name: word, annotation: e.annotation("int"), initial: words[i].text }));
}

export function terminated(expressions: readonly string[]): string[] {
  return expressions.map((expression) => `${expression};`);
}

export function lower(e: Emitter, value: Value): Lowered {
  return { statements: terminated(value.steps), code: e.single(value).text.text };
}

export function declare(e: Emitter, keyword: string, type: JavaType, name: string, initial: Value): string[] {
  const value = e.stored(initial);
  const declarators = slots(e, type, name, value).map((slot) => `${slot.name}${slot.annotation} = ${slot.initial}`);
  return terminated([...value.steps, `${keyword} ${declarators.join(", ")}`]);
}

export function returnStatements(e: Emitter, value: Value, asWords: boolean): string[] {
  const result = asWords ? e.stored(value) : e.single(value);
  const code = result.high === undefined ? result.text : e.snippet("returnWords", result.text, result.high);
  return terminated([...result.steps, `return ${code.text}`]);
}
