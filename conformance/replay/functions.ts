// The runtime's side of conformance/oracle/fixtures/Functions.java, which describes these functions.
import { MANIFEST } from "../../codegen-hooks/generated/manifest.js";
import { parseKey, type ParsedKey } from "../../codegen-hooks/manifest/keys.js";
import { type Implementation, link, runtimeExport } from "../../codegen-hooks/manifest/link.js";
import { JavaBoolean, valueOf as boxBoolean } from "../../runtime/java/lang/Boolean.js";
import { Character } from "../../runtime/java/lang/Character.js";
import { Double, valueOf as boxDouble } from "../../runtime/java/lang/Double.js";
import { IllegalStateException } from "../../runtime/java/lang/IllegalStateException.js";
import { Integer, valueOf as boxInteger } from "../../runtime/java/lang/Integer.js";
import { Long, valueOf as boxLong } from "../../runtime/java/lang/Long.js";
import { JavaNumber } from "../../runtime/java/lang/Number.js";
import { hashOf, stringOf } from "../../runtime/java/lang/objectMethods.js";
import { compareUnits } from "../../runtime/java/lang/strings/comparison.js";

type Body = (values: unknown[], count: number) => unknown;

const ABSTRACT_METHOD = /^(apply(As\w+)?|get(As\w+)?|accept|test|compare|run|call)$/;

const isEven = (value: unknown): boolean => (hashOf(value) & 1) === 0;
const mod3 = (hash: number): number => ((hash % 3) + 3) % 3;
const int = (value: number): Integer => boxInteger(value | 0);

function add(a: unknown, b: unknown, sign: 1 | -1): unknown {
  if (a instanceof Integer && b instanceof Integer) return int(a.intValue() + sign * b.intValue());
  if (a instanceof Double && b instanceof Double) return boxDouble(a.doubleValue() + sign * b.doubleValue());
  if (!(a instanceof Long && b instanceof Long)) return stringOf(a) + (sign > 0 ? "+" : "-") + stringOf(b);
  return boxLong(a.longValue()[sign > 0 ? "add" : "subtract"](b.longValue()));
}

function fail(): never {
  throw new IllegalStateException("fail");
}

const NAMED: Record<string, (first: unknown, last: unknown, count: number, values: unknown[]) => unknown> = {
  first: (first) => first,
  last: (_, last) => last,
  null: () => null,
  count: (_first, _last, count) => int(count),
  text: (_first, _last, _count, values) => values.map(stringOf).join("+"),
  hash: (first) => int(hashOf(first)),
  mod3: (first) => int(mod3(hashOf(first))),
  sum: (first, last) => add(first, last, 1),
  difference: (first, last) => add(first, last, -1),
  twice: (first) => add(first, first, 1),
  nullIfOdd: (_, last) => (isEven(last) ? last : null),
  true: () => JavaBoolean.TRUE,
  false: () => JavaBoolean.FALSE,
  even: (first) => boxBoolean(isEven(first)),
  multipleOf3: (_, last) => boxBoolean(mod3(hashOf(last)) === 0),
  firstThree: (_first, _last, count) => boxBoolean(count < 3),
  byHash: (first, last) => int(Math.sign(hashOf(first) - hashOf(last))),
  byMod3: (first, last) => int(mod3(hashOf(first)) - mod3(hashOf(last))),
  byText: (first, last) => int(compareUnits(stringOf(first), stringOf(last))),
  erratic: (_first, _last, count) => int(mod3(Math.imul(count, 0x9e3779b1) >> 9) - 1),
  fail,
  failAtThird: (first, _, count) => (count === 2 ? fail() : first),
};

function named(name: unknown): Body {
  return (values, count) => {
    const seen = values.length === 0 ? [int(count)] : values;
    return NAMED[name as string](seen[0], seen.at(-1), count, values);
  };
}

const linked = new Map<string, Implementation>();

function member(key: string): Implementation {
  if (!linked.has(key)) linked.set(key, link(MANIFEST.members[key] ?? MANIFEST.supplements[key]));
  return linked.get(key) as Implementation;
}

