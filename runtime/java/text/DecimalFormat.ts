import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { int, Int64Like } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import type { JavaNumber } from "../lang/Number.js";
import { stringHashCode } from "../lang/objectMethods.js";
import type { StringBuffer } from "../lang/StringBuffer.js";
import { BigDecimal } from "../math/BigDecimal.js";
import { provideBigDecimal } from "../math/provided.js";
import { type RoundingMode, values as roundingModes } from "../math/RoundingMode.js";
import type { Currency } from "../util/Currency.js";
import { type Locale, US } from "../util/Locale.js";
import { defaults } from "../util/locales/defaults.js";
import { displayNameOf } from "../util/locales/displayName.js";
import { expandAffixes, setAffix } from "./decimal/affixes.js";
import { appendNumber } from "./decimal/fields.js";
import { NumberFormat } from "./decimal/numberFormat.js";
import { bigDecimalClass, parseNumber } from "./decimal/parse.js";
import { printByShortcut, printDouble, printNumber } from "./decimal/print.js";
import { readPattern, STANDARD } from "./decimal/readPattern.js";
import { areSameStyles, hashOfLimit, initialStyle, symbolsOf, takesShortcut } from "./decimal/settings.js";
import {
  DOUBLE_INTEGER_DIGITS,
  NEGATIVE_PREFIX,
  NEGATIVE_SUFFIX,
  POSITIVE_PREFIX,
  POSITIVE_SUFFIX,
  type Style,
} from "./decimal/style.js";
import { asNumber } from "./decimal/values.js";
import { writePattern } from "./decimal/writePattern.js";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols.js";
import type { FieldPosition } from "./FieldPosition.js";
import type { ParsePosition } from "./ParsePosition.js";

/**
 * Writes and reads numbers by a pattern such as `#,##0.00`. It rounds half to even, and by a double's true value: 0.125
 * gives 0.12 and 1.005 gives 1.00, where `%.2f` gives 0.13 and 1.01.
 */
export class DecimalFormat extends NumberFormat {
  static override readonly className: string = "java.text.DecimalFormat";

  declare protected settings: Style;
  declare private symbols: DecimalFormatSymbols;

  /** Whatever is left out comes from the default locale. A faulty pattern throws `IllegalArgumentException`. */
  constructor(pattern?: string, symbols: DecimalFormatSymbols = new DecimalFormatSymbols()) {
    super();
    this.symbols = requireNonNull(symbols).clone();
    this.settings = initialStyle(this.symbols.symbols);
    const chosen = pattern === undefined ? symbols.getLocale().numberData().numberPattern : pattern;
    readPattern(this.settings, chosen, STANDARD);
  }

  /** The text of a number, a box or a big number. Only a `BigDecimal` or a whole number has more than 17 digits. */
  override format(value: unknown): string;
  /** Appends it to `buffer`, and notes in `position` where a part of it is. */
  override format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  override format(value: unknown, buffer?: StringBuffer, position?: FieldPosition): string | StringBuffer {
    const style = this.settings;
    if (buffer === undefined) {
      if (typeof value === "number" && takesShortcut(style, value)) return printByShortcut(style, value);
      // The way through a buffer is only for a subclass that has put itself on it.
      const isOwn = this.format === DecimalFormat.prototype.format;
      if (typeof value === "number" && isOwn) return printDouble(style, value, null);
      const isDirect = isOwn && this.formatLong === DecimalFormat.prototype.formatLong;
      return isDirect ? printNumber(style, asNumber(value), null) : super.format(value);
    }
    const number = asNumber(value);
    if (number instanceof Int64) return this.formatLong(number, buffer, position as FieldPosition);
    if (typeof number === "number" && typeof value !== "number")
      return this.format(number, buffer, position as FieldPosition);
    return appendNumber(style, number, buffer, position as FieldPosition);
  }

  /** The text of a `long`. */
  override formatLong(value: Int64Like): string;
  /** Appends it to `buffer`, and notes in `position` where a part of it is. */
  override formatLong(value: Int64Like, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  override formatLong(value: Int64Like, buffer?: StringBuffer, position?: FieldPosition): string | StringBuffer {
    if (buffer !== undefined) return appendNumber(this.settings, Int64.from(value), buffer, position as FieldPosition);
    if (this.formatLong !== DecimalFormat.prototype.formatLong) return super.formatLong(value);
    return printNumber(this.settings, Int64.from(value), null);
  }

  /** Gives a `Long` if one holds the value, else a `Double`, unless `setParseBigDecimal` asks for a `BigDecimal`. */
  override parse(text: string): JavaNumber;
  /** Reads from `position` on and moves it, or gives null. */
  override parse(text: string, position: ParsePosition): JavaNumber | null;
  override parse(text: string, position?: ParsePosition): JavaNumber | null {
    if (position === undefined) return super.parse(text);
    return parseNumber(this.settings, requireNonNull(text), requireNonNull(position));
  }

  /** Takes the affixes, the counts of digits, the groups and the multiplier from a pattern. */
  applyPattern(pattern: string): void {
    readPattern(this.settings, pattern, STANDARD);
  }

  /** Like `applyPattern`, for a pattern that is written in this format's symbols, such as `#.##0,00`. */
  applyLocalizedPattern(pattern: string): void {
    readPattern(this.settings, pattern, this.settings.symbols);
  }

  /** A pattern for the settings as they are now. */
  toPattern(): string {
    return writePattern(this.settings, false);
  }

  /** The same, written in this format's symbols. */
  toLocalizedPattern(): string {
    return writePattern(this.settings, true);
  }

  /** A copy, which can be changed and handed back. */
  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.symbols.clone();
  }

