// The kinds of Java's primitives but `long`. Each `as` function has a common case that compilers fold away.
import type { double, int } from "../primitives/types.js";
import { admit, javaClassOf, type Kind, OUT_OF_RANGE, UNFIT } from "./Kind.js";

/** Java unboxes an argument by itself. */
export function unboxed(value: unknown): unknown {
  const box = /^java\.lang\.(?:Byte|Short|Integer|Long|Float|Double|(Character))$/.exec(javaClassOf(value) ?? "");
  return box === null ? value : (value as Record<string, () => number>)[box[1] ? "charValue" : "doubleValue"]();
}

function number(name: string, advice: string, narrow: (value: number) => unknown): Kind {
  return { name, advice, convert: (value) => (typeof (value = unboxed(value)) === "number" ? narrow(value) : UNFIT) };
}

/** An unsigned pattern such as 0xff is read as Java reads the literal, after a cast where it needs one. */
function integer(name: string, article: string, bits: int): Kind {
  const unused = 32 - bits;
  return number(name, `${article} ${name}: a whole number of ${bits} bits`, (value) => {
    const signed = (value << unused) >> unused;
    return signed === value || (value << unused) >>> unused === value ? signed : OUT_OF_RANGE;
  });
}

export const BYTE: Kind = /* @__PURE__ */ integer("byte", "a", 8);
export const SHORT: Kind = /* @__PURE__ */ integer("short", "a", 16);
export const INT: Kind = /* @__PURE__ */ integer("int", "an", 32);
export const CHAR: Kind = /* @__PURE__ */ number("char", 'a char: a code such as "a".charCodeAt(0)', (value) =>
  (value & 0xffff) === value ? value & 0xffff : OUT_OF_RANGE,
);
export const FLOAT: Kind = /* @__PURE__ */ number("float", "a float: a number", (value) => Math.fround(value));
export const DOUBLE: Kind = /* @__PURE__ */ number("double", "a double: a number", (value) => value);

export const BOOLEAN: Kind = {
  name: "boolean",
  convert(value) {
    if (javaClassOf(value) === "java.lang.Boolean") return (value as { booleanValue(): boolean }).booleanValue();
    return typeof value === "boolean" ? value : UNFIT;
  },
};

export function isByte(value: unknown): boolean {
  return typeof value === "number" && Object.is((value << 24) >> 24, value);
}

export function isShort(value: unknown): boolean {
  return typeof value === "number" && Object.is((value << 16) >> 16, value);
}

export function isChar(value: unknown): boolean {
  return typeof value === "number" && Object.is(value & 0xffff, value);
}

export function isInt(value: unknown): boolean {
  return typeof value === "number" && Object.is(value | 0, value);
}

export function isFloat(value: unknown): boolean {
  return typeof value === "number" && Math.fround(value) === value;
}

export function asInt(value: unknown, member: string): int {
  // The second `| 0` is for -0.
  return typeof value === "number" && (value | 0) === value ? value | 0 : admit(INT, value, member);
}

export function asFloat(value: unknown, member: string): double {
  return typeof value === "number" ? Math.fround(value) : admit(FLOAT, value, member);
}