function boxed(type: string, value: unknown): unknown {
  if (type === "V") return null;
  return type.length > 1 ? value : member(MANIFEST.primitives[type].box)(value);
}

function unboxed(type: string, value: unknown): unknown {
  if (type === "V") return undefined;
  if (type.length > 1) return value;
  if (type === "Z") return value instanceof JavaBoolean ? value.booleanValue() : isEven(value);
  const isBox = value instanceof JavaNumber || (type === "C" && value instanceof Character);
  return member(MANIFEST.primitives[type].unbox)(isBox ? value : int(hashOf(value)));
}

function shown(value: unknown): string {
  const isBox = value instanceof JavaNumber || value instanceof JavaBoolean || value instanceof Character;
  return isBox || value === null || typeof value === "string" ? stringOf(value) : "?";
}

interface Face {
  readonly method: ParsedKey;
  /** Has the default methods without descending from the interface, like a translated class. */
  readonly prototype: object;
}

const faces = new Map<string, Face>();

function findFace(className: string): Face {
  const { module, export: name, supertypes } = MANIFEST.classes[className];
  const owners = [className, ...supertypes];
  const method = Object.keys(MANIFEST.members)
    .filter((key) => owners.includes(key.slice(0, key.indexOf("."))))
    .map((key) => parseKey(key) as ParsedKey)
    .find((each) => ABSTRACT_METHOD.test(each.name)) as ParsedKey;
  const prototype: Record<string, unknown> = {};
  const { prototype: own } = runtimeExport(module, name) as { prototype: Record<string, unknown> };
  for (let above = own; above !== Object.prototype; above = Object.getPrototypeOf(above)) {
    for (const key of Object.getOwnPropertyNames(above)) if (key !== "constructor") prototype[key] = own[key];
  }
  return { method, prototype: Object.assign(prototype, { hashCode: () => 0, toString: () => "a function" }) };
}

const logs = new WeakMap<object, string[]>();

function implement(name: unknown, body: Body, isBare = false): object {
  const className = `${name}`.includes("/") ? `${name}` : `java/util/function/${name}`;
  if (!faces.has(className)) faces.set(className, findFace(className));
  const { method, prototype } = faces.get(className) as Face;
  const log: string[] = [];
  const call = (...given: unknown[]): unknown => {
    // All that is given is boxed, so that an argument too many shows.
    const values = given.map((value, i) => boxed(method.parameters[i] ?? "Lsurplus;", value));
    return unboxed(method.result, body(values, log.push(`(${values.map(shown).join()})`) - 1));
  };
  Object.defineProperty(call, "length", { value: method.parameters.length });
  const made = isBare ? call : Object.assign(Object.create(prototype), { [method.name]: call });
  logs.set(made, log);
  return made;
}

function calling(key: string, first: unknown[]): Body {
  const { className, parameters, result } = parseKey(key) as ParsedKey;
  const { kind } = MANIFEST.members[key] ?? MANIFEST.supplements[key];
  const inputs = kind === "method" ? [`L${className};`, ...parameters] : parameters;
  return (values) => {
    const all = [...first, ...values];
    return boxed(result, member(key)(...inputs.map((type, i) => unboxed(type, all[i]))));
  };
}

const OBJECT = "Ljava/lang/Object;";
const STRING = "Ljava/lang/String;";

export const FUNCTION_FIXTURES: Readonly<Record<string, Implementation>> = {
  [`fixtures/Functions.named(${STRING}${STRING})${OBJECT}`]: (face, name) => implement(face, named(name)),
  [`fixtures/Functions.bare(${STRING}${STRING})${OBJECT}`]: (face, name) => implement(face, named(name), true),
  [`fixtures/Functions.constant(${STRING}${OBJECT})${OBJECT}`]: (face, value) => implement(face, () => value),
  [`fixtures/Functions.calling(${STRING}${STRING}[${OBJECT})${OBJECT}`]: (face, key, first) =>
    implement(face, calling(key as string, first as unknown[])),
  [`fixtures/Functions.calls(${OBJECT})${STRING}`]: (made) => logs.get(made as object)?.join(""),
};
