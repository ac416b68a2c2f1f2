// Java's syntax of regular expressions, with the JDK's messages for what is malformed.
import type { int } from "../../../../primitives/types.js";
import {
  endOfInput,
  endOfLine,
  endOfPreviousMatch,
  isLineEnd,
  reference,
  startOfInput,
  startOfLine,
  wordBoundary,
} from "../engine/steps.js";
import { readClass } from "./classes.js";
import { codeOf, readEscape } from "./escapes.js";
import { CANON_EQ, DOTALL, LITERAL, MULTILINE, UNICODE_CHARACTER_CLASS, UNIX_LINES } from "./flags.js";
import type { Scanner } from "./Scanner.js";
import { characterInText, escapedClass, foldingOf, loneCharacter } from "./sets.js";
import { type CodePointTest, extentOf, type Tree, UNBOUNDED } from "./tree.js";

/** The letter of each flag, by the place of its bit. `LITERAL` has none. */
const FLAG_LETTERS = "dixm sucU";
const DIGIT = /\d/;
const EMPTY: Tree = { kind: "sequence", items: [] };

/** A number is a literal character, whose meaning may depend on whether others stand beside it. */
type Item = Tree | int;

function literal(s: Scanner, codePoints: readonly int[], isLone: boolean = codePoints.length === 1): Tree[] {
  return codePoints.map((codePoint) => ({
    kind: "set",
    has: isLone ? loneCharacter(s, codePoint, false) : characterInText(s, codePoint),
    text: foldingOf(s) === undefined ? String.fromCodePoint(codePoint) : undefined,
  }));
}

function checkFlags(s: Scanner): void {
  if (s.has(CANON_EQ)) s.refuse("the flag CANON_EQ");
  if (s.has(UNICODE_CHARACTER_CLASS)) s.refuse("the flag UNICODE_CHARACTER_CLASS");
}

function readFlags(s: Scanner): void {
  let isSetting = true;
  for (let letter = s.peek(); /[dixmsucU]/.test(letter) || (letter === "-" && isSetting); letter = s.advance()) {
    if (letter === "U") s.refuse("the flag UNICODE_CHARACTER_CLASS");
    const bit = 1 << FLAG_LETTERS.indexOf(letter);
    if (letter === "-") isSetting = false;
    else s.flags = isSetting ? s.flags | bit : s.flags & ~bit;
  }
  checkFlags(s);
}

function readGroupName(s: Scanner): string {
  let name = s.read();
  if (!/[a-zA-Z]/.test(name)) s.fail("capturing group name does not start with a Latin letter");
  while (/[\da-zA-Z]/.test(s.peek())) name += s.read();
  return s.read() === ">" ? name : s.fail("named capturing group is missing trailing '>'");
}

function readCapture(s: Scanner, name?: string): Tree {
  const index = ++s.groupCount;
  if (name !== undefined) {
    if (s.groupNames.has(name)) s.fail(`Named capturing group <${name}> is already defined`);
    s.groupNames.set(name, index);
  }
  return { kind: "group", index, body: readChoice(s) };
}

function readLookBehind(s: Scanner): Tree {
  const isNegated = s.read() === "!";
  const byCodePoints = s.spellsSurrogates();
  const body = readChoice(s);
  const { max } = extentOf(body);
  if (Number.isNaN(max)) s.fail("Look-behind group does not have an obvious maximum length");
  // The JDK's sum of the lengths overflows.
  if (max > UNBOUNDED) s.refuse("a look-behind of unlimited length");
  return { kind: "behind", body, isNegated, byCodePoints };
}

/** What follows `(?`. It is undefined for flags that hold for the rest of the enclosing group. */
function readSpecialGroup(s: Scanner): Tree | undefined {
  const mark = s.readSecond();
  if (mark === "=" || mark === "!") return { kind: "ahead", body: readChoice(s), isNegated: mark === "!" };
  if (mark === ">") return { kind: "atomic", body: readChoice(s) };
  if (mark === "<") return /[=!]/.test(s.peek()) ? readLookBehind(s) : readCapture(s, readGroupName(s));
  if (mark === "$" || mark === "@") s.fail("Unknown group type");
  s.at--;
  readFlags(s);
  const end = s.read();
  if (end === ")") return undefined;
  return end === ":" ? { kind: "group", index: 0, body: readChoice(s) } : s.fail("Unknown inline modifier");
}

function readGroup(s: Scanner): Tree | undefined {
  const { flags } = s;
  const group = s.advance() === "?" ? readSpecialGroup(s) : readCapture(s);
  if (group === undefined) return undefined;
  if (s.read() !== ")") s.fail("Unclosed group");
  s.flags = flags;
  return group;
}

function referenceTo(s: Scanner, index: int): Tree {
  s.hasReferences = true;
  return { kind: "reference", step: reference(index, foldingOf(s)) };
}

function lineBreak(s: Scanner): Tree {
  const pair = [13, 10].map((wanted): Tree => ({ kind: "set", has: (codePoint) => codePoint === wanted }));
  const single: Tree = { kind: "set", has: escapedClass(s, "v") as CodePointTest };
  return { kind: "lineBreak", body: { kind: "choice", items: [{ kind: "sequence", items: pair }, single] } };
}

