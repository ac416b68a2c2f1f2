// The members of `String` that work line by line, or that text blocks are made with.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../IllegalArgumentException.js";
import { joinTexts, repeatText } from "./conversions.js";
import { dropLeading, dropTrailing, isWhitespace } from "./whitespace.js";

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  "'": "'",
  '"': '"',
  "\\": "\\",
};

/** Without their ends. A line end at the very end starts no further line. */
export function linesOf(text: string | null): string[] {
  const lines = requireNonNull(text).split(/\r\n?|\n/);
  if (lines[lines.length - 1] === "") lines.pop();
  return lines;
}

function indentationOf(line: string): int {
  return line.length - dropLeading(line, isWhitespace).length;
}

/** Adds `n` spaces to each line, or removes up to `-n` characters of white space. Every line gets a line feed. */
export function indent(text: string | null, n: int): string {
  const lines = linesOf(text).map((line) =>
    n > 0 ? repeatText(" ", n) + line : line.slice(Math.min(-n, indentationOf(line))),
  );
  return joinTexts([...lines, ""], "\n");
}

/** Removes the indentation that all lines share, and the white space at their ends, as a text block does. */
export function stripIndent(text: string | null): string {
  const lines = requireNonNull(text).split(/\r\n?|\n/);
  // The last line counts even if it is blank.
  const shared = lines
    .filter((line, index) => index === lines.length - 1 || indentationOf(line) < line.length)
    .reduce((least, line) => Math.min(least, indentationOf(line)), Infinity);
  return joinTexts(
    lines.map((line) => dropTrailing(line.slice(shared), isWhitespace)),
    "\n",
  );
}

/** Reads the escapes of a Java string literal, but for `\u`. */
export function translateEscapes(text: string | null): string {
  return requireNonNull(text).replace(/\\([0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^]?)/g, (_, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
    const meaning = /^[\r\n]/.test(escape) ? "" : ESCAPES[escape];
    if (meaning !== undefined) return meaning;
    const character = escape || "\0";
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new IllegalArgumentException(`Invalid escape sequence: \\${character} \\\\u${code}`);
  });
}
