// Reads a pattern into a format's settings.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { expandAffixes } from "./affixes.js";
import { DOUBLE_FRACTION_DIGITS, INT_MAX, type Style, type Symbols } from "./style.js";

/** The characters that mean something in a pattern. A localized pattern uses those of the format's symbols. */
export type Alphabet = Pick<
  Symbols,
  "zero" | "digit" | "decimal" | "grouping" | "patternSeparator" | "percent" | "perMill" | "minus" | "exponent"
>;

// prettier-ignore
export const STANDARD: Alphabet = {
  zero: "0", digit: "#", decimal: ".", grouping: ",", patternSeparator: ";", percent: "%", perMill: "‰", minus: "-",
  exponent: "E",
};

/** The text on one side of the `;`. Digits may come in several runs, and then count as one. */
class Subpattern {
  prefix: string = "";
  suffix: string = "";
  multiplier: int = 1;
  /** The counts of `#` before the first `0`, of `0`, and of `#` after it. */
  before: int = 0;
  zeros: int = 0;
  after: int = 0;
  /** How many digits precede the point, and how many of those follow the last comma. Each is -1 without its sign. */
  point: int = -1;
  group: int = -1;
  /** Where the text after a `;` starts, or 0 without one. */
  next: int = 0;
  private hasDigits: boolean = false;

  constructor(
    private readonly style: Style,
    private readonly pattern: string,
    private readonly alphabet: Alphabet,
    private index: int,
    private readonly isNegative: boolean,
  ) {
    while (this.index < pattern.length && this.next === 0) {
      if (this.isNumeric()) this.readNumber();
      else if (pattern[this.index] === "'") this.readQuoted();
      else this.readSign();
    }
    if (this.zeros === 0 && this.before > 0 && this.point >= 0) {
      // With a point and no `0`, the digit just before the point counts as one, or failing that the digit after it.
      const place = this.point || 1;
      [this.before, this.zeros, this.after] = [place - 1, 1, this.before - place];
    }
    const { before, zeros, after, point } = this;
    if (this.group === 0 || (point < 0 ? after > 0 : point < before || point > before + zeros)) this.fail("Malformed");
  }

  private fail(fault: string): never {
    throw new IllegalArgumentException(`${fault} pattern "${this.pattern}"`);
  }

  private add(template: string): void {
    if (this.hasDigits) this.suffix += template;
    else this.prefix += template;
  }

  private isNumeric(): boolean {
    const { digit, zero, grouping, decimal } = this.alphabet;
    const character = this.pattern[this.index];
    return character === digit || character === zero || character === grouping || character === decimal;
  }

  private readQuoted(): void {
    const { pattern } = this;
    let end = this.index + 1;
    if (pattern[end] !== "'") {
      while ((end = pattern.indexOf("'", end)) >= 0 && pattern[end + 1] === "'") end += 2;
      if (end < 0) this.fail("Malformed");
    }
    this.add(pattern.slice(this.index + 1, end) || "''");
    this.index = end + 1;
  }

  private readSign(): void {
    const { percent, perMill, minus, patternSeparator } = this.alphabet;
    const character = this.pattern[this.index++];
    if (character === "¤") {
      const isDoubled = this.pattern[this.index] === "¤";
      if (isDoubled) this.index++;
      this.style.isCurrency = true;
      this.add(isDoubled ? "'¤¤" : "'¤");
    } else if (character === patternSeparator) {
      if (!this.hasDigits || this.isNegative) this.fail(`Unquoted special character '${character}' in`);
      this.next = this.index;
    } else if (character === percent || character === perMill) {
      if (this.multiplier !== 1) this.fail("Too many percent/per mille characters in");
      this.multiplier = character === percent ? 100 : 1000;
      this.add(character === percent ? "'%" : "'‰");
    } else {
      this.add(character === minus ? "'-" : character);
    }
  }

  /** Of a negative subpattern only the affixes count, so its number is passed over unchecked. */
  private readNumber(): void {
    const { pattern, isNegative } = this;
    const { exponent } = this.alphabet;
    this.hasDigits = true;
    while (this.index < pattern.length) {
      if (this.isNumeric()) {
        if (!isNegative) this.count(pattern[this.index]);
        this.index++;
      } else if (pattern.startsWith(exponent, this.index) && !(isNegative && exponent === "")) {
        this.index += exponent.length;
        if (!isNegative) return this.readExponent();
      } else {
        return;
      }
    }
  }

  private count(character: string): void {
    const { digit, zero, grouping } = this.alphabet;
    if (character === digit || character === zero) {
      if (character === digit) this[this.zeros > 0 ? "after" : "before"]++;
      else if (this.after > 0) this.fail("Unexpected '0' in");
      else this.zeros++;
      // Java counts a group in a byte.
      if (this.group >= 0 && this.point < 0) this.group = ((this.group + 1) << 24) >> 24;
    } else if (character === grouping) {
      this.group = 0;
    } else {
      if (this.point >= 0) this.fail("Multiple decimal separators in");
      this.point = this.before + this.zeros + this.after;
    }
  }

  private readExponent(): void {
    const { style } = this;
    if (style.isScientific) this.fail("Multiple exponential symbols in");
    style.isScientific = true;
    const start = this.index;
    while (this.pattern[this.index] === this.alphabet.zero) this.index++;
    style.minExponentDigits = ((this.index - start) << 24) >> 24;
    if (this.before + this.zeros < 1 || style.minExponentDigits < 1) this.fail("Malformed exponential");
  }
}

function adopt(style: Style, { before, zeros, after, point, group, multiplier, prefix, suffix }: Subpattern): void {
  const total = before + zeros + after;
  const whole = point < 0 ? total : point;
  style.minInteger = whole - before;
  style.maxInteger = style.isScientific ? whole : INT_MAX;
  style.minFraction = point < 0 ? 0 : before + zeros - point;
  style.maxFraction = total - whole;
  style.groupingUsed = group > 0;
  style.groupingSize = Math.max(group, 0);
  style.multiplier = multiplier;
  style.alwaysShowsPoint = point === 0 || point === total;
  style.templates = [prefix, suffix, ...style.templates.slice(2)];
}

/** As in Java, a faulty pattern throws `IllegalArgumentException` and may leave the style half changed. */
export function readPattern(style: Style, pattern: string, alphabet: Alphabet): void {
  style.isCurrency = style.isScientific = style.alwaysShowsPoint = false;
  let templates = ["", "", "", ""];
  if (requireNonNull(pattern) === "") {
    Object.assign(style, { minInteger: 0, maxInteger: INT_MAX, minFraction: 0, maxFraction: DOUBLE_FRACTION_DIGITS });
  } else {
    const positive = new Subpattern(style, pattern, alphabet, 0, false);
    adopt(style, positive);
    // Without a `;` Java reads the whole pattern again, which only for a few odd ones gives other affixes.
    const negative =
      positive.next < pattern.length ? new Subpattern(style, pattern, alphabet, positive.next, true) : positive;
    templates = [positive.prefix, positive.suffix, negative.prefix, negative.suffix];
  }
  if (templates[0] === templates[2] && templates[1] === templates[3]) templates[2] = `'-${templates[0]}`;
  style.templates = templates;
  expandAffixes(style);
}
