// `long` arithmetic and the casts. A `long` stays a `goog.math.Long`, since J2CL's code and its users' JavaScript know
// that class, but what is done with it is now done by the runtime's word-level functions.
import { MANIFEST } from "../../../generated/manifest.js";
import { PRIMITIVE_NAMES } from "../../../manifest/keys.js";
import { PRIMITIVES_MODULE } from "../../../manifest/templates.js";
import { evaluate, LONG_MODULE } from "../evaluate.js";
import type { Linker } from "../Linker.js";
import { plainName } from "../mangling.js";
import { member } from "../members.js";
import type { SourceFile } from "../SourceFile.js";

/** For each operator: its names in `goog.math.Long`, where we replace it there, and in `LongUtils`. */
const OPERATORS: Readonly<Record<string, [inClass: string | null, inUtils: string]>> = {
  "add(JJ)J": ["add", "plus"],
  "subtract(JJ)J": ["subtract", "minus"],
  "multiply(JJ)J": ["multiply", "times"],
  "divide(JJ)J": ["div", "divide"],
  "remainder(JJ)J": ["modulo", "remainder"],
  "negate(J)J": ["negate", "negate"],
  "not(J)J": ["not", "not"],
  "and(JJ)J": ["and", "bitAnd"],
  "or(JJ)J": ["or", "bitOr"],
  "xor(JJ)J": ["xor", "bitXor"],
  "shiftLeft(JI)J": ["shiftLeft", "leftShift"],
  "shiftRight(JI)J": ["shiftRight", "rightShiftSigned"],
  "shiftRightUnsigned(JI)J": ["shiftRightUnsigned", "rightShiftUnsigned"],
  // The class's `equals` is also that of a boxed `Long` in some versions, and then takes any object.
  "equal(JJ)Z": [null, "equals"],
  "notEqual(JJ)Z": [null, "notEquals"],
  "lessThan(JJ)Z": ["lessThan", "less"],
  "lessThanOrEqual(JJ)Z": ["lessThanOrEqual", "lessEquals"],
  "greaterThan(JJ)Z": ["greaterThan", "greater"],
  "greaterThanOrEqual(JJ)Z": ["greaterThanOrEqual", "greaterEquals"],
  "toDouble(J)D": ["toNumber", "toNumber"],
};

function replace(linker: Linker, source: SourceFile, name: string, key: string): void {
  const operation = member(key);
  const method = source.get(name);
  const values = [...(method.isStatic ? [] : ["this"]), ...method.parameters];
  if (values.length !== operation.parameters.length) source.refuse(`${name} has other parameters`, method.node);
  source.replaceBody(method, `return ${evaluate(linker, source, operation, values)};`);
}

/**
 * `Long.fromInt` looks small values up in a cache, which costs more than making them. But where J2CL boxes a `long` as
 * itself, that cache is what makes `==` true of two small `Long`s, so there it stays.
 */
function keepsSmallLongs({ modules }: Linker): boolean {
  return modules.implementation("java.lang.Long").get("longValue").isStatic;
}

function replaceOperators(linker: Linker): void {
  const type = linker.modules.get(LONG_MODULE);
  type.get("constructor", 2);
  const [low, high] = ["getLowBits", "getHighBits"].map((name) => `this.${type.get(name, 0).name}()`);
  // Generated code calls `LongUtils`, which would reach the class anyway. But engines inline only so much, and each
  // step of forwarding uses some of that up.
  const utils = linker.modules.helper("LongUtils");
  for (const [operator, [inClass, inUtils]] of Object.entries(OPERATORS)) {
    if (inClass !== null) replace(linker, type, inClass, `operators/long.${operator}`);
    replace(linker, utils, inUtils, `operators/long.${operator}`);
  }
  replace(linker, type, "compare", "java/lang/Long.compare(JJ)I");
  replace(linker, type, "fromNumber", "operators/double.toLong(D)J");
  if (!keepsSmallLongs(linker)) replace(linker, type, "fromInt", "operators/int.toLong(I)J");
  const toString = type.get("toString", 1);
  const [radix] = toString.parameters;
  const digits = `${linker.runtime(type, PRIMITIVES_MODULE, "wordsToString")}(${low}, ${high})`;
  type.prepend(toString, `if (!${radix} || ${radix} === 10) return ${digits};`);
}

function descriptorOf(capitalized: string): string | undefined {
  return Object.keys(PRIMITIVE_NAMES).find((type) => PRIMITIVE_NAMES[type] === capitalized.toLowerCase());
}

function replaceCasts(linker: Linker): void {
  const source = linker.modules.helper("Primitives");
  source.get("narrowDoubleToInt", 1);
  for (const { name, node } of source.methods) {
    const [, direction, from, to] = /^(narrow|widen)(\w+)To(\w+)$/.exec(plainName(name)) ?? [];
    if (direction === undefined || (direction === "widen" && to === "Long" && keepsSmallLongs(linker))) continue;
    const key = `operators/${from.toLowerCase()}.to${to}(${descriptorOf(from)})${descriptorOf(to)}`;
    if (!(key in MANIFEST.operators)) source.refuse(`${name} is no cast of Java's`, node);
    replace(linker, source, name, key);
  }
  // J2CL divides two `int`s as doubles and passes the result here, so only a divisor of zero makes it not finite.
  const division = source.get("coerceDivision", 1);
  const [quotient] = division.parameters;
  const byZero = evaluate(linker, source, member("operators/int.divide(II)I"), ["0", "0"]);
  source.replaceBody(division, `return isFinite(${quotient}) ? ${quotient} | 0 : ${byZero};`);
}

export function replaceLongsAndCasts(linker: Linker): void {
  replaceOperators(linker);
  replaceCasts(linker);
}
