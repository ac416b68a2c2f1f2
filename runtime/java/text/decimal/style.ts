// The settings of a format, as plain data that the functions of this folder read.
import type { int } from "../../../primitives/types.js";
import type { Signs } from "../../util/locales/lookup.js";

export const INT_MAX = 0x7fffffff;
/** Whatever the settings, only a `BigDecimal` or a `BigInteger` is given more digits than these. */
export const DOUBLE_INTEGER_DIGITS = 309;
export const DOUBLE_FRACTION_DIGITS = 340;

/** What every `NumberFormat` has. */
export interface Settings {
  minInteger: int;
  maxInteger: int;
  minFraction: int;
  maxFraction: int;
  groupingUsed: boolean;
  parseIntegerOnly: boolean;
}

export interface Symbols extends Signs {
  digit: string;
  currencySymbol: string;
  currencyCode: string;
}

export const POSITIVE_PREFIX = 0;
export const POSITIVE_SUFFIX = 1;
export const NEGATIVE_PREFIX = 2;
export const NEGATIVE_SUFFIX = 3;

/** What a `DecimalFormat` has. Its arrays and its symbols are replaced, never changed, so copies may share them. */
export interface Style extends Settings {
  symbols: Readonly<Symbols>;
  /** The four affixes as they are printed. */
  affixes: readonly string[];
  /** What they are made from (see affixes.ts), or null for one that a setter gave. */
  templates: readonly (string | null)[];
  /** The templates when a negative number was first printed. Java's setters leave the places of its fields as they were. */
  printedTemplates: readonly (string | null)[] | null;
  multiplier: int;
  groupingSize: int;
  alwaysShowsPoint: boolean;
  isCurrency: boolean;
  isScientific: boolean;
  minExponentDigits: int;
  /** The ordinal of a `RoundingMode`. */
  rounding: int;
  isStrict: boolean;
  parsesBigDecimal: boolean;
}

export function decimalSeparator({ isCurrency, symbols }: Style): string {
  return isCurrency ? symbols.monetaryDecimal : symbols.decimal;
}

export function groupingSeparator({ isCurrency, symbols }: Style): string {
  return isCurrency ? symbols.monetaryGrouping : symbols.grouping;
}
