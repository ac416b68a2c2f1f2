// One `%...` of a format string, parsed.
import type { int } from "../../primitives/types.js";

/** The flags, in the order of their bits and of Java's messages. `^` is how those show an upper-case conversion. */
export const FLAG_CHARACTERS = "-^#+ 0,(<";
export const LEFT_JUSTIFY = 1;
export const UPPER_CASE = 2;
export const ALTERNATE = 4;
export const PLUS = 8;
export const LEADING_SPACE = 16;
export const ZERO_PAD = 32;
export const GROUP = 64;
export const PARENTHESES = 128;
export const PREVIOUS = 256;
/** The bits from here up hold the size of a group, where a locale has set one. */
export const GROUP_SIZE_SHIFT = 9;

/** The width or precision of a specifier that has none. */
export const ABSENT = -1;

export interface Specifier {
  /** The plain text between the previous specifier and this one. */
  readonly prefix: string;
  /** The index written before `$`, counted from 1; 0 if there is none, or if it has no effect. */
  readonly index: int;
  /** Which argument it prints, counted from 0. It is -1 for a `<` with nothing before it. */
  readonly argument: int;
  readonly flags: int;
  readonly width: int;
  readonly precision: int;
  /** The conversion in lower case; for a date, the letter after the `t` as written. */
  readonly conversion: string;
  readonly isDate: boolean;
}

export function flagsToString(flags: int): string {
  return [...FLAG_CHARACTERS].filter((_, bit) => flags & (1 << bit)).join("");
}

/** The specifier as Java's messages spell it, which is with the flags before the index. */
export function specifierToString({ index, flags, width, precision, conversion, isDate }: Specifier): string {
  const letters = isDate ? `t${conversion}` : conversion;
  return (
    `%${flagsToString(flags & ~UPPER_CASE)}${index > 0 ? `${index}$` : ""}` +
    `${width === ABSENT ? "" : width}${precision === ABSENT ? "" : `.${precision}`}` +
    (flags & UPPER_CASE ? letters.toUpperCase() : letters)
  );
}
