// Unary and binary operators, with numeric promotion.
import { type Code, fill } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { applyEntry } from "../emit/entries.js";
import { CALL, THROWS, type Value } from "../emit/Value.js";
import { type JavaType, Precedence } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import { refuse } from "../JavaTypeError.js";
import type { OperatorEntry } from "../../manifest/schema.js";
import {
  isIntegral,
  isNumeric,
  isPrimitive,
  isReference,
  OBJECT,
  primitive,
  promoted,
  shown,
  STRING,
  unboxed,
} from "../types/types.js";
import { constantText, constantValue, fold } from "./constants.js";
import { assumeType, cast, convertPrimitive, unbox } from "./conversions.js";
import { findOperator, operatorEntry } from "./operatorTable.js";

const SHIFTS = ["<<", ">>", ">>>"];
const EQUALITIES = ["==", "!="];
const COMPARISONS = ["<", "<=", ">", ">=", ...EQUALITIES];
const WRAP = " | 0";

function operate(e: Emitter, type: JavaType, entry: OperatorEntry, operands: Value[]): Value {
  return fold(e, type, entry, operands) ?? applyEntry(e, type, entry, operands, THROWS);
}

export function unary(e: Emitter, operator: string, operand: Value): Value {
  const plain = unboxed(operand.type);
  const type = isNumeric(plain) ? promoted(plain) : plain;
  const entry = findOperator(operator === "+" ? "-" : operator, type);
  if (entry === undefined) refuse(`bad operand type ${shown(operand.type)} for unary operator '${operator}'`);
  const value = convertPrimitive(e, unbox(e, operand), type);
  return operator === "+" ? value.with({}) : operate(e, type, entry, [value]);
}

/** A chain of `int` sums wraps once, at its end: a double holds the sum of far more terms than nest in one text. */
function intSum(e: Emitter, entry: OperatorEntry, operands: Value[]): Value {
  const { values, effects, steps, stepEffects } = e.sequence(operands);
  const unwrapped = fill(entry.template.slice(0, -WRAP.length), [
    values[0].unwrapped ?? values[0].text,
    values[1].text,
  ]);
  return e.value({ type: "int", text: fill(`{0}${WRAP}`, [unwrapped]), unwrapped, effects, steps, stepEffects });
}

/** TypeScript gives `c ? 1 : 2` the type `1 | 2`, and refuses to compare that with 3. */
export function widened(e: Emitter, value: Value): Value {
  const mayBeLiteral = value.high === undefined && value.text.precedence <= Precedence.conditional;
  return mayBeLiteral && value.type !== "long" ? value.with({ text: e.asserted(value.text, value.type) }) : value;
}

function joinable(e: Emitter, value: Value): Value {
  if (value.constant !== undefined && value.type !== STRING) {
    return constantValue(e, STRING, constantText(value.type, value.constant));
  }
  if (value.type === STRING || value.type === "null") return value;
  if (!isPrimitive(value.type))
    return e.apply(STRING, MANIFEST.snippets.referenceText, [value], CALL).with({ nonNull: true });
  const { text } = primitive(value.type);
  return text.template === "{0}" ? value : e.apply(STRING, text, [value]).with({ nonNull: true });
}

function concatenate(e: Emitter, left: Value, right: Value): Value {
  const operands = [joinable(e, left), joinable(e, right)];
  const [a, b] = operands.map((operand) => operand.constant);
  if (a !== undefined && b !== undefined) return constantValue(e, STRING, `${a}${b}`);
  // JavaScript's `+` joins only if one side is a string, and a Java string may be null.
  const joins = operands.some((operand) => operand.type === STRING && operand.nonNull);
  return e.apply(STRING, joins ? "{0} + {1}" : '"" + {0} + {1}', operands).with({ nonNull: true });
}

function shortCircuit(e: Emitter, operator: string, left: Value, right: Value): Value {
  const [a, b] = [left.constant, right.constant];
  if (a !== undefined && b !== undefined) return constantValue(e, "boolean", operator === "&&" ? a && b : a || b);
  const build = ([first]: Code[]): Code => fill(`{0} ${operator} {1}`, [first, e.whole(right)]);
  return e.combine("boolean", [left], right.allEffects, build);
}

function compareReferences(e: Emitter, operator: string, left: Value, right: Value): Value {
  const isRelated = e.classes.isSubtype(left.type, right.type) || e.classes.isSubtype(right.type, left.type);
  // TypeScript refuses to compare a class with an interface that only a subclass implements.
  const operands = [isRelated ? left : assumeType(e, left, left.type, OBJECT), right];
  if (!e.classes.overlap(left.type, right.type))
    refuse(`incomparable types: ${shown(left.type)} and ${shown(right.type)}`);
  const entry = operatorEntry(operator, OBJECT, OBJECT);
  const folded = fold(e, "boolean", entry, operands);
  if (folded !== undefined) return folded;
  if (!operands.every(({ type }) => e.classes.isSubtype(STRING, type))) return e.apply("boolean", entry, operands);
  if (operands.some(({ type }) => type === STRING)) {
    refuse(`${operator} compares the identity of strings, which JavaScript lacks: use equals`);
  }
  const same = e.apply("boolean", MANIFEST.snippets.sameObject, operands, THROWS);
  return operator === "==" ? same : unary(e, "!", same);
}

export function binary(e: Emitter, operator: string, left: Value, right: Value): Value {
  const bad = (): never =>
    refuse(`bad operand types for binary operator '${operator}': ${shown(left.type, right.type)}`);
  if (left.type === "void" || right.type === "void") bad();
  if (operator === "+" && (left.type === STRING || right.type === STRING)) return concatenate(e, left, right);
  const isEquality = EQUALITIES.includes(operator);
  if (isEquality && isReference(left.type) && isReference(right.type))
    return compareReferences(e, operator, left, right);
  const [a, b] = [unbox(e, left), unbox(e, right)];
  if (operator === "&&" || operator === "||") {
    return a.type === "boolean" && b.type === "boolean" ? shortCircuit(e, operator, a, b) : bad();
  }
  if (SHIFTS.includes(operator)) {
    if (!isIntegral(a.type) || !isIntegral(b.type)) bad();
    const type = promoted(a.type);
    return operate(e, type, operatorEntry(operator, type, "int"), [convertPrimitive(e, a, type), cast(e, b, "int")]);
  }
  const type = isNumeric(a.type) && isNumeric(b.type) ? promoted(a.type, b.type) : a.type === b.type ? a.type : bad();
  const entry = findOperator(operator, type, type) ?? bad();
  const operands = [convertPrimitive(e, a, type), convertPrimitive(e, b, type)];
  if (type === "int" && (operator === "+" || operator === "-")) {
    return fold(e, type, entry, operands) ?? intSum(e, entry, operands);
  }
  if (!COMPARISONS.includes(operator)) return operate(e, type, entry, operands);
  return operate(e, "boolean", entry, isEquality ? operands.map((operand) => widened(e, operand)) : operands);
}
