// The code for each of Java's operators and primitive conversions, on operands that are already promoted.
import { PRIMITIVE_NAMES } from "./keys.js";
import type { OperatorEntry } from "./schema.js";
import { PRIMITIVES_MODULE, templateOf } from "./templates.js";
import { fastForms } from "./wordForms.js";

const OBJECT = "Ljava/lang/Object;";

type Shape = "unary" | "binary" | "shift" | "comparison";
type Row = [name: string, operator: string, shape: Shape, templates: Record<string, string>];

function arithmetic(name: string, operator: string, int: string): Row {
  const plain = `{0} ${operator} {1}`;
  // Rounding to double and then to float equals rounding once, as 53 >= 2 * 24 + 2 bits. A remainder is exact.
  const float = operator === "%" ? plain : `Math.fround(${plain})`;
  return [name, operator, "binary", { I: int, J: `{0}.${name}({1})`, F: float, D: plain }];
}

function bitwise(name: string, operator: string, boolean: string): Row {
  return [name, operator, "binary", { Z: boolean, I: `{0} ${operator} {1}`, J: `{0}.${name}({1})` }];
}

function relation(name: string, operator: string): Row {
  const plain = `{0} ${operator} {1}`;
  return [name, operator, "comparison", { I: plain, J: `{0}.${name}({1})`, F: plain, D: plain }];
}

function equality(name: string, operator: string, long: string): Row {
  const plain = `{0} ${operator}= {1}`;
  // TypeScript narrows a boolean variable to what it last held, and refuses to compare `true` with `false`.
  const boolean = `+{0} ${operator}= +{1}`;
  return [name, operator, "comparison", { Z: boolean, I: plain, J: long, F: plain, D: plain, [OBJECT]: plain }];
}

const OPERATORS: Row[] = [
  arithmetic("add", "+", "{0} + {1} | 0"),
  arithmetic("subtract", "-", "{0} - {1} | 0"),
  arithmetic("multiply", "*", "Math.imul({0}, {1})"),
  arithmetic("divide", "/", "{divideInt}({0}, {1})"),
  arithmetic("remainder", "%", "{remainderInt}({0}, {1})"),
  ["negate", "-", "unary", { I: "-{0} | 0", J: "{0}.negate()", F: "-{0}", D: "-{0}" }],
  ["not", "~", "unary", { I: "~{0}", J: "{0}.not()" }],
  ["not", "!", "unary", { Z: "!{0}" }],
  bitwise("and", "&", "!!(+{0} & +{1})"),
  bitwise("or", "|", "!!(+{0} | +{1})"),
  bitwise("xor", "^", "+{0} !== +{1}"),
  ["shiftLeft", "<<", "shift", { I: "{0} << {1}", J: "{0}.shiftLeft({1})" }],
  ["shiftRight", ">>", "shift", { I: "{0} >> {1}", J: "{0}.shiftRight({1})" }],
  ["shiftRightUnsigned", ">>>", "shift", { I: "{0} >>> {1} | 0", J: "{0}.shiftRightUnsigned({1})" }],
  equality("equal", "==", "{0}.equals({1})"),
  equality("notEqual", "!=", "!{0}.equals({1})"),
  relation("lessThan", "<"),
  relation("lessThanOrEqual", "<="),
  relation("greaterThan", ">"),
  relation("greaterThanOrEqual", ">="),
];

const NUMERIC_TYPES = ["B", "S", "C", "I", "J", "F", "D"];
const NARROW_FROM_INT: Record<string, string> = { B: " << 24 >> 24", S: " << 16 >> 16", C: " & 0xffff", I: "" };

function conversion(from: string, to: string): string {
  const isFloating = from === "F" || from === "D";
  if (to === "D") return from === "J" ? "{0}.toDouble()" : "{0}";
  if (to === "F") return from === "J" ? "{0}.toFloat()" : "ID".includes(from) ? "Math.fround({0})" : "{0}";
  if (to === "J") return isFloating ? "{Int64}.fromDouble({0})" : "{Int64}.fromInt({0})";
  if (from === "B" && to === "S") return "{0}";
  // Every other conversion passes through `int`.
  return (isFloating ? "{doubleToInt}({0})" : from === "J" ? "{0}.low" : "{0}") + NARROW_FROM_INT[to];
}

function entry(key: string, operator: string, template: string): OperatorEntry {
  const mayThrow = /\.(divide|remainder)\([IJ]/.test(key);
  return { operator, ...templateOf(PRIMITIVES_MODULE, template), ...(!mayThrow && { pure: true }), ...fastForms(key) };
}

/** Keyed like members of a class `operators/TYPE`: `operators/int.add(II)I`, `operators/double.toLong(D)J`. */
export function operatorEntries(): Record<string, OperatorEntry> {
  const entries: Record<string, OperatorEntry> = {};
  const owner = (type: string): string => `operators/${PRIMITIVE_NAMES[type] ?? "Object"}`;
  for (const [name, operator, shape, templates] of OPERATORS) {
    for (const [type, template] of Object.entries(templates)) {
      const second = shape === "unary" ? "" : shape === "shift" ? "I" : type;
      const result = shape === "comparison" ? "Z" : type;
      const key = `${owner(type)}.${name}(${type}${second})${result}`;
      entries[key] = entry(key, operator, template);
    }
  }
  for (const from of NUMERIC_TYPES) {
    for (const to of NUMERIC_TYPES.filter((type) => type !== from)) {
      const name = PRIMITIVE_NAMES[to].replace(/^./, (initial) => `to${initial.toUpperCase()}`);
      const key = `${owner(from)}.${name}(${from})${to}`;
      entries[key] = entry(key, "cast", conversion(from, to));
    }
  }
  return entries;
}
