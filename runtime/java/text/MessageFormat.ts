import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.js";
import { areEqual, stringHashCode, stringOf } from "../lang/objectMethods.js";
import type { StringBuffer } from "../lang/StringBuffer.js";
import { refuseCast } from "../lang/refuseCast.js";
import { substring } from "../lang/String.js";
import { varargs } from "../lang/strings/formatter.js";
import { type Locale, US } from "../util/Locale.js";
import { defaults } from "../util/locales/defaults.js";
import { displayNameOf } from "../util/locales/displayName.js";
import { ChoiceFormat } from "./ChoiceFormat.js";
import { standsAt } from "./decimal/scan.js";
import { isNumber } from "./decimal/values.js";
import type { FieldPosition } from "./FieldPosition.js";
import { Format, parsedOrFail } from "./Format.js";
import { type Element, type Message, readMessage, writeMessage } from "./message/messagePattern.js";
import { ARGUMENT } from "./MessageFormatField.js";
import { NumberFormat } from "./NumberFormat.js";
import { ParsePosition } from "./ParsePosition.js";

type Arguments = readonly unknown[] | null;

function asArguments(value: unknown): Arguments {
  return value == null ? null : Array.isArray(value) ? value : refuseCast(value, "[Ljava.lang.Object;");
}

function textOf({ argument, format }: Element, args: Arguments, locale: Locale | null): string {
  if (args === null || argument >= args.length) return `{${argument}}`;
  const value = args[argument];
  if (value == null) return "null";
  if (format === null) {
    return isNumber(value) ? NumberFormat.getNumberInstance(requireNonNull(locale)).format(value) : stringOf(value);
  }
  const text = format.format(value);
  // A choice may itself be a message.
  return format instanceof ChoiceFormat && text.includes("{") ? new MessageFormat(text, locale).format(args) : text;
}

/** The arguments, or the index at which `text` departs from the message. */
function readArguments({ elements, end }: Message, text: string, position: ParsePosition): unknown[] | int {
  const found = slots<unknown>(elements);
  let index = position.getIndex();
  const passes = (part: string): boolean => part === "" || standsAt(text, part, index);
  for (const [i, { before, argument, format }] of elements.entries()) {
    if (!passes(before)) return index;
    index += before.length;
    const reached = new ParsePosition(index);
    if (format !== null) {
      found[argument] = format.parseObject(text, reached);
      if (reached.getIndex() === index) return index;
    } else {
      const after = elements[i + 1]?.before ?? end;
      reached.setIndex(after === "" ? text.length : text.indexOf(after, index));
      if (reached.getIndex() < 0) return index;
      const value = substring(text, index, reached.getIndex());
      if (value !== `{${argument}}`) found[argument] = value;
    }
    index = reached.getIndex();
  }
  if (!passes(end)) return index;
  position.setIndex(index + end.length);
  return found;
}

/** A null for each argument up to the highest that is used. */
function slots<T>(elements: readonly Element[]): (T | null)[] {
  return new Array(elements.reduce((count, { argument }) => Math.max(count, argument + 1), 0)).fill(null);
}

/**
 * Puts arguments into a message such as `{0} of {1,number,percent}`. A number without a format of its own is written
 * as by `NumberFormat.getInstance`, with groups and at most three decimals. Dates and lists are not supported.
 */
export class MessageFormat extends Format {
  static override readonly className: string = "java.text.MessageFormat";

  static readonly format = format;

  declare private locale: Locale | null;
  declare private message: Message;

  constructor(pattern: string, locale: Locale | null = defaults.format ?? US) {
    super();
    this.locale = locale;
    this.message = readMessage(requireNonNull(pattern), locale);
  }

  /** The locale of the formats that it makes. */
  getLocale(): Locale | null {
    return this.locale;
  }

  /** The formats that it has already made stay as they are. */
  setLocale(locale: Locale | null): void {
    this.locale = locale;
  }

  /** Replaces the message and its formats. */
  applyPattern(pattern: string): void {
    this.message = readMessage(requireNonNull(pattern), this.locale);
  }

  /** A pattern for the message and its formats. */
  toPattern(): string {
    return writeMessage(this.message, this.locale);
  }

  /** The format of each element, in the order of the pattern. */
  getFormats(): (Format | null)[] {
    return this.message.elements.map((element) => element.format);
  }

  /** For each argument, the format of the last element that prints it. */
  getFormatsByArgumentIndex(): (Format | null)[] {
    const formats = slots<Format>(this.message.elements);
    for (const element of this.message.elements) formats[element.argument] = element.format;
    return formats;
  }

