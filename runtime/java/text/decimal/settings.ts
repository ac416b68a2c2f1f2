// A `DecimalFormat`'s settings as a whole.
import type { double, int } from "../../../primitives/types.js";
import { HALF_EVEN } from "../../math/decimal/rounding.js";
import type { Locale } from "../../util/Locale.js";
import { currencyCodeOf } from "../../util/locales/currencies.js";
import { haveSameFields } from "../../util/locales/fields.js";
import { isSameAffix } from "./affixes.js";
import { INT_MAX, type Settings, type Style, type Symbols } from "./style.js";

export function symbolsOf(locale: Locale): Symbols {
  const { signs, row } = locale.numberData();
  const code = locale.parts.country === "" ? null : currencyCodeOf(locale.parts);
  return { ...signs, digit: "#", currencySymbol: code ? row[code] || code : "¤", currencyCode: code ?? "XXX" };
}

export function initialSettings(): Settings {
  return { minInteger: 1, maxInteger: 40, minFraction: 0, maxFraction: 3, groupingUsed: true, parseIntegerOnly: false };
}

/** The style before any pattern. Every one is made here, so that engines see one shape. */
export function initialStyle(symbols: Symbols): Style {
  const { minInteger, maxInteger, minFraction, maxFraction, groupingUsed, parseIntegerOnly } = initialSettings();
  return {
    minInteger,
    maxInteger,
    minFraction,
    maxFraction,
    groupingUsed,
    parseIntegerOnly,
    symbols,
    affixes: ["", "", "-", ""],
    templates: [null, null, null, null],
    printedTemplates: null,
    multiplier: 1,
    groupingSize: 3,
    alwaysShowsPoint: false,
    isCurrency: false,
    isScientific: false,
    minExponentDigits: 0,
    rounding: HALF_EVEN,
    isStrict: false,
    parsesBigDecimal: false,
  };
}

/** Apart from their symbols. */
export function areSameStyles(a: Style, b: Style): boolean {
  const { symbols, affixes, templates, printedTemplates, isCurrency } = b;
  const minExponentDigits = a.isScientific ? a.minExponentDigits : b.minExponentDigits;
  return (
    haveSameFields({ ...a, symbols, affixes, templates, printedTemplates, isCurrency, minExponentDigits }, b) &&
    affixes.every((_, i) => isSameAffix(a, i, b, i))
  );
}

/** Whether Java's `format(double)` answers without calling a subclass, as it does for the usual number and money. */
export function takesShortcut(style: Style, x: double): boolean {
  const { minFraction, maxFraction } = style;
  return (
    (style.isCurrency ? minFraction === 2 && maxFraction === 2 : minFraction === 0 && maxFraction === 3) &&
    style.minInteger === 1 &&
    style.maxInteger >= 10 &&
    style.groupingUsed &&
    style.groupingSize === 3 &&
    style.multiplier === 1 &&
    style.rounding === HALF_EVEN &&
    !(style.alwaysShowsPoint || style.isScientific) &&
    Math.abs(x) <= INT_MAX
  );
}

/** `NumberFormat.hashCode`. Whatever its specification says, the JVM's does not depend on the fraction's digits. */
export function hashOfLimit(maxInteger: int): int {
  return (Math.imul(maxInteger, 37) + 3) | 0;
}
