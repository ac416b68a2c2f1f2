// The class `NumberFormat`. Import it from ../NumberFormat.ts, which says why.
import { Int64 } from "../../../primitives/Int64.js";
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int, Int64Like } from "../../../primitives/types.js";
import type { JavaNumber } from "../../lang/Number.js";
import { StringBuffer } from "../../lang/StringBuffer.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import type { RoundingMode } from "../../math/RoundingMode.js";
import type { Currency } from "../../util/Currency.js";
import { getAvailableLocales as availableLocales, type Locale, US } from "../../util/Locale.js";
import { defaults } from "../../util/locales/defaults.js";
import { haveSameFields } from "../../util/locales/fields.js";
import { regionOf } from "../../util/locales/tags.js";
import { DecimalFormat } from "../DecimalFormat.js";
import { DecimalFormatSymbols } from "../DecimalFormatSymbols.js";
import { FieldPosition } from "../FieldPosition.js";
import { Format, missingOverload, parsedOrFail } from "../Format.js";
import type { ParsePosition } from "../ParsePosition.js";
import { hashOfLimit, initialSettings } from "./settings.js";
import type { Settings } from "./style.js";
import { asNumber } from "./values.js";

/** For a `FieldPosition`: the digits before the point. */
export const INTEGER_FIELD: int = 0;
/** For a `FieldPosition`: the digits after the point. */
export const FRACTION_FIELD: int = 1;

/**
 * Writes and reads numbers. A JavaScript number counts as a `double`, and an `Int64` or a `bigint` as a whole number.
 * A subclass defines the long forms of `format`, `formatLong` and `parse`, and passes the others to `super`.
 */
export abstract class NumberFormat extends Format {
  static override readonly className: string = "java.text.NumberFormat";

  static readonly INTEGER_FIELD = INTEGER_FIELD;
  static readonly FRACTION_FIELD = FRACTION_FIELD;

  static readonly getInstance = getInstance;
  static readonly getNumberInstance = getNumberInstance;
  static readonly getIntegerInstance = getIntegerInstance;
  static readonly getPercentInstance = getPercentInstance;
  static readonly getCurrencyInstance = getCurrencyInstance;
  static readonly getAvailableLocales = getAvailableLocales;

  /** For the runtime's own use. */
  declare protected settings: Settings;

  constructor() {
    super();
    this.settings = initialSettings();
  }

  /** The text of a number, a box or a big number. */
  override format(value: unknown): string;
  /** Appends it to `buffer`, and notes in `position` where a part of it is. */
  override format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  override format(value: unknown, buffer?: StringBuffer, position?: FieldPosition): string | StringBuffer {
    if (buffer === undefined) return super.format(value);
    if (typeof value === "number") missingOverload("format(number, buffer, position)");
    const number = asNumber(value);
    if (number instanceof Int64) return this.formatLong(number, buffer, position as FieldPosition);
    const nearest = typeof number === "object" ? number.doubleValue() : Number(number);
    return this.format(nearest, buffer, position as FieldPosition);
  }

