// The bits of `Pattern.compile`'s second argument.
import type { int } from "../../../../primitives/types.js";

/** Only a line feed ends a line. */
export const UNIX_LINES: int = 0x01;
/** Ignores the case of ASCII letters. */
export const CASE_INSENSITIVE: int = 0x02;
/** White space in the pattern is ignored, and `#` starts a comment. */
export const COMMENTS: int = 0x04;
/** `^` and `$` match at every line. */
export const MULTILINE: int = 0x08;
/** The pattern is plain text. */
export const LITERAL: int = 0x10;
/** `.` matches the end of a line too. */
export const DOTALL: int = 0x20;
/** With `CASE_INSENSITIVE`, ignores the case of all letters. */
export const UNICODE_CASE: int = 0x40;
/** A pattern with this flag is refused. */
export const CANON_EQ: int = 0x80;
/** A pattern with this flag is refused. */
export const UNICODE_CHARACTER_CLASS: int = 0x100;
