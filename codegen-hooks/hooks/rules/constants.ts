// Constants: their code, and folding by running the manifest's own templates on them.
import { Int64 } from "../../../runtime/primitives/Int64.js";
import { atom, type Code, fill } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import { quote } from "../emit/names.js";
import type { Value } from "../emit/Value.js";
import type { Constant, JavaType } from "../Fragment.js";
import { MANIFEST } from "../../generated/manifest.js";
import { type Implementation, link } from "../../manifest/link.js";
import type { Template } from "../../manifest/schema.js";
import { isPrimitive, primitive } from "../types/types.js";

const linked = new Map<Template, Implementation>();

export function run(template: Template, ...operands: unknown[]): Constant {
  if (!linked.has(template)) linked.set(template, link(template));
  return linked.get(template)?.(...operands) as Constant;
}

/** What `+` joins to a string for this constant. */
export function constantText(type: JavaType, constant: Constant): string {
  return `${isPrimitive(type) ? run(primitive(type).text, constant) : constant}`;
}

function numberCode(value: number): Code {
  return atom(Object.is(value, -0) ? "-0" : `${value}`);
}

function floatCode(value: number): Code {
  const short = Number(constantText("float", value));
  // Reading the short form as a double and rounding that again can miss the float.
  if (short === value || Math.fround(short) !== value) return numberCode(value);
  return { ...fill(MANIFEST.operators["operators/double.toFloat(D)F"].template, [numberCode(short)]), depth: 0 };
}

/** Smaller numbers, and those that end in zeros, were most likely written in decimal. */
const MAX_DECIMAL_DIGITS = 15;

/** Like `1000n` or `0x9e3779b97f4a7c15n`. */
export function bigintCode(constant: Int64): Code {
  const decimal = `${constant}`;
  const isDecimal = decimal.length <= MAX_DECIMAL_DIGITS || decimal.endsWith("000");
  return atom(`${isDecimal ? decimal : `0x${BigInt.asUintN(64, constant.toBigInt()).toString(16)}`}n`);
}

function longCode(e: Emitter, constant: Int64): Code {
  const { low, high } = constant;
  if ((low | high) === 0) return { ...e.fill(primitive("long").default), depth: 0 };
  if (e.namedLongs !== undefined) {
    const literal = bigintCode(constant);
    const name = `$${literal.text.slice(0, -1).replace("-", "minus")}L`;
    e.namedLongs.set(name, e.snippet("longOf", literal));
    return atom(name);
  }
  if (high === low >> 31) return e.fill(MANIFEST.operators["operators/int.toLong(I)J"], [numberCode(low)]);
  const [lowText, highText] = [low, high].map((word) => atom(`0x${(word >>> 0).toString(16).padStart(8, "0")}`));
  return e.snippet("long", lowText, highText);
}

function constantCode(e: Emitter, type: JavaType, constant: Constant): Code {
  if (typeof constant === "string") return atom(quote(constant));
  if (typeof constant === "boolean") return atom(`${constant}`);
  if (constant instanceof Int64) return longCode(e, constant);
  return type === "float" ? floatCode(constant) : numberCode(constant);
}

export function constantValue(e: Emitter, type: JavaType, constant: Constant): Value {
  return e.value({ type, text: constantCode(e, type, constant), constant, nonNull: true });
}

export function nullValue(e: Emitter, type: JavaType = "null"): Value {
  return e.value({ type, text: atom(e.nullText) });
}

export function defaultValue(e: Emitter, type: JavaType): Value {
  return isPrimitive(type) ? constantValue(e, type, run(primitive(type).default)) : nullValue(e, type);
}

/** The result, if all operands are constants. As in Java, a division by zero is left for run time. */
export function fold(e: Emitter, type: JavaType, template: Template, operands: readonly Value[]): Value | undefined {
  if (operands.some((operand) => operand.constant === undefined)) return undefined;
  try {
    return constantValue(e, type, run(template, ...operands.map((operand) => operand.constant)));
  } catch (error) {
    if ((error as Error).name === "java.lang.ArithmeticException") return undefined;
    throw error;
  }
}
