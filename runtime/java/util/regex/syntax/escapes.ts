// What follows a backslash, as far as it means the same inside and outside a class.
import type { int } from "../../../../primitives/types.js";
import type { Scanner } from "./Scanner.js";
import { complement, escapedClass, namedClass } from "./sets.js";
import type { CodePointTest } from "./tree.js";

const CONTROLS: Readonly<Record<string, int | undefined>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };
const HEX_DIGIT = /[\da-fA-F]/;
const OCTAL_DIGIT = /[0-7]/;

/** What Java reads past the end of a pattern is U+0000. */
export function codeOf(character: string): int {
  return character.codePointAt(0) ?? 0;
}

function octal(s: Scanner): int {
  let digits = s.read();
  if (!OCTAL_DIGIT.test(digits)) s.fail("Illegal octal escape sequence");
  while (digits.length < (digits < "4" ? 3 : 2) && OCTAL_DIGIT.test(s.peek())) digits += s.read();
  return parseInt(digits, 8);
}

function hexDigits(s: Scanner, count: int, kind: string): int {
  let digits = "";
  while (digits.length < count) {
    const digit = s.read();
    digits += HEX_DIGIT.test(digit) ? digit : s.fail(`Illegal ${kind} escape sequence`);
  }
  return parseInt(digits, 16);
}

function hexadecimal(s: Scanner): int {
  if (s.peek() !== "{") return hexDigits(s, 2, "hexadecimal");
  if (!HEX_DIGIT.test(s.advance())) s.fail("Illegal hexadecimal escape sequence");
  let value = 0;
  while (HEX_DIGIT.test(s.peek())) {
    value = value * 16 + parseInt(s.read(), 16);
    if (value > 0x10ffff) s.fail("Hexadecimal codepoint is too big");
  }
  return s.read() === "}" ? value : s.fail("Unclosed hexadecimal escape sequence");
}

/** Two such escapes that spell a surrogate pair are one code point. */
function unicode(s: Scanner): int {
  const first = hexDigits(s, 4, "Unicode");
  const { at } = s;
  if (first >> 10 === 0x36 && s.read() === "\\" && s.read() === "u") {
    const pair = codeOf(String.fromCharCode(first, hexDigits(s, 4, "Unicode")));
    if (pair !== first) return pair;
  }
  s.at = at;
  return first;
}

function propertyName(s: Scanner): string {
  if (s.peek() !== "{") return s.read();
  s.advance();
  const start = s.at;
  for (let character = s.read(); character !== "}"; character = s.read()) {
    if (character === "") s.fail("Unclosed character family");
  }
  return s.characters.slice(start, s.at - 1).join("") || s.fail("Empty character family");
}

/** A code point or a class. The scanner has passed the backslash and `letter`. */
export function readEscape(s: Scanner, letter: string): int | CodePointTest {
  switch (letter) {
    case "0":
      return octal(s);
    case "x":
      return hexadecimal(s);
    case "u":
      return unicode(s);
    case "c":
      return s.raw() === "" ? s.fail("Illegal control escape sequence") : codeOf(s.read()) ^ 0x40;
    case "p":
      return namedClass(s, propertyName(s));
    case "P":
      return complement(s, namedClass(s, propertyName(s)));
    case "N":
      return s.refuse("a character's name");
  }
  const meaning = CONTROLS[letter] ?? escapedClass(s, letter);
  return meaning ?? (/[\da-zA-Z]/.test(letter) ? s.fail("Illegal/unsupported escape sequence") : codeOf(letter));
}
