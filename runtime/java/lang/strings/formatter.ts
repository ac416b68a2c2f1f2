// Applies a format string to arguments: the part of `String.format` that knows Java's classes.
import { Int64 } from "../../../primitives/Int64.js";
import { TWO_TO_63 } from "../../../primitives/casts.js";
import { highWord, lowWord } from "../../../primitives/bits.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import { refuseFlags } from "../../../text/format/checks.js";
import { formatDecimal } from "../../../text/format/decimals.js";
import { formatDouble } from "../../../text/format/doubles.js";
import { formatBigInteger, formatInt, formatLong } from "../../../text/format/integers.js";
import { checkFormattedLength, formatText, justify } from "../../../text/format/layout.js";
import { parseFormat } from "../../../text/format/parse.js";
import {
  ALTERNATE,
  GROUP,
  GROUP_SIZE_SHIFT,
  type Specifier,
  specifierToString,
} from "../../../text/format/specifier.js";
import { doubleToString } from "../../../text/printDecimal.js";
import { IllegalFormatCodePointException } from "../../util/IllegalFormatCodePointException.js";
import { IllegalFormatConversionException } from "../../util/IllegalFormatConversionException.js";
import type { Locale } from "../../util/Locale.js";
import { defaults } from "../../util/locales/defaults.js";
import { MissingFormatArgumentException } from "../../util/MissingFormatArgumentException.js";
import { classNameOf } from "../classNames.js";
import type { JavaNumber } from "../Number.js";
import { hashOf, stringOf, unwrapBoolean } from "../objectMethods.js";
import { isCodePoint } from "./codePoints.js";
import { localizeNumber, upperCaseIn } from "./locales.js";

type Argument = NonNullable<unknown>;
/** Null asks for no localization. Undefined is the default that nobody has set, which needs none either. */
type Chosen = Locale | null | undefined;
export type Sink = (text: string) => void;

interface BigDecimalLike {
  unscaledValue(): { toString(): string };
  scale(): int;
}

/** Serves the overloads with and without a locale, given their first parameter and the rest. */
export function formatOverloads(first: Locale | string | null, rest: unknown[], sink: Sink | null): string {
  if (typeof first === "string") return formatAll(defaults.format, first, varargs(rest), sink);
  // A null locale means no localization. A null format string, with no string after it, fails below.
  if (first != null && typeof first.numberData !== "function")
    throw new TypeError("Expected a format string or a Locale");
  const format = rest.shift();
  return formatAll(first ?? null, requireNonNull(typeof format === "string" ? format : null), varargs(rest), sink);
}

/** As in Java, a lone array or a lone null is the argument list itself. */
export function varargs(values: unknown[]): readonly unknown[] | null {
  return values.length === 1 && (values[0] === null || Array.isArray(values[0])) ? values[0] : values;
}

/** With a sink, hands it the text instead of returning it, up to the specifier that fails if one does. */
function formatAll(locale: Chosen, format: string, args: readonly unknown[] | null, sink: Sink | null): string {
  const { specifiers, suffix } = parseFormat(format);
  let text = "";
  try {
    for (let i = 0; i < specifiers.length; i++) {
      const specifier = specifiers[i];
      text += specifier.prefix;
      // An object's `toString` may print, too.
      if (sink !== null && specifier.conversion === "s" && typeof args?.[specifier.argument] === "object") {
        const before = text;
        text = "";
        sink(before);
      }
      const converted = convert(specifier, args, locale);
      checkFormattedLength(text.length + converted.length);
      text += converted;
    }
    return (text += suffix);
  } finally {
    sink?.(text);
  }
}

function convert(specifier: Specifier, args: readonly unknown[] | null, locale: Chosen): string {
  const { conversion, argument } = specifier;
  if (conversion === "n") return "\n";
  if (conversion === "%") return justify(specifier, "%");
  if (argument < 0 || (args !== null && argument >= args.length)) {
    throw new MissingFormatArgumentException(specifierToString(specifier));
  }
  const value = args === null ? null : args[argument];
  if (conversion === "b") return cased(specifier, `${value != null && unwrapBoolean(value) !== false}`, locale);
  if (conversion === "s" && specifier.flags & ALTERNATE) refuseFlags(specifier, "#");
  if (value == null) return cased(specifier, "null", locale);
  switch (conversion) {
    case "s":
      return cased(specifier, textOf(value), locale);
    case "o":
    case "x":
      return convertInteger(specifier, value);
    case "h":
      return cased(specifier, (hashCodeOf(value) >>> 0).toString(16), locale);
    case "c":
      return cased(specifier, characterOf(specifier, value), locale);
    default:
      return locale == null || conversion === "a"
        ? convertNumber(specifier, value)
        : localized(specifier, value, locale);
  }
}

