// JavaScript text that knows its precedence, and the filling of templates with it.
import { Precedence } from "../Fragment.js";

export interface Code {
  readonly text: string;
  readonly precedence: number;
  /** How deeply operations nest in it. It is 0 for a name or a literal, which may be repeated at no cost. */
  readonly depth: number;
}

const BINARY: Readonly<Record<string, number | undefined>> = {
  "=": Precedence.assignment,
  "?": Precedence.conditional,
  ":": Precedence.conditional,
  // JavaScript refuses `??` beside `||` and `&&`, and `as` reads badly among other operators.
  "??": Precedence.conditional,
  as: Precedence.conditional,
  "||": Precedence.or,
  "&&": Precedence.and,
  "|": Precedence.bitOr,
  "^": Precedence.bitXor,
  "&": Precedence.bitAnd,
  "===": Precedence.equality,
  "!==": Precedence.equality,
  "<": Precedence.relational,
  "<=": Precedence.relational,
  ">": Precedence.relational,
  ">=": Precedence.relational,
  "<<": Precedence.shift,
  ">>": Precedence.shift,
  ">>>": Precedence.shift,
  "+": Precedence.additive,
  "-": Precedence.additive,
  "*": Precedence.multiplicative,
  "/": Precedence.multiplicative,
  "%": Precedence.multiplicative,
};

export function atom(text: string): Code {
  return { text, precedence: text[0] === "-" ? Precedence.unary : Precedence.primary, depth: 0 };
}

export function textAt(code: Code, precedence: number): string {
  return code.precedence < precedence ? `(${code.text})` : code.text;
}

/** Arguments or elements. */
export function commaList(items: readonly Code[]): Code {
  // TypeScript would read `a < b, c > (d)` as a call with type arguments.
  const misleads = (item: Code, index: number): boolean =>
    index < items.length - 1 && item.precedence <= Precedence.relational && item.text.includes(" < ");
  const texts = items.map((item, i) => textAt(item, misleads(item, i) ? Precedence.primary : Precedence.assignment));
  const depth = items.reduce((deepest, item) => Math.max(deepest, item.depth), 0);
  return { text: texts.join(", "), precedence: Precedence.primary, depth };
}

/** The width at which a table's elements wrap, not counting its indentation. */
const TABLE_WIDTH = 100;

/** The elements of an array, on as many lines as they need. */
export function table(items: readonly Code[]): Code {
  const list = commaList(items);
  if (list.text.length <= TABLE_WIDTH) return list;
  const rows: string[] = [];
  for (const item of items) {
    const text = commaList([item, atom("")]).text.trimEnd();
    const last = rows[rows.length - 1];
    if (last === undefined || last.length + text.length >= TABLE_WIDTH) rows.push(text);
    else rows[rows.length - 1] = `${last} ${text}`;
  }
  return { ...list, text: `\n  ${rows.join("\n").replaceAll("\n", "\n  ")}\n` };
}

interface Shape {
  /** Text, a hole's name, text, and so on. */
  readonly parts: readonly string[];
  /** For each hole, the precedence that goes there without parentheses. */
  readonly needs: readonly number[];
  readonly precedence: number;
}

/** In a template, a binary operator has a space on each side and a unary one has none. */
function holePrecedence(before: string, after: string): number {
  if (/^[.[(!]/.test(after)) return Precedence.primary;
  if (/[-+~!]$/.test(before)) return Precedence.unary;
  const left = /(\S+) $/.exec(before)?.[1] ?? "";
  const right = /^ (\S+)/.exec(after)?.[1] ?? "";
  if (left === "??" || right === "??" || right === "as") return Precedence.unary;
  const afterOperator = left === "=" || left === ":" ? Precedence.assignment : (BINARY[left] ?? 0) + 1;
  return Math.max(Precedence.assignment, afterOperator, right === "?" ? Precedence.or : (BINARY[right] ?? 0));
}

function ownPrecedence(template: string): number {
  let outer = template;
  for (let last = ""; last !== outer;) [last, outer] = [outer, outer.replace(/\([^()]*\)|\[[^[\]]*\]/g, "")];
  const operators = outer.split(" ").map((token) => BINARY[token] ?? Precedence.primary);
  return Math.min(/^[-+~!]/.test(outer) ? Precedence.unary : Precedence.primary, ...operators);
}

const shapes = new Map<string, Shape>();

function shapeOf(template: string): Shape {
  let shape = shapes.get(template);
  if (shape === undefined) {
    const parts = template.split(/\{([\w.]+)\}/);
    const needs = parts.map((_, i) => (i % 2 === 1 ? holePrecedence(parts[i - 1], parts[i + 1]) : 0));
    shapes.set(template, (shape = { parts, needs, precedence: ownPrecedence(template) }));
  }
  return shape;
}

/** Fills each hole, with parentheses only where JavaScript needs them. */
export function fill(template: string, holes: readonly Code[] | ((name: string) => Code)): Code {
  const { parts, needs, precedence } = shapeOf(template);
  const lookUp = typeof holes === "function" ? holes : (name: string): Code => holes[Number(name)];
  if (parts.length === 3 && parts[0] + parts[2] === "") return lookUp(parts[1]);
  if (parts.length === 1 && precedence === Precedence.primary && !template.endsWith(")")) return atom(template);
  let text = parts[0];
  let depth = 0;
  for (let i = 1; i < parts.length; i += 2) {
    const code = lookUp(parts[i]);
    const sign = parts[i - 1].slice(-1);
    // `- -x` must not become `--x`.
    const merges = code.precedence === Precedence.unary && (sign === "-" || sign === "+") && code.text[0] === sign;
    const misleads = parts[i + 1][0] === "," && code.precedence <= Precedence.relational && code.text.includes(" < ");
    text += textAt(code, merges || misleads ? Precedence.primary : needs[i]) + parts[i + 1];
    depth = Math.max(depth, code.depth);
  }
  return { text, precedence, depth: depth + 1 };
}
