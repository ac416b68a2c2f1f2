// Character classes: `[a-z]`, with negation, nested classes and `&&`.
import type { int } from "../../../../primitives/types.js";
import { codeOf, readEscape } from "./escapes.js";
import type { Scanner } from "./Scanner.js";
import { complement, loneCharacter, range } from "./sets.js";
import type { CodePointTest } from "./tree.js";

const VERTICAL_TAB = 11;

function readBound(s: Scanner, isLast: boolean): int | CodePointTest {
  if (s.peek() !== "\\") {
    const character = s.raw();
    s.advance();
    return codeOf(character);
  }
  const letter = s.readSecond();
  if (isLast && /p/i.test(letter)) s.fail("Illegal/unsupported escape sequence");
  // At either end of a range, `\v` is one character.
  return letter === "v" && (isLast || s.raw() === "-") ? VERTICAL_TAB : readEscape(s, letter);
}

function readMember(s: Scanner): CodePointTest {
  const first = readBound(s, false);
  if (typeof first !== "number") return first;
  if (s.peek() !== "-" || /[[\]]/.test(s.raw(1))) return loneCharacter(s, first, true);
  s.advance();
  const last = readBound(s, true);
  return typeof last === "number" && last >= first ? range(s, first, last) : s.fail("Illegal character range");
}

/** Reads up to `&&` or the closing bracket, which in first place is a plain character. */
function readOperand(s: Scanner, isFirst: boolean): CodePointTest {
  const members: CodePointTest[] = [];
  let nested = 0;
  let isMixed = false;
  for (let character = s.peek(); character !== "]" || (isFirst && members.length === 0); character = s.peek()) {
    if (character === "") s.fail("Unclosed character class");
    if (character === "&") {
      const { at } = s;
      const isOperator = s.advance() === "&";
      const isAdjacent = s.at === at + 1;
      // Java's answer in these corners does not follow from its specification.
      const isOdd = isOperator ? isMixed : !isAdjacent || (!isFirst && nested === members.length);
      if (isOdd) s.refuse("an ambiguous && or & in a class");
      if (isOperator) break;
      s.at = at;
    }
    if (character !== "[") isMixed ||= !isFirst && nested > 0;
    else if (nested === members.length) nested++;
    members.push(character === "[" ? readClass(s) : readMember(s));
  }
  if (members.length === 0) s.refuse("an && without an operand");
  return members.length === 1 ? members[0] : (codePoint) => members.some((has) => has(codePoint));
}

/** The scanner is at the opening bracket. */
export function readClass(s: Scanner): CodePointTest {
  const isNegated = s.raw(1) === "^";
  s.at += isNegated ? 2 : 1;
  const operands = [readOperand(s, true)];
  while (s.read() === "&") operands.push(readOperand(s, false));
  const has: CodePointTest = (codePoint) => operands.every((operand) => operand(codePoint));
  return tabulated(isNegated ? complement(s, has) : has);
}

/** Remembers the answers for ASCII, which is most of most texts. */
function tabulated(has: CodePointTest): CodePointTest {
  const [unknown, absent, present] = [0, 1, 2];
  const answers = new Uint8Array(0x80);
  return (codePoint) => {
    if (codePoint >= 0x80) return has(codePoint);
    if (answers[codePoint] === unknown) answers[codePoint] = has(codePoint) ? present : absent;
    return answers[codePoint] === present;
  };
}
