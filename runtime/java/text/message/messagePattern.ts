// Reads and writes the patterns of `MessageFormat`, such as `{0} of {1,number,integer}`.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { parseInt as parseInteger } from "../../lang/Integer.js";
import { NumberFormatException } from "../../lang/NumberFormatException.js";
import { trim } from "../../lang/String.js";
import type { Locale } from "../../util/Locale.js";
import { refuse } from "../../util/locales/refuse.js";
import { asciiLowerCase } from "../../util/locales/tags.js";
import { ChoiceFormat } from "../ChoiceFormat.js";
import { DecimalFormat } from "../DecimalFormat.js";
import { DecimalFormatSymbols } from "../DecimalFormatSymbols.js";
import type { Format } from "../Format.js";
import { NumberFormat } from "../NumberFormat.js";
import { quoteBraces, quoteText } from "./quoting.js";

/** One `{...}` of a message, with the plain text before it. */
export interface Element {
  readonly before: string;
  readonly argument: int;
  readonly format: Format | null;
}

export interface Message {
  readonly elements: readonly Element[];
  readonly end: string;
}

const ARGUMENT_LIMIT = 10_000;
const OTHER_TYPES =
  /^(list|(dtf_)?(date|time)|dtf_datetime|basic_iso_date|rfc_1123_date_time|iso_((local_|offset_)?(date|time|date_time)|zoned_date_time|(ordinal|week)_date|instant))$/;

/** In the order in which `toPattern` tries them. */
const NUMBER_STYLES = ["", "currency", "percent", "integer"];

// Called through the class, the factories stay on it in every bundle, and so on `DecimalFormat` too.
function numberFormat(style: string, locale: Locale): NumberFormat {
  if (style === "currency") return NumberFormat.getCurrencyInstance(locale);
  if (style === "percent") return NumberFormat.getPercentInstance(locale);
  return style === "integer" ? NumberFormat.getIntegerInstance(locale) : NumberFormat.getInstance(locale);
}

function formatOf(type: string, style: string, locale: Locale | null): Format | null {
  const kind = asciiLowerCase(trim(type));
  if (kind === "") return null;
  if (kind === "choice") {
    try {
      return new ChoiceFormat(style);
    } catch (error) {
      if (!(error instanceof NumberFormatException)) throw error;
      throw new IllegalArgumentException(`Choice pattern incorrect: ${style}`, error);
    }
  }
  if (OTHER_TYPES.test(kind)) refuse(`The format type ${kind} is not supported`);
  if (kind !== "number") throw new IllegalArgumentException(`unknown format type: ${type}`);
  const name = asciiLowerCase(trim(style));
  if (NUMBER_STYLES.includes(name)) return numberFormat(name, requireNonNull(locale));
  if (/^compact_(short|long)$/.test(name)) refuse("Compact number formats are not supported");
  return new DecimalFormat(style, new DecimalFormatSymbols(requireNonNull(locale)));
}

function argumentOf(text: string): int {
  let argument: int;
  try {
    argument = parseInteger(text);
  } catch (error) {
    if (!(error instanceof NumberFormatException)) throw error;
    throw new IllegalArgumentException(`can't parse argument number: ${text}`, error);
  }
  if (argument < 0) throw new IllegalArgumentException(`negative argument number: ${argument}`);
  if (argument < ARGUMENT_LIMIT) return argument;
  throw new IllegalArgumentException(`${argument} exceeds the ArgumentIndex implementation limit`);
}

/**
 * The index, type and style of the element that starts at `start`, with their quotes, and the index of its closing
 * brace. Java drops an element that is left open inside inner braces, and then there are no fields.
 */
function splitElement(pattern: string, start: int): [fields: string[], end: int] {
  const fields: string[] = [];
  let [from, depth, isQuoted] = [start, 0, false];
  for (let i = start; i < pattern.length; i++) {
    const character = pattern[i];
    if (character === "'") isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (character === "{") depth++;
    else if (character === "}" && depth-- === 0) return [[...fields, pattern.slice(from, i)], i];
    else if (character === "," && fields.length < 2) {
      fields.push(pattern.slice(from, i));
      from = i + 1;
    }
  }
  if (depth === 0) throw new IllegalArgumentException("Unmatched braces in the pattern.");
  return [[], pattern.length];
}

export function readMessage(pattern: string, locale: Locale | null): Message {
  const elements: Element[] = [];
  let text = "";
  let isQuoted = false;
  for (let i = 0; i < pattern.length; i++) {
    if (pattern[i] === "'") {
      if (pattern[i + 1] === "'") text += pattern[i++];
      else isQuoted = !isQuoted;
    } else if (isQuoted || pattern[i] !== "{") {
      text += pattern[i];
    } else {
      const [[index, type = "", style = ""], end] = splitElement(pattern, i + 1);
      if (index === undefined) break;
      const argument = argumentOf(index);
      elements.push({ before: text, argument, format: formatOf(type.replace(/^ +/, ""), style, locale) });
      [text, i] = ["", end];
    }
  }
  return { elements, end: text };
}

/** A format that no pattern can name is left out. */
function writeFormat(format: Format | null, locale: Locale | null): string {
  if (!(format instanceof NumberFormat)) return "";
  const style = NUMBER_STYLES.find((each) => format.equals(numberFormat(each, requireNonNull(locale))));
  if (style !== undefined) return style === "" ? ",number" : `,number,${style}`;
  if (format instanceof DecimalFormat) return `,number,${quoteBraces(format.toPattern())}`;
  return format instanceof ChoiceFormat ? `,choice,${quoteBraces(format.toPattern())}` : "";
}

export function writeMessage({ elements, end }: Message, locale: Locale | null): string {
  const write = ({ before, argument, format }: Element): string =>
    `${quoteText(before)}{${argument}${writeFormat(format, locale)}}`;
  return elements.map(write).join("") + quoteText(end);
}