function cased(specifier: Specifier, text: string, locale: Chosen): string {
  const chosen = locale ?? defaults.format;
  return formatText(specifier, text, chosen && ((kept) => upperCaseIn(kept, chosen)));
}

function convertNumber(specifier: Specifier, value: Argument): string {
  return specifier.conversion === "d" ? convertInteger(specifier, value) : convertFloating(specifier, value);
}

function localized(specifier: Specifier, value: Argument, locale: Locale): string {
  const { signs, groupingSize } = locale.numberData();
  const { flags } = specifier;
  const regrouped = groupingSize === 0 ? flags & ~GROUP : flags | (groupingSize << GROUP_SIZE_SHIFT);
  return localizeNumber(
    convertNumber(groupingSize === 3 ? specifier : { ...specifier, flags: regrouped }, value),
    signs,
  );
}

/**
 * The Java class that `value` is, extends or stands for. Classes are recognised by name so that a bundle holds only
 * those that the program itself uses.
 */
function kindOf(value: Argument): string | undefined {
  if (typeof value === "number") {
    if (value === (value | 0)) return "java.lang.Integer";
    return Number.isInteger(value) && value >= -TWO_TO_63 && value < TWO_TO_63 ? "java.lang.Long" : "java.lang.Double";
  }
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? "java.lang.Long" : "java.math.BigInteger";
  const className = (value.constructor as { className?: string } | undefined)?.className;
  return className ?? (isWords(value) ? "java.lang.Long" : undefined);
}

/** An `Int64`, or a value of the `long` package. Any other object with a `low` and a `high` may be a mere range. */
function isWords(value: Argument): value is Int64Like {
  return value instanceof Int64 || (value as { __isLong__?: unknown }).__isLong__ === true;
}

function intOf(value: Argument): int {
  return typeof value === "number" ? value | 0 : (value as JavaNumber).intValue();
}

function longOf(value: Argument): Int64 {
  const isPlain = typeof value === "number" || typeof value === "bigint" || isWords(value);
  return isPlain ? Int64.from(value) : (value as JavaNumber).longValue();
}

function printsAsDouble(value: number): boolean {
  return !Number.isSafeInteger(value) || Object.is(value, -0);
}

function textOf(value: Argument): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return printsAsDouble(value) ? doubleToString(value) : `${value}`;
  if (typeof value === "bigint") return `${value}`;
  return isWords(value) ? longOf(value).toString() : stringOf(value);
}

function hashCodeOf(value: Argument): int {
  if (typeof value === "number" && printsAsDouble(value)) {
    return Number.isNaN(value) ? 0x7ff80000 : highWord(value) ^ lowWord(value);
  }
  const kind = kindOf(value);
  if (kind === "java.lang.Integer") return intOf(value);
  if (kind !== "java.lang.Long") return hashOf(value);
  const { low, high } = longOf(value);
  return low ^ high;
}

function convertInteger(specifier: Specifier, value: Argument): string {
  switch (kindOf(value)) {
    case "java.lang.Integer":
      return formatInt(specifier, intOf(value), 32);
    case "java.lang.Long": {
      const { low, high } = longOf(value);
      return formatLong(specifier, low, high);
    }
    case "java.lang.Short":
      return formatInt(specifier, intOf(value), 16);
    case "java.lang.Byte":
      return formatInt(specifier, intOf(value), 8);
    case "java.math.BigInteger":
      return formatBigInteger(specifier, value);
    default:
      return refuseArgument(specifier, value);
  }
}

function convertFloating(specifier: Specifier, value: Argument): string {
  if (typeof value === "number") return formatDouble(specifier, value);
  const kind = kindOf(value);
  if (kind === "java.lang.Double" || kind === "java.lang.Float") {
    return formatDouble(specifier, (value as JavaNumber).doubleValue());
  }
  if (kind !== "java.math.BigDecimal" || specifier.conversion === "a") return refuseArgument(specifier, value);
  const unscaled = (value as BigDecimalLike).unscaledValue().toString();
  const negative = unscaled[0] === "-";
  const digits = negative ? unscaled.slice(1) : unscaled;
  return formatDecimal(specifier, negative, { digits, exponent: 0 - (value as BigDecimalLike).scale() }, true);
}

function characterOf(specifier: Specifier, value: Argument): string {
  const kind = kindOf(value);
  if (kind === "java.lang.Character") return value.toString();
  if (kind !== "java.lang.Integer" && kind !== "java.lang.Short" && kind !== "java.lang.Byte") {
    return refuseArgument(specifier, value);
  }
  const codePoint = intOf(value);
  if (!isCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
  return String.fromCodePoint(codePoint);
}

function refuseArgument({ conversion }: Specifier, value: Argument): never {
  const isPlain = typeof value !== "object" || isWords(value);
  const name = (isPlain && kindOf(value)) || classNameOf(value);
  throw new IllegalFormatConversionException(conversion.charCodeAt(0), { getName: () => name });
}
