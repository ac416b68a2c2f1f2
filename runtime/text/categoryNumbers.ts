// Java's numbers for Unicode's general categories.
import type { int } from "../primitives/types.js";

/** The category Cn. */
export const UNASSIGNED: int = 0;
/** The category Lu. */
export const UPPERCASE_LETTER: int = 1;
/** The category Ll. */
export const LOWERCASE_LETTER: int = 2;
/** The category Lt. */
export const TITLECASE_LETTER: int = 3;
/** The category Lm. */
export const MODIFIER_LETTER: int = 4;
/** The category Lo. */
export const OTHER_LETTER: int = 5;
/** The category Mn. */
export const NON_SPACING_MARK: int = 6;
/** The category Me. */
export const ENCLOSING_MARK: int = 7;
/** The category Mc. */
export const COMBINING_SPACING_MARK: int = 8;
/** The category Nd. */
export const DECIMAL_DIGIT_NUMBER: int = 9;
/** The category Nl. */
export const LETTER_NUMBER: int = 10;
/** The category No. */
export const OTHER_NUMBER: int = 11;
/** The category Zs. */
export const SPACE_SEPARATOR: int = 12;
/** The category Zl. */
export const LINE_SEPARATOR: int = 13;
/** The category Zp. */
export const PARAGRAPH_SEPARATOR: int = 14;
/** The category Cc. */
export const CONTROL: int = 15;
/** The category Cf. */
export const FORMAT: int = 16;
/** The category Co. */
export const PRIVATE_USE: int = 18;
/** The category Cs. */
export const SURROGATE: int = 19;
/** The category Pd. */
export const DASH_PUNCTUATION: int = 20;
/** The category Ps. */
export const START_PUNCTUATION: int = 21;
/** The category Pe. */
export const END_PUNCTUATION: int = 22;
/** The category Pc. */
export const CONNECTOR_PUNCTUATION: int = 23;
/** The category Po. */
export const OTHER_PUNCTUATION: int = 24;
/** The category Sm. */
export const MATH_SYMBOL: int = 25;
/** The category Sc. */
export const CURRENCY_SYMBOL: int = 26;
/** The category Sk. */
export const MODIFIER_SYMBOL: int = 27;
/** The category So. */
export const OTHER_SYMBOL: int = 28;
/** The category Pi. */
export const INITIAL_QUOTE_PUNCTUATION: int = 29;
/** The category Pf. */
export const FINAL_QUOTE_PUNCTUATION: int = 30;
