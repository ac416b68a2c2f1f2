// Java's null checks, made at the moment when Java makes them.
import type { Emitter } from "../emit/Emitter.js";
import { IMPURE, THROWS, type Value } from "../emit/Value.js";

/** TypeScript gives the literal `null` no members, whatever Java's type for it. */
function declared(e: Emitter, value: Value): Value {
  return value.text.text === e.nullText ? value.with({ text: e.asserted(value.text, value.type) }) : value;
}

/** A result that is one of these operands. If all are the literal `null`, it too would have no members. */
export function oneOf(e: Emitter, operands: readonly Value[], result: Value): Value {
  if (result.type === "null" || operands.some(({ text }) => text.text !== e.nullText)) return result;
  return result.with({ text: e.asserted(result.text, result.type), asStatement: result.asStatement ?? result });
}

export function nonNull(e: Emitter, value: Value): Value {
  if (value.nonNull) return value;
  // TypeScript refuses `??` after anything that it can see is always null, or never.
  const isPlain = value.text.depth === 0 && value.text.text !== e.nullText;
  const text = e.snippet(e.inlinesChecks && isPlain ? "nonNullInline" : "nonNull", declared(e, value).text);
  return value.with({ text, effects: value.effects | THROWS, nonNull: true });
}

/** The receiver of a call. Java looks at it only after it has evaluated the arguments. */
export function checkedReceiver(e: Emitter, value: Value, args: readonly Value[]): Value {
  if (value.nonNull || !args.some((argument) => argument.allEffects & IMPURE)) return nonNull(e, value);
  return value.with({ text: e.snippet("receiver", declared(e, value).text) });
}
