import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import { type Locale, US } from "./Locale.js";
import { currencyCodeOf, entryOf } from "./locales/currencies.js";
import { defaults } from "./locales/defaults.js";

const instances: Map<string, Currency> = /* @__PURE__ */ new Map();

/** An ISO 4217 currency. There is one object for each, so `===` compares them. */
export class Currency {
  static readonly className: string = "java.util.Currency";

  static readonly getInstance = getInstance;

  declare private readonly entry: string;

  private constructor(entry: string) {
    this.entry = entry;
  }

  /** Like `EUR`. */
  getCurrencyCode(): string {
    return this.entry.slice(0, 3);
  }

  /** Like `€`, or the code where the locale has no symbol for it. */
  getSymbol(locale: Locale = defaults.display ?? US): string {
    const code = this.getCurrencyCode();
    return requireNonNull(locale).numberData().row[code] || code;
  }

  /** 2 for the euro, 0 for the yen, and -1 for what is no money, such as gold. */
  getDefaultFractionDigits(): int {
    const mark = this.entry.charAt(6);
    return mark === "-" ? -1 : /\d/.test(mark) ? Number(mark) : 2;
  }

  /** Like 978. */
  getNumericCode(): int {
    return Number(this.getNumericCodeAsString());
  }

  /** The numeric code in three digits. */
  getNumericCodeAsString(): string {
    return this.entry.slice(3, 6);
  }

  /** The code. */
  toString(): string {
    return this.getCurrencyCode();
  }
}

/** Undefined for what is no currency's code. */
export function findCurrency(code: string): Currency | undefined {
  const known = instances.get(code);
  const entry = known === undefined ? entryOf(code) : undefined;
  if (entry === undefined) return known;
  const made = new (Currency as unknown as new (entry: string) => Currency)(entry);
  instances.set(code, made);
  return made;
}

/** The currency with this code. */
export function getInstance(code: string): Currency;
/** The currency of the locale's country, or null if it has none, like Antarctica. */
export function getInstance(locale: Locale): Currency | null;
export function getInstance(key: string | Locale): Currency | null {
  const code = typeof key === "string" ? key : currencyCodeOf(requireNonNull(key).parts);
  if (code === null) return null;
  if (code === undefined) {
    throw new IllegalArgumentException(
      `The country of the input locale: "${key}" is not a valid ISO 3166 country code`,
    );
  }
  const found = findCurrency(code);
  if (found !== undefined) return found;
  if (code.length === 3 && !/^[A-Z]{2}/.test(code)) {
    throw new IllegalArgumentException(`The country code: "${code.slice(0, 2)}" is not a valid ISO 3166 code`);
  }
  const fault = code.length === 3 ? "is not a valid ISO 4217 code" : "must have a length of 3 characters";
  throw new IllegalArgumentException(`The input currency code: "${code}" ${fault}`);
}
