// How each Java type crosses between J2CL's form and the runtime's.
import { MANIFEST } from "../../generated/manifest.js";
import { isPrimitive, type ParsedKey, simpleName, typeName } from "../../manifest/keys.js";
import { PRIMITIVES_MODULE } from "../../manifest/templates.js";
import type { Importer, Linker } from "./Linker.js";
import { moduleName } from "./mangling.js";
import type { Member } from "./members.js";

/** The field in which an object of J2CL's keeps the runtime's object that does its work. */
export const DELEGATE = "$delegate";
/** The way back, so that one value of the runtime is always the same Java object. */
export const OWNER = "$owner";
/** The static method that makes an object of J2CL's for a delegate. */
export const ADOPT = "$adopt";

type Conversion = (linker: Linker, from: Importer, value: string) => string;

interface Crossing {
  /** From J2CL's form to the runtime's. */
  inward: Conversion;
  outward?: Conversion;
}

const unchanged: Conversion = (_linker, _from, value) => value;

/** A conversion by a function of the bridge, whose body sees the parameter `value`. */
function bridged(name: string, body: (linker: Linker) => string): Conversion {
  return (linker, from, value) => `${linker.helper(from, name, () => `(value) {\n  ${body(linker)}\n}`)}(${value})`;
}

/** The same for a reference type. A null passes, so that the runtime throws what the JDK throws. */
function nullable(name: string, body: (linker: Linker) => string): Conversion {
  return bridged(name, (linker) => `if (value == null) return null;\n  ${body(linker)}`);
}

function member(linker: Linker, key: string, ...operands: string[]): string {
  return linker.expand(linker.bridge, MANIFEST.members[key], operands);
}

/** J2CL's arrays are JavaScript arrays that carry their type. */
function stamped(linker: Linker, items: string, elementClass: string): string {
  const { name } = linker.modules.helper("Arrays").get("$stampType");
  const arrays = linker.j2clClass(linker.modules.helper("Arrays").module);
  return `return ${arrays}.${name}(${items}, ${linker.j2clClass(elementClass)}, 1);`;
}

function typedArray(element: string, type: string): [string, Crossing] {
  const leaf = ({ modules }: Linker): string => modules.helperName(`primitives.$${typeName(element)}`);
  return [
    `[${element}`,
    {
      inward: nullable(`to${type}`, () => `return new ${type}(value);`),
      outward: nullable(`from${type}`, (linker) => stamped(linker, "Array.prototype.slice.call(value)", leaf(linker))),
    },
  ];
}

function bigNumber(className: string): [string, Crossing][] {
  const name = simpleName(className);
  const outward = nullable(
    `from${name}`,
    (linker) =>
      `return value.${OWNER} || (value.${OWNER} = ${linker.j2clClass(moduleName(className))}.${ADOPT}(value));`,
  );
  const toArray = bridged(`from${name}Array`, (linker) =>
    stamped(linker, `value.map((item) => ${outward(linker, linker.bridge, "item")})`, moduleName(className)),
  );
  return [
    [`L${className};`, { inward: nullable(`to${name}`, () => `return value.${DELEGATE};`), outward }],
    [`[L${className};`, { inward: unchanged, outward: toArray }],
  ];
}

const roundingMode = nullable("toRoundingMode", (linker) => {
  const { name } = linker.modules.implementation("java.lang.Enum").get("ordinal", 0);
  const modes = member(linker, "java/math/RoundingMode.values()[Ljava/math/RoundingMode;");
  return `return value.${DELEGATE} || (value.${DELEGATE} = ${modes}[value.${name}()]);`;
});

const fromRoundingMode = nullable("fromRoundingMode", (linker) => {
  const type = "java.math.RoundingMode";
  const { name } = linker.modules.implementation(type).get("values", 0);
  return `return ${linker.j2clClass(type)}.${name}()[${linker.expand(linker.bridge, { template: "{0}.ordinal()" }, ["value"])}];`;
});

const mathContext = nullable("toMathContext", (linker) => {
  const [precision, mode] = ["getPrecision", "getRoundingMode"].map(
    (getter) => `value.${linker.modules.implementation("java.math.MathContext").get(getter, 0).name}()`,
  );
  const key = "java/math/MathContext.<init>(ILjava/math/RoundingMode;)V";
  const made = member(linker, key, precision, roundingMode(linker, linker.bridge, mode));
  return `return value.${DELEGATE} || (value.${DELEGATE} = ${made});`;
});

const CROSSINGS: ReadonlyMap<string, Crossing> = new Map([
  // J2CL does not round its floats, and the runtime counts on rounded ones.
  ["F", { inward: (linker, from, value) => `${linker.math(from)}.fround(${value})`, outward: unchanged }],
  [
    "J",
    {
      inward: bridged("toInt64", (linker) => {
        const type = linker.runtime(linker.bridge, PRIMITIVES_MODULE, "Int64");
        return `return new ${type}(value.getLowBits(), value.getHighBits());`;
      }),
      outward: bridged("fromInt64", () => "return new Long(value.low, value.high);"),
    },
  ],
  // A field that was never assigned is `undefined` in J2CL's code.
  ["Ljava/lang/String;", { inward: nullable("toText", () => "return value;"), outward: unchanged }],
  ["Ljava/math/RoundingMode;", { inward: roundingMode, outward: fromRoundingMode }],
  ["Ljava/math/MathContext;", { inward: mathContext }],
  ["Ljava/util/Random;", { inward: nullable("toRandom", () => `return value.${DELEGATE};`) }],
  typedArray("B", "Int8Array"),
  typedArray("C", "Uint16Array"),
  typedArray("S", "Int16Array"),
  typedArray("I", "Int32Array"),
  typedArray("F", "Float32Array"),
  typedArray("D", "Float64Array"),
  [
    "[Ljava/lang/String;",
    {
      inward: nullable("toTexts", () => "return Array.from(value, (item) => (item == null ? null : item));"),
      outward: nullable("fromTexts", (linker) => stamped(linker, "value.slice()", "java.lang.String")),
    },
  ],
  ...bigNumber("java/math/BigInteger"),
  ...bigNumber("java/math/BigDecimal"),
]);

function crossing(type: string): Crossing | undefined {
  return CROSSINGS.get(type) ?? (isPrimitive(type) ? { inward: unchanged, outward: unchanged } : undefined);
}

export function crossesInward(type: string): boolean {
  // The runtime only ever returns an array of big numbers.
  return crossing(type) !== undefined && !type.startsWith("[Ljava/math/");
}

export function crossesOutward(type: string): boolean {
  return crossing(type)?.outward !== undefined;
}

export function canCross({ name, parameters, result }: ParsedKey): boolean {
  return parameters.every(crossing) && (name === "<init>" || crossing(result)?.outward !== undefined);
}

/** `value` in the runtime's form. It is evaluated once. */
export function inward(linker: Linker, from: Importer, type: string, value: string): string {
  return (crossing(type) as Crossing).inward(linker, from, value);
}

/** `value` in J2CL's form. It is evaluated once. */
export function outward(linker: Linker, from: Importer, type: string, value: string): string {
  return (crossing(type)?.outward as Conversion)(linker, from, value);
}

/** The runtime's code for a member, on arguments in J2CL's form. The result is still in the runtime's. */
export function callInward(
  linker: Linker,
  from: Importer,
  { entry, parameters }: Member,
  values: readonly string[],
  ...receiver: string[]
): string {
  const converted = parameters.map((type, i) => inward(linker, from, type, values[i]));
  return linker.expand(from, entry, [...receiver, ...converted]);
}