  /** It keeps a copy, and ignores null. */
  setDecimalFormatSymbols(symbols: DecimalFormatSymbols | null): void {
    if (symbols !== null) this.adopt(symbols.clone());
  }

  /** What stands before a positive number. */
  getPositivePrefix(): string {
    return this.settings.affixes[POSITIVE_PREFIX];
  }

  /** No character of it has a special meaning. */
  setPositivePrefix(text: string): void {
    setAffix(this.settings, POSITIVE_PREFIX, requireNonNull(text, "prefix must not be null"));
  }

  /** What stands after a positive number. */
  getPositiveSuffix(): string {
    return this.settings.affixes[POSITIVE_SUFFIX];
  }

  /** No character of it has a special meaning. */
  setPositiveSuffix(text: string): void {
    setAffix(this.settings, POSITIVE_SUFFIX, requireNonNull(text, "suffix must not be null"));
  }

  /** What stands before a negative number. */
  getNegativePrefix(): string {
    return this.settings.affixes[NEGATIVE_PREFIX];
  }

  /** No character of it has a special meaning. */
  setNegativePrefix(text: string): void {
    setAffix(this.settings, NEGATIVE_PREFIX, requireNonNull(text, "prefix must not be null"));
  }

  /** What stands after a negative number. */
  getNegativeSuffix(): string {
    return this.settings.affixes[NEGATIVE_SUFFIX];
  }

  /** No character of it has a special meaning. */
  setNegativeSuffix(text: string): void {
    setAffix(this.settings, NEGATIVE_SUFFIX, requireNonNull(text, "suffix must not be null"));
  }

  /** What a value is multiplied by to be written, and divided by when read: 100 for a percentage. */
  getMultiplier(): int {
    return this.settings.multiplier;
  }

  /** See `getMultiplier`. */
  setMultiplier(multiplier: int): void {
    this.settings.multiplier = multiplier;
  }

  /** The digits in each group, or 0. */
  getGroupingSize(): int {
    return this.settings.groupingSize;
  }

  /** From 0 to 127. */
  setGroupingSize(size: int): void {
    if (size < 0 || size > 127) throw new IllegalArgumentException(`newValue is out of valid range. value: ${size}`);
    this.settings.groupingSize = size;
  }

  /** Whether a whole number is written with the decimal separator after it. */
  isDecimalSeparatorAlwaysShown(): boolean {
    return this.settings.alwaysShowsPoint;
  }

  /** See `isDecimalSeparatorAlwaysShown`. */
  setDecimalSeparatorAlwaysShown(value: boolean): void {
    this.settings.alwaysShowsPoint = value;
  }

  /** Whether parsing insists on groups of the right size, and on nothing after the number. */
  override isStrict(): boolean {
    return this.settings.isStrict;
  }

  /** See `isStrict`. */
  override setStrict(value: boolean): void {
    this.settings.isStrict = value;
  }

  /** Whether `parse` gives a `BigDecimal` for every finite value. */
  isParseBigDecimal(): boolean {
    return this.settings.parsesBigDecimal;
  }

  /** A bundle that uses `BigDecimal` nowhere else needs `import "strictfp/parse-big-decimal"` for this. */
  setParseBigDecimal(value: boolean): void {
    if (value) bigDecimalClass();
    this.settings.parsesBigDecimal = value;
  }

  /** That of the symbols. */
  override getCurrency(): Currency {
    return this.symbols.getCurrency();
  }

  /** It changes the currency's symbols, but not the count of decimals. */
  override setCurrency(currency: Currency): void {
    if (currency === this.symbols.getCurrency()) return;
    const symbols = this.symbols.clone();
    symbols.setCurrency(currency);
    this.adopt(symbols);
  }

  /** `HALF_EVEN` at first. */
  override getRoundingMode(): RoundingMode {
    return roundingModes()[this.settings.rounding];
  }

  /** As in Java, a value below a tenth of the last place becomes zero in every mode. */
  override setRoundingMode(mode: RoundingMode): void {
    this.settings.rounding = requireNonNull(mode).ordinal();
  }

  /** Whether the class, the settings and the symbols are the same. */
  override equals(other: unknown): boolean {
    if (!(other instanceof DecimalFormat) || other.constructor !== this.constructor) return false;
    return areSameStyles(this.settings, other.settings) && this.symbols.equals(other.symbols);
  }

  /** The JVM's. */
  override hashCode(): int {
    const { maxInteger, affixes } = this.settings;
    const inherited = hashOfLimit(Math.min(maxInteger, DOUBLE_INTEGER_DIGITS));
    return (inherited * 37 + stringHashCode(affixes[POSITIVE_PREFIX])) | 0;
  }

  /** It names the locale in English, and so is supported only for `US`, `ENGLISH` and `ROOT`. */
  override toString(): string {
    return `DecimalFormat [locale: "${displayNameOf(this.symbols.getLocale())}", pattern: "${this.toPattern()}"]\n`;
  }

  private adopt(symbols: DecimalFormatSymbols): void {
    this.symbols = symbols;
    this.settings.symbols = symbols.symbols;
    expandAffixes(this.settings);
  }
}

/** A function that prints as a `DecimalFormat` of this pattern does. It cannot parse, and so makes half the bundle. */
export function formatterOf(pattern: string, locale: Locale = defaults.format ?? US): (value: unknown) => string {
  const style = initialStyle(symbolsOf(requireNonNull(locale)));
  readPattern(style, pattern, STANDARD);
  return (value) =>
    typeof value === "number" ? printDouble(style, value, null) : printNumber(style, asNumber(value), null);
}

/** Puts `BigDecimal` into the bundle, for `setParseBigDecimal`, and returns `value`. */
export function withBigDecimal<T = void>(value?: T): T {
  return provideBigDecimal(BigDecimal, value as T);
}
