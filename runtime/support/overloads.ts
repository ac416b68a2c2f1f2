// What stands between JavaScript's callers and translated code: the choice among overloads, and checks of arguments.
import { fitsType, type JavaType } from "../java/lang/classNames.js";
import { Int64 } from "../primitives/Int64.js";
import type { Int64Like } from "../primitives/types.js";

/** What a `long` parameter takes from JavaScript. */
type LongArgument = Int64 | Int64Like | bigint | number;

const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === "number" && (value | 0) === value && value >= min && value <= max && !Object.is(value, -0);
const isLong = (value: unknown): boolean => value instanceof Int64 || typeof value === "bigint";
const hasWords = (value: unknown): boolean =>
  typeof (value as Int64Like | null)?.low === "number" && typeof (value as Int64Like).high === "number";

/** By the type's name. One with a `~` takes what can be converted to it, and is tried when nothing fits as it is. */
const KINDS = {
  boolean: (value: unknown) => typeof value === "boolean",
  byte: (value: unknown) => isWithin(value, -128, 127),
  short: (value: unknown) => isWithin(value, -32768, 32767),
  char: (value: unknown) => isWithin(value, 0, 65535),
  int: (value: unknown) => isWithin(value, -2147483648, 2147483647),
  long: isLong,
  float: (value: unknown) => typeof value === "number" && Object.is(Math.fround(value), value),
  double: (value: unknown) => typeof value === "number",
  Object: (value: unknown) => typeof value !== "number" && !isLong(value),
  "~int": (value: unknown) => typeof value === "number" && (value | 0) === value,
  "~long": (value: unknown) => isLong(value) || Number.isSafeInteger(value) || hasWords(value),
  "~float": (value: unknown) => typeof value === "number",
  "~Object": () => true,
};

/** Whether there is one argument for each parameter, and each is of its kind. */
export function fits(args: readonly unknown[], ...kinds: (keyof typeof KINDS | JavaType)[]): boolean {
  return (
    args.length === kinds.length &&
    kinds.every((kind, i) => (typeof kind === "string" ? KINDS[kind](args[i]) : fitsType(args[i], kind)))
  );
}

function described(value: unknown): string {
  if (typeof value === "string") return "a string";
  return typeof value === "object" && value !== null ? `a ${value.constructor?.name ?? "object"}` : String(value);
}

/** `overloads` are the parameter lists that there are. */
export function noOverload(member: string, args: readonly unknown[], overloads: string): TypeError {
  return new TypeError(`${member} takes ${overloads}, and was given (${args.map(described).join(", ")})`);
}

function refuse(member: string, type: string, value: unknown): never {
  const kind = typeof value === "number" ? RangeError : TypeError;
  throw new kind(`${member} takes ${type}, and was given ${described(value)}`);
}

/** A 32-bit pattern such as 0xffffffff is read as Java's literal would be. */
export function intArgument(value: number, member: string): number {
  return typeof value === "number" && ((value | 0) === value || value >>> 0 === value)
    ? value | 0
    : refuse(member, "an int", value);
}

export function shortArgument(value: number, member: string): number {
  return typeof value === "number" && (value << 16) >> 16 === value ? value | 0 : refuse(member, "a short", value);
}

export function byteArgument(value: number, member: string): number {
  return typeof value === "number" && (value << 24) >> 24 === value ? value | 0 : refuse(member, "a byte", value);
}

export function charArgument(value: number, member: string): number {
  return typeof value === "number" && (value & 0xffff) === value ? value | 0 : refuse(member, "a char code", value);
}

export function floatArgument(value: number, member: string): number {
  return typeof value === "number" ? Math.fround(value) : refuse(member, "a float", value);
}

export function longArgument(value: LongArgument, member: string): Int64 {
  if (value instanceof Int64) return value;
  return KINDS["~long"](value) ? Int64.from(value) : refuse(member, "a long", value);
}

/** The first argument of a constructor that is only to allocate: the Java constructor then runs as a method. */
export const BLANK: unique symbol = /* @__PURE__ */ Symbol("blank");

/** Makes an object, given the arguments for the constructor of the runtime's class at the top of its hierarchy. */
type Allocator = (...args: unknown[]) => object;

/** `target` is `new.target`, which may be a subclass written in JavaScript. */
export function allocator(type: object, target: object = type): Allocator {
  return (...args) => Reflect.construct(type as () => void, [BLANK, ...args], target as () => void);
}

/** An allocator that also sets what Java sets before it calls the superclass's constructor. */
export function withFields(make: Allocator, fields: object): Allocator {
  return (...args) => Object.assign(make(...args), fields);
}