  /** The text of a `long`. */
  formatLong(value: Int64Like): string;
  /** Appends it to `buffer`, and notes in `position` where a part of it is. */
  formatLong(value: Int64Like, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  formatLong(value: Int64Like, buffer?: StringBuffer): string | StringBuffer {
    if (buffer !== undefined) missingOverload("formatLong(value, buffer, position)");
    return this.formatLong(value, new StringBuffer(), new FieldPosition(INTEGER_FIELD)).toString();
  }

  /** Reads a number from the start of `text`, or throws `ParseException`. Unless strict, it ignores what follows. */
  parse(text: string): JavaNumber;
  /** Reads from `position` on and moves it, or gives null. */
  parse(text: string, position: ParsePosition): JavaNumber | null;
  parse(text: string, position?: ParsePosition): JavaNumber | null {
    if (position !== undefined) missingOverload("parse(text, position)");
    return parsedOrFail((start) => this.parse(text, start), `Unparseable number: "${text}"`);
  }

  /** Like `parse`. */
  override parseObject(text: string, position?: ParsePosition): unknown {
    return position === undefined ? super.parseObject(text) : this.parse(text, position);
  }

  /** Whether parsing stops at the decimal separator. */
  isParseIntegerOnly(): boolean {
    return this.settings.parseIntegerOnly;
  }

  /** See `isParseIntegerOnly`. */
  setParseIntegerOnly(value: boolean): void {
    this.settings.parseIntegerOnly = value;
  }

  /** Whether digits are written in groups, and grouping separators are read. */
  isGroupingUsed(): boolean {
    return this.settings.groupingUsed;
  }

  /** See `isGroupingUsed`. */
  setGroupingUsed(value: boolean): void {
    this.settings.groupingUsed = value;
  }

  /** The fewest digits before the point. Zeros make up the rest. */
  getMinimumIntegerDigits(): int {
    return this.settings.minInteger;
  }

  /** It raises the maximum if that is less. A negative count is 0. */
  setMinimumIntegerDigits(count: int): void {
    this.settings.minInteger = Math.max(count, 0);
    this.settings.maxInteger = Math.max(this.settings.maxInteger, count);
  }

  /** The most digits before the point. Any more are cut off at the front. */
  getMaximumIntegerDigits(): int {
    return this.settings.maxInteger;
  }

  /** It lowers the minimum if that is more. A negative count is 0. */
  setMaximumIntegerDigits(count: int): void {
    this.settings.maxInteger = Math.max(count, 0);
    this.settings.minInteger = Math.min(this.settings.minInteger, this.settings.maxInteger);
  }

  /** The fewest digits after the point. Zeros make up the rest. */
  getMinimumFractionDigits(): int {
    return this.settings.minFraction;
  }

  /** It raises the maximum if that is less. A negative count is 0. */
  setMinimumFractionDigits(count: int): void {
    this.settings.minFraction = Math.max(count, 0);
    this.settings.maxFraction = Math.max(this.settings.maxFraction, count);
  }

  /** The most digits after the point. Any more are rounded away. */
  getMaximumFractionDigits(): int {
    return this.settings.maxFraction;
  }

  /** It lowers the minimum if that is more. A negative count is 0. */
  setMaximumFractionDigits(count: int): void {
    this.settings.maxFraction = Math.max(count, 0);
    this.settings.minFraction = Math.min(this.settings.minFraction, this.settings.maxFraction);
  }

  /** It throws, unless the subclass can parse strictly. */
  isStrict(): boolean {
    throw new UnsupportedOperationException("Subclasses should override this method when implementing strict parsing");
  }

  /** It throws, unless the subclass can parse strictly. */
  setStrict(value: boolean): void;
  setStrict(): void {
    NumberFormat.prototype.isStrict.call(this);
  }

  /** It throws, unless the subclass has a currency. */
  getCurrency(): Currency {
    throw new UnsupportedOperationException();
  }

  /** It throws, unless the subclass has a currency. */
  setCurrency(currency: Currency): void;
  setCurrency(): void {
    throw new UnsupportedOperationException();
  }

  /** It throws, unless the subclass rounds. */
  getRoundingMode(): RoundingMode {
    throw new UnsupportedOperationException();
  }

  /** It throws, unless the subclass rounds. */
  setRoundingMode(mode: RoundingMode): void;
  setRoundingMode(): void {
    throw new UnsupportedOperationException();
  }

  /** A copy of the same class, with settings of its own. */
  override clone(): this {
    const copy = super.clone();
    copy.settings = { ...this.settings };
    return copy;
  }

  /** Whether the class and the settings are the same. */
  equals(other: unknown): boolean {
    return (
      other instanceof NumberFormat &&
      other.constructor === this.constructor &&
      haveSameFields(this.settings, other.settings)
    );
  }

  /** The JVM's. */
  hashCode(): int {
    return hashOfLimit(this.settings.maxInteger);
  }
}

function instance(
  locale: Locale | undefined,
  kind: "numberPattern" | "percentPattern" | "currencyPattern",
): DecimalFormat {
  const given = locale === undefined ? (defaults.format ?? US) : requireNonNull(locale);
  const country = regionOf(given.parts);
  const chosen =
    country === given.parts.country ? given : Object.assign(given.clone(), { parts: { ...given.parts, country } });
  return new DecimalFormat(chosen.numberData()[kind], new DecimalFormatSymbols(chosen));
}

/** The same as `getNumberInstance`. */
export function getInstance(locale?: Locale): DecimalFormat {
  return getNumberInstance(locale);
}

/** The locale's usual format, which nearly always has groups and up to three decimals. */
export function getNumberInstance(locale?: Locale): DecimalFormat {
  return instance(locale, "numberPattern");
}

/** It rounds half to even, and parses only up to the decimal separator. */
export function getIntegerInstance(locale?: Locale): DecimalFormat {
  const format = getNumberInstance(locale);
  format.setMaximumFractionDigits(0);
  format.setParseIntegerOnly(true);
  return format;
}

/** It prints 0.25 as 25%. */
export function getPercentInstance(locale?: Locale): DecimalFormat {
  return instance(locale, "percentPattern");
}

/** For the currency of the locale's country, with as many decimals as that has. */
export function getCurrencyInstance(locale?: Locale): DecimalFormat {
  const format = instance(locale, "currencyPattern");
  const digits = format.getCurrency().getDefaultFractionDigits();
  if (digits >= 0) {
    if (format.getMinimumFractionDigits() === format.getMaximumFractionDigits())
      format.setMinimumFractionDigits(digits);
    format.setMaximumFractionDigits(digits);
  }
  return format;
}

/** The same as `Locale.getAvailableLocales`. */
export function getAvailableLocales(): Locale[] {
  return availableLocales();
}
