// Where JDKs before 25 are known to answer differently. The list comes from replaying what JDK 17 records.
import type { Case, Value } from "../format/model.js";
import { valueSource } from "./javaSource.js";
import type { Difference } from "./Player.js";

interface KnownDifference {
  readonly description: string;
  /** The first release that is sure to agree with JDK 25. */
  readonly until: number;
  readonly keys: RegExp;
  /** `old` is what the older JDK gave. The narrower this is, the fewer real faults it can hide. */
  readonly applies: (old: Value, actual: Value, inputs: readonly Value[]) => boolean;
}

function thrown(value: Value): string | undefined {
  return typeof value === "object" && value?.kind === "thrown" ? value.className : undefined;
}

function throwsWith(value: Value, text: string): boolean {
  return thrown(value) !== undefined && valueSource(value, "").includes(text);
}

/** Whether a number, or one in a stream's contents, is not below a bound that is at most 0. */
function reaches(value: Value, bound: number): boolean {
  if (typeof value === "number") return bound <= 0 && value >= bound;
  return (
    typeof value === "object" && value !== null && "items" in value && value.items.some((item) => reaches(item, bound))
  );
}

const NUMBER = /(\d[\d,]*(?:\.\d+)?(?:[eE][+-]?\d+)?)/;

/** Whether two texts differ only in their padding and in the digits that they choose for one double or float. */
function spellSameNumbers(old: Value, actual: Value): boolean {
  if (typeof old !== "string" && typeof old !== "object") return false;
  // The digits of an escape are no part of a number that follows it.
  const spelled = (value: Value): string =>
    valueSource(value, "")
      .replace(/ +/g, "")
      .replace(/\\u\w{4}/g, "$& ");
  const [a, b] = [old, actual].map((value) => spelled(value).split(NUMBER));
  return (
    a.length === b.length &&
    a.every((part, i) => {
      if (part === b[i] || i % 2 === 0) return part === b[i];
      const [x, y] = [part, b[i]].map((digits) => Number(digits.replaceAll(",", "")));
      const isFloatSized = part.replace(/[eE].*|\D/g, "").replace(/^0+|0+$/g, "").length <= 10;
      return x === y || (isFloatSized && Math.fround(x) === Math.fround(y));
    })
  );
}

const KNOWN_DIFFERENCES: readonly KnownDifference[] = [
  {
    description: "before JDK 19, some doubles and floats print with other digits than the shortest",
    until: 19,
    keys: /^(?!java\/lang\/(Integer|Long)|java\/math\/Big(Integer|Decimal\.(?!valueOf\(D)))/,
    applies: spellSameNumbers,
  },
  {
    description: "Unicode has gained digits and numerals",
    until: 25,
    keys: /^java\/lang\/Character\./,
    applies: (old) => old === -1 || old === -2 || old === false,
  },
  {
    description: "the parsers and the big numbers word some exceptions differently",
    until: 25,
    keys: /^java\/math\/|^java\/lang\/(Byte|Short|Integer|Long|Float|Double)\.(parse|valueOf|decode|<init>)|Converter/,
    applies: (old, actual) => thrown(old) !== undefined && thrown(old) === thrown(actual),
  },
  {
    description: "Unicode has gained pairs of capital and small letters",
    until: 25,
    keys: /^java\/lang\/String\.to(Upper|Lower)Case/,
    applies: (old, actual, [text]) =>
      typeof old === "string" &&
      typeof actual === "string" &&
      old.length === actual.length &&
      old.split("").every((unit, i) => unit === actual[i] || (unit > "\u00ff" && `${text}`.includes(unit))),
  },
  {
    description: "strings word an index out of bounds differently",
    until: 25,
    keys: /^java\/(lang\/String(Builder)?|io\/PrintStream)\./,
    applies: (old, actual) => throwsWith(old, "IndexOutOfBoundsException") && thrown(old) === thrown(actual),
  },
  {
    description: "of several flags that a conversion does not take, only the first is named",
    until: 25,
    keys: /\.(format|formatted|printf)\(/,
    applies: (old, actual) => throwsWith(old, "FormatFlagsConversionMismatch") && thrown(old) === thrown(actual),
  },
  {
    description: "a date conversion without its second letter is named in the exception",
    until: 25,
    keys: /\.(format|formatted|printf)\(/,
    applies: (old, actual) => /Conversion = '[tT]'/.test(valueSource(old, "")) && thrown(old) === thrown(actual),
  },
  {
    description: "a Locale has another hash code",
    until: 25,
    keys: /^java\/util\/Locale\./,
    applies(old, actual) {
      const [a, b] = [old, actual].map((value) => valueSource(value, "").replace(/hashCode\(\) = -?\d+/, ""));
      return a === b || (typeof old === "number" && typeof actual === "number");
    },
  },
  {
    description: "locale data, and the parsing, patterns and messages of java.text, change with nearly every release",
    until: 25,
    keys: /^(java\/text\/|java\/util\/(Locale|Currency)\.|fixtures\/Formatting\.)|\.format\(Ljava\/util\/Locale;/,
    applies: () => true,
  },
  {
    description: "an argument that is null or out of range is checked in another order",
    until: 25,
    keys: /Arrays\.copyOf|(Integer|Long)\.parse\w+\(Ljava\/lang\/CharSequence|BigDecimal\.toPlainString/,
    applies: (old, actual) => thrown(old) !== undefined && thrown(actual) !== undefined,
  },
  {
    description: "BigDecimal notices a null MathContext later, or not at all",
    until: 25,
    keys: /BigDecimal\.(<init>|sqrt).*MathContext;\)/,
    applies: (_old, actual, inputs) => inputs.at(-1) === null && throwsWith(actual, "NullPointerException"),
  },
  {
    description: "BigDecimal refuses an exponent beyond int's range even where the scale would fit",
    until: 25,
    keys: /BigDecimal\.<init>/,
    applies: (old) => throwsWith(old, "Exponent overflow"),
  },
  {
    description: "moving a BigDecimal's point by 0 keeps a negative scale",
    until: 25,
    keys: /BigDecimal\.movePoint/,
    applies: (_old, _actual, inputs) => inputs[1] === 0,
  },
  {
    description: "a BigInteger from no bytes of an array throws instead of being 0",
    until: 25,
    keys: /BigInteger\.<init>\(\[BII/,
    applies: (_old, _actual, inputs) => inputs[2] === 0,
  },
  {
    description: "a random range wider than the largest finite value is refused",
    until: 25,
    keys: /Random\w*\.(doubles|nextDouble|nextFloat)/,
    applies: (old, actual) => throwsWith(old, "bound must be greater than origin") && thrown(actual) === undefined,
  },
  {
    description: "a random value that rounds up to a bound at or below 0 is not moved into its range",
    until: 25,
    keys: /Random\w*\.(doubles|nextDouble|nextFloat)\(J?(DD|FF)/,
    applies: (old, _actual, inputs) => reaches(old, inputs.at(-1) as number),
  },
];

/** What is known to make a JDK of this release differ in this way, if anything is. */
export function olderJdkDifference(
  jdk: number,
  steps: Case,
  { step, expected, actual }: Difference,
): string | undefined {
  const { callee, inputs } = steps[step];
  return KNOWN_DIFFERENCES.find(
    ({ until, keys, applies }) => jdk < until && keys.test(callee.key) && applies(expected, actual, inputs),
  )?.description;
}
