// Java's literals, from their source text.
import { Int64 } from "../../../runtime/primitives/Int64.js";
import { atom } from "../emit/code.js";
import type { Emitter } from "../emit/Emitter.js";
import type { Value } from "../emit/Value.js";
import { MANIFEST } from "../../generated/manifest.js";
import { refuse } from "../JavaTypeError.js";
import { primitive, STRING } from "../types/types.js";
import { constantValue, nullValue, run } from "./constants.js";

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(l?)$/i;
const FLOATING = /^(?:0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)p[+-]?\d+|(\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([fd]?)$/i;
const ESCAPES: Readonly<Record<string, string | undefined>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  s: " ",
  '"': '"',
  "'": "'",
  "\\": "\\",
  "\n": "",
};

function integer(e: Emitter, source: string, digits: string, isLong: boolean, negated: boolean): Value {
  const bits = isLong ? 64 : 32;
  const magnitude = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  // Only a decimal literal must fit with its sign. The others may fill every bit.
  const limit = digits[0] === "0" ? 1n << BigInt(bits) : (1n << BigInt(bits - 1)) + (negated ? 1n : 0n);
  if (magnitude >= limit) refuse(`integer number too large: ${source}`);
  const value = BigInt.asIntN(bits, negated ? -magnitude : magnitude);
  if (isLong) return constantValue(e, "long", Int64.from(value));
  const result = constantValue(e, "int", Number(value));
  return /^0[xb]/i.test(digits) && value === magnitude ? result.with({ text: atom(digits) }) : result;
}

function number(e: Emitter, source: string, negated: boolean): Value {
  const loneUnderscore = /^0x/i.test(source) ? /[^\da-f_]_|_[^\da-f_]|_$|p.*_[fd]/i : /[^\d_]_|_[^\d_]|_$/;
  if (loneUnderscore.test(source)) refuse(`illegal underscore in ${source}`);
  const text = source.replaceAll("_", "");
  const whole = INTEGER.exec(text);
  if (whole !== null) return integer(e, source, whole[1], whole[2] !== "", negated);
  const parts = /^\d+$/.test(text) ? null : FLOATING.exec(text);
  if (parts === null) refuse(`malformed number: ${source}`);
  const type = parts[3].toLowerCase() === "f" ? "float" : "double";
  const value = run(MANIFEST.members[primitive(type).parse as string], text) as number;
  if (value === Infinity) refuse(`floating-point number too large: ${source}`);
  if (value === 0 && /[^0.]/.test(parts[1] ?? parts[2])) refuse(`floating-point number too small: ${source}`);
  return constantValue(e, type, negated ? -value : value);
}

function unescape(text: string): string {
  return text.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|u+[\da-fA-F]{4}|[^]|$)/g, (_, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
    if (escape.length > 4) return String.fromCharCode(parseInt(escape.slice(-4), 16));
    return ESCAPES[escape] ?? refuse(`illegal escape character: \\${escape}`);
  });
}

/** What `Character.isWhitespace` accepts within a line: the no-break spaces are not among them. */
function isBlank(unit: string): boolean {
  return (
    /[\t\v\f \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/.test(unit) || (unit >= "\x1c" && unit <= "\x1f")
  );
}

/** Removes the margin that the lines share with the closing quotes, and the blanks at their ends. */
function textBlock(source: string): string {
  const [opening, ...lines] = source.slice(3, -3).split(/\r\n?|\n/);
  if (lines.length === 0 || /[^ \t\f]/.test(opening)) refuse("a text block must start with a line break");
  let margin = Infinity;
  const trimmed = lines.map((line, index) => {
    let [start, end] = [0, line.length];
    while (start < end && isBlank(line[start])) start++;
    if (start < end || index === lines.length - 1) margin = Math.min(margin, start);
    while (end > 0 && isBlank(line[end - 1])) end--;
    return line.slice(0, end);
  });
  return unescape(trimmed.map((line) => line.slice(margin)).join("\n"));
}

/** A number may have a minus sign before it, which is the only way to write the least `int` and `long`. */
export function literal(e: Emitter, source: string): Value {
  if (source === "null") return nullValue(e);
  if (source === "true" || source === "false") return constantValue(e, "boolean", source === "true");
  if (/^-?\.?\d/.test(source)) return number(e, source.replace(/^-/, ""), source[0] === "-");
  if (source.length >= 6 && source.startsWith('"""') && source.endsWith('"""')) {
    return constantValue(e, STRING, textBlock(source));
  }
  if (!/^(["']).*\1$/s.test(source)) refuse(`not a literal: ${source}`);
  const text = unescape(source.slice(1, -1));
  if (source[0] === '"') return constantValue(e, STRING, text);
  if (text.length !== 1) refuse(`a character literal holds one UTF-16 unit: ${source}`);
  return constantValue(e, "char", text.charCodeAt(0));
}