  /** Sets the format of the element at this place in the pattern. */
  setFormat(index: int, given: Format | null): void {
    const { length } = this.message.elements;
    if (index >= length) throw new ArrayIndexOutOfBoundsException(index);
    if (index < 0) {
      let capacity = 10;
      while (capacity < length) capacity *= 2;
      throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${capacity}`);
    }
    this.replaceFormats((_, i) => (i === index ? given : undefined));
  }

  /** Sets the formats of the first elements. */
  setFormats(formats: readonly (Format | null)[]): void {
    requireNonNull(formats);
    this.replaceFormats((_, i) => formats[i]);
  }

  /** Sets the format of every element that prints this argument. */
  setFormatByArgumentIndex(index: int, given: Format | null): void {
    this.replaceFormats(({ argument }) => (argument === index ? given : undefined));
  }

  /** Sets the formats of the first arguments. */
  setFormatsByArgumentIndex(formats: readonly (Format | null)[]): void {
    this.replaceFormats(({ argument }) => requireNonNull(formats)[argument]);
  }

  /** The message for an array of arguments. An element whose argument is missing stays as `{n}`. */
  override format(args: unknown): string;
  /** Appends it to `buffer`. A position for `MessageFormatField.ARGUMENT` gets the place of the first element. */
  override format(args: unknown, buffer: StringBuffer, position: FieldPosition | null): StringBuffer;
  override format(args: unknown, buffer?: StringBuffer, position?: FieldPosition | null): string | StringBuffer {
    if (buffer === undefined) return super.format(args);
    const values = asArguments(args);
    const { elements, end } = this.message;
    requireNonNull(buffer);
    elements.forEach((element, i) => {
      const start = buffer.append(element.before).length();
      buffer.append(textOf(element, values, this.locale));
      if (i > 0 || position?.getFieldAttribute() !== ARGUMENT || (values?.length ?? 0) <= element.argument) return;
      position.setBeginIndex(start);
      position.setEndIndex(buffer.length());
    });
    return buffer.append(end);
  }

  /** The arguments from which `text` was made, or `ParseException`. An element without a format gives a string. */
  parse(text: string | null): unknown[];
  /** Reads from `position` on and moves it, or gives null. */
  parse(text: string | null, position: ParsePosition): unknown[] | null;
  parse(text: string | null, position?: ParsePosition): unknown[] | null {
    if (position === undefined) return parsedOrFail((start) => this.parse(text, start), "MessageFormat parse error!");
    if (text === null) return [];
    const found = readArguments(this.message, text, requireNonNull(position));
    if (typeof found !== "number") return found;
    position.setErrorIndex(found);
    return null;
  }

  /** Like `parse`. */
  override parseObject(text: string, position?: ParsePosition): unknown {
    return position === undefined ? super.parseObject(text) : this.parse(text, position);
  }

  /** A copy with copies of the formats. */
  override clone(): this {
    const copy = super.clone();
    copy.replaceFormats((element) => element.format?.clone());
    return copy;
  }

  /** Whether the class, the locale, the message and the formats are the same. */
  equals(other: unknown): boolean {
    if (!(other instanceof MessageFormat) || other.constructor !== this.constructor) return false;
    const { elements, end } = other.message;
    const isSame = (a: Element, i: int): boolean =>
      a.before === elements[i].before && a.argument === elements[i].argument && areEqual(a.format, elements[i].format);
    const isAlike = end === this.message.end && elements.length === this.message.elements.length;
    return isAlike && areEqual(this.locale, other.locale) && this.message.elements.every(isSame);
  }

  /** The JVM's. */
  hashCode(): int {
    return stringHashCode(this.message.elements.map(({ before }) => before).join("") + this.message.end);
  }

  /** It names the locale in English, and so is supported only for `US`, `ENGLISH` and `ROOT`. */
  override toString(): string {
    const name = this.locale === null ? "null" : `"${displayNameOf(this.locale)}"`;
    return `MessageFormat [locale: ${name}, pattern: "${this.toPattern()}"]\n`;
  }

  /** An element for which `choose` gives undefined keeps its format. */
  private replaceFormats(choose: (element: Element, index: int) => Format | null | undefined): void {
    const elements = this.message.elements.map((element, i) => {
      const chosen = choose(element, i);
      return chosen === undefined ? element : { ...element, format: chosen };
    });
    this.message = { ...this.message, elements };
  }
}

/** The message for these arguments in the default locale. They are spread, or given as one array. */
export function format(pattern: string, ...args: unknown[]): string {
  return new MessageFormat(pattern).format(varargs(args));
}
