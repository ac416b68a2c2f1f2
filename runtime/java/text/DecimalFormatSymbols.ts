import { requireNonNull } from "../../primitives/nulls.js";
import type { char, int } from "../../primitives/types.js";
import { stringHashCode } from "../lang/objectMethods.js";
import { type Currency, findCurrency } from "../util/Currency.js";
import { getAvailableLocales as availableLocales, type Locale, US } from "../util/Locale.js";
import { defaults } from "../util/locales/defaults.js";
import { haveSameFields, shallowCopy } from "../util/locales/fields.js";
import { symbolsOf } from "./decimal/settings.js";
import type { Symbols } from "./decimal/style.js";

/** The characters and texts that a `DecimalFormat` writes and reads. A format keeps a copy of those that it is given. */
export class DecimalFormatSymbols {
  static readonly className: string = "java.text.DecimalFormatSymbols";
  static readonly interfaces: readonly string[] = ["java.lang.Cloneable", "java.io.Serializable"];

  static readonly getInstance = getInstance;
  static readonly getAvailableLocales = getAvailableLocales;

  /** For the runtime's own use. A setter replaces it, so copies may share it. */
  declare symbols: Readonly<Symbols>;
  declare private readonly locale: Locale;
  declare private currency: Currency;

  /** Those of the locale, which must be loaded. Without a country it has the currency `XXX`, shown as `¤`. */
  constructor(locale: Locale = defaults.format ?? US) {
    this.symbols = symbolsOf(requireNonNull(locale));
    this.locale = locale;
    this.currency = findCurrency(this.symbols.currencyCode) as Currency;
  }

  /** The locale that it was made for. */
  getLocale(): Locale {
    return this.locale;
  }

  /** The digit zero. The nine characters after it are the other digits. */
  getZeroDigit(): char {
    return this.symbols.zero.charCodeAt(0);
  }

  /** Takes a code unit. */
  setZeroDigit(value: char): void {
    this.change({ zero: String.fromCharCode(value) });
  }

  /** What stands before the fraction. */
  getDecimalSeparator(): char {
    return this.symbols.decimal.charCodeAt(0);
  }

  /** Takes a code unit. */
  setDecimalSeparator(value: char): void {
    this.change({ decimal: String.fromCharCode(value) });
  }

  /** What stands between thousands. */
  getGroupingSeparator(): char {
    return this.symbols.grouping.charCodeAt(0);
  }

  /** Takes a code unit. */
  setGroupingSeparator(value: char): void {
    this.change({ grouping: String.fromCharCode(value) });
  }

  /** The decimal separator in a pattern with `¤`. */
  getMonetaryDecimalSeparator(): char {
    return this.symbols.monetaryDecimal.charCodeAt(0);
  }

  /** Takes a code unit. */
  setMonetaryDecimalSeparator(value: char): void {
    this.change({ monetaryDecimal: String.fromCharCode(value) });
  }

  /** The grouping separator in a pattern with `¤`. */
  getMonetaryGroupingSeparator(): char {
    return this.symbols.monetaryGrouping.charCodeAt(0);
  }

  /** Takes a code unit. */
  setMonetaryGroupingSeparator(value: char): void {
    this.change({ monetaryGrouping: String.fromCharCode(value) });
  }

  /** What stands for `#` in a localized pattern. */
  getDigit(): char {
    return this.symbols.digit.charCodeAt(0);
  }

  /** Takes a code unit. */
  setDigit(value: char): void {
    this.change({ digit: String.fromCharCode(value) });
  }

  /** What stands for `;` in a localized pattern. */
  getPatternSeparator(): char {
    return this.symbols.patternSeparator.charCodeAt(0);
  }

  /** Takes a code unit. */
  setPatternSeparator(value: char): void {
    this.change({ patternSeparator: String.fromCharCode(value) });
  }

  /** The percent sign, without the direction marks that a locale may print around it. */
  getPercent(): char {
    return this.symbols.percent.charCodeAt(0);
  }

  /** It also drops those marks. */
  setPercent(value: char): void {
    const text = String.fromCharCode(value);
    this.change({ percent: text, percentText: text });
  }

  /** The per mille sign, likewise. */
  getPerMill(): char {
    return this.symbols.perMill.charCodeAt(0);
  }

  /** It also drops those marks. */
  setPerMill(value: char): void {
    const text = String.fromCharCode(value);
    this.change({ perMill: text, perMillText: text });
  }

  /** The minus sign, likewise. */
  getMinusSign(): char {
    return this.symbols.minus.charCodeAt(0);
  }

  /** It also drops those marks. */
  setMinusSign(value: char): void {
    const text = String.fromCharCode(value);
    this.change({ minus: text, minusText: text });
  }

  /** What stands before an exponent. */
  getExponentSeparator(): string {
    return this.symbols.exponent;
  }

  /** Takes any text. */
  setExponentSeparator(text: string): void {
    this.change({ exponent: requireNonNull(text) });
  }

  /** The text of infinity, which is printed between the affixes. */
  getInfinity(): string {
    return this.symbols.infinity;
  }

  /** Takes any text. */
  setInfinity(text: string): void {
    this.change({ infinity: requireNonNull(text) });
  }

  /** The text of NaN, which is printed alone. */
  getNaN(): string {
    return this.symbols.nan;
  }

  /** Takes any text. */
  setNaN(text: string): void {
    this.change({ nan: requireNonNull(text) });
  }

  /** What `¤` prints. */
  getCurrencySymbol(): string {
    return this.symbols.currencySymbol;
  }

  /** Takes any text. */
  setCurrencySymbol(text: string): void {
    this.change({ currencySymbol: requireNonNull(text) });
  }

  /** What `¤¤` prints. */
  getInternationalCurrencySymbol(): string {
    return this.symbols.currencyCode;
  }

  /** If it is a currency's code, this sets the currency and its symbol too. */
  setInternationalCurrencySymbol(code: string): void {
    const currency = findCurrency(requireNonNull(code));
    if (currency === undefined) this.change({ currencyCode: code });
    else this.adopt(currency);
  }

  /** The currency. */
  getCurrency(): Currency {
    return this.currency;
  }

  /** It also sets both currency symbols. */
  setCurrency(currency: Currency): void {
    this.adopt(requireNonNull(currency));
  }

  /** A copy of the same class. */
  clone(): this {
    return shallowCopy(this);
  }

  /** Whether the class, the locale and all the symbols are the same. */
  equals(other: unknown): boolean {
    if (!(other instanceof DecimalFormatSymbols) || other.constructor !== this.constructor) return false;
    return (
      haveSameFields(this.symbols, other.symbols) &&
      this.currency === other.currency &&
      this.locale.equals(other.locale)
    );
  }

  /** Equal symbols have equal hashes. On the JVM it holds an identity hash, and so changes from run to run. */
  hashCode(): int {
    return stringHashCode(Object.values(this.symbols).join());
  }

  private adopt(currency: Currency): void {
    this.currency = currency;
    this.change({ currencyCode: currency.getCurrencyCode(), currencySymbol: currency.getSymbol(this.locale) });
  }

  private change(changes: Partial<Symbols>): void {
    this.symbols = { ...this.symbols, ...changes };
  }
}

/** The same as the constructor. */
export function getInstance(locale?: Locale): DecimalFormatSymbols {
  return new DecimalFormatSymbols(locale);
}

/** The same as `Locale.getAvailableLocales`. */
export function getAvailableLocales(): Locale[] {
  return availableLocales();
}
