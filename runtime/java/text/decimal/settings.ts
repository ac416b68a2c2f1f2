// A `DecimalFormat`'s settings as a whole.
import type { double, int } from "../../../primitives/types.js";
import { HALF_EVEN } from "../../math/decimal/rounding.js";
import { haveSameFields } from "../../util/locales/fields.js";
import { isSameAffix } from "./affixes.js";
import { INT_MAX, type Settings, type Style, type Symbols } from "./style.js";

/** The style before any pattern. Every one is made here, so that engines see one shape. */
export function initialStyle(settings: Settings, symbols: Symbols): Style {
  return {
    minInteger: settings.minInteger,
    maxInteger: settings.maxInteger,
    minFraction: settings.minFraction,
    maxFraction: settings.maxFraction,
    groupingUsed: settings.groupingUsed,
    parseIntegerOnly: settings.parseIntegerOnly,
    symbols,
    affixes: ["", "", "-", ""],
    templates: [null, null, null, null],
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
  const { symbols, affixes, templates, isCurrency } = b;
  const minExponentDigits = a.isScientific ? a.minExponentDigits : b.minExponentDigits;
  return (
    haveSameFields({ ...a, symbols, affixes, templates, isCurrency, minExponentDigits }, b) &&
    affixes.every((_, i) => isSameAffix(a, i, b, i))
  );
}

/** Whether Java's `format(double)` answers without calling a subclass, as it does for the usual number and money. */
export function takesShortcut(style: Style, x: double): boolean {
  const [minFraction, maxFraction] = style.isCurrency ? [2, 2] : [0, 3];
  const usual = { minInteger: 1, minFraction, maxFraction, groupingUsed: true, groupingSize: 3, multiplier: 1 };
  const isPlain = !style.alwaysShowsPoint && !style.isScientific && style.rounding === HALF_EVEN;
  return isPlain && haveSameFields<object>(usual, style) && style.maxInteger >= 10 && Math.abs(x) <= INT_MAX;
}

/** `NumberFormat.hashCode`. Whatever its specification says, the JVM's does not depend on the fraction's digits. */
export function hashOfLimit(maxInteger: int): int {
  return (Math.imul(maxInteger, 37) + 3) | 0;
}