function readEscapedItem(s: Scanner): Item {
  const letter = s.readSecond();
  if (/[1-9]/.test(letter)) {
    // Further digits count for as long as the number is that of a group which has begun.
    let digits = letter;
    while (DIGIT.test(s.peek()) && Number(digits + s.peek()) <= s.groupCount) digits += s.read();
    return referenceTo(s, Number(digits));
  }
  if (letter === "X" || (letter === "b" && s.peek() === "{" && s.raw(1) === "g")) s.refuse("grapheme clusters");
  switch (letter) {
    case "A":
      return { kind: "anchor", step: startOfInput };
    case "G":
      return { kind: "anchor", step: endOfPreviousMatch };
    case "Z":
      return { kind: "anchor", step: endOfLine(s.has(UNIX_LINES), false) };
    case "z":
      return { kind: "anchor", step: endOfInput };
    case "b":
    case "B":
      return { kind: "anchor", step: wordBoundary(letter === "b") };
    case "R":
      return lineBreak(s);
    case "k": {
      if (s.read() !== "<") s.fail("\\k is not followed by '<' for named capturing group");
      const name = readGroupName(s);
      return referenceTo(s, s.groupNames.get(name) ?? s.fail(`named capturing group <${name}> does not exist`));
    }
  }
  const meaning = readEscape(s, letter);
  return typeof meaning === "number" ? meaning : { kind: "set", has: meaning };
}

function readItem(s: Scanner): Item | undefined {
  const character = s.peek();
  if (character === "(") return readGroup(s);
  if (character === "[") return { kind: "set", has: readClass(s) };
  if (character === "\\") return readEscapedItem(s);
  // A count with nothing before it repeats the empty text.
  if (character === "{") return EMPTY;
  s.advance();
  const isUnix = s.has(UNIX_LINES);
  if (character === "^") return { kind: "anchor", step: s.has(MULTILINE) ? startOfLine(isUnix) : startOfInput };
  if (character === "$") return { kind: "anchor", step: endOfLine(isUnix, s.has(MULTILINE)) };
  if (character === ".") return { kind: "set", has: s.has(DOTALL) ? () => true : (unit) => !isLineEnd(unit, isUnix) };
  return /[?*+]/.test(character) ? s.fail(`Dangling meta character '${character}'`) : codeOf(character);
}

/** The digits that come next, as a number. */
function readCount(s: Scanner): int {
  let count = 0;
  while (DIGIT.test(s.peek())) {
    count = count * 10 + Number(s.read());
    if (count > UNBOUNDED) s.fail("Illegal repetition range");
  }
  return count;
}

/** Reads a quantifier up to its last character. Without an upper bound, `max` is undefined. */
function readBounds(s: Scanner): [min: int, max?: int] {
  const mark = s.raw();
  if (mark !== "{") return mark === "?" ? [0, 1] : [mark === "+" ? 1 : 0];
  if (!DIGIT.test(s.readSecond())) s.fail("Illegal repetition");
  s.at--;
  const min = readCount(s);
  const max = s.peek() !== "," ? min : s.advance() === "}" ? undefined : readCount(s);
  if (s.read() !== "}") s.fail("Unclosed counted closure");
  if (max !== undefined && max < min) s.fail("Illegal repetition range");
  s.at--;
  return [min, max];
}

function readRepeat(s: Scanner, body: Tree): Tree {
  const [min, max] = readBounds(s);
  const suffix = s.advance();
  const mode = suffix === "?" ? "lazy" : suffix === "+" ? "possessive" : "greedy";
  if (mode !== "greedy") s.advance();
  return { kind: "repeat", body, min, max: max ?? UNBOUNDED, mode, isOpen: max === undefined };
}

function readSequence(s: Scanner): Tree {
  const items: Tree[] = [];
  const text: int[] = [];
  const endText = (): void => literal(s, text.splice(0)).forEach((each) => items.push(each));
  while (!/^[|)]?$/.test(s.peek())) {
    // A group may change the flags.
    if (s.peek() === "(") endText();
    const item = readItem(s);
    if (item === undefined) continue;
    const isRepeated = /[?*+{]/.test(s.peek());
    if (typeof item === "number" && !isRepeated) {
      text.push(item);
    } else {
      endText();
      const tree = typeof item === "number" ? literal(s, [item])[0] : item;
      items.push(isRepeated ? readRepeat(s, tree) : tree);
    }
  }
  endText();
  return { kind: "sequence", items };
}

function readChoice(s: Scanner): Tree {
  const items = [readSequence(s)];
  while (s.peek() === "|") {
    s.advance();
    items.push(readSequence(s));
  }
  return items.length === 1 ? items[0] : { kind: "choice", items };
}

/** Reads the whole pattern. */
export function parse(s: Scanner): Tree {
  checkFlags(s);
  if (s.has(LITERAL)) return { kind: "sequence", items: literal(s, s.characters.map(codeOf), false) };
  const tree = readChoice(s);
  if (s.at > s.characters.length)
    s.fail(s.characters.at(-1) === "\\" ? "Unescaped trailing backslash" : "Unexpected internal error");
  return s.at === s.characters.length ? tree : s.fail("Unmatched closing ')'");
}
