// Finds a number in text, by a format's affixes and symbols.
import type { int } from "../../../primitives/types.js";
import { digit, DIGIT_ZERO } from "../../../text/characters.js";
import { decimalSeparator, groupingSeparator, INT_MAX, NEGATIVE_PREFIX, POSITIVE_PREFIX, type Style } from "./style.js";

/** The value 0.`digits` * 10^`point`, and where its text ends. */
export interface Scanned {
  readonly isNegative: boolean;
  /** They do not start with a zero, but may end in some. Null stands for infinity. */
  readonly digits: string | null;
  readonly point: int;
  readonly end: int;
}

/** So many digits are turned into text at a time. */
const BLOCK = 4096;

/** Unlike `startsWith`, it is false for an index outside the text. */
export function standsAt(text: string, part: string, index: int): boolean {
  return index >= 0 && index <= text.length && text.startsWith(part, index);
}

/** Reads what stands between the affixes. A fault in strict groups only stops it, and then the suffix is not found. */
class Magnitude {
  /** Where reading stopped, or -1 if it found no number. */
  end: int;
  /** Where the decimal separator is, or -1. */
  pointIndex: int = -1;
  point: int = 0;
  private hasDigit: boolean = false;
  private text: string = "";
  private units: int[] = [];
  /** Where the latest grouping separator is, or -1. When lenient, it is forgotten once a digit follows. */
  private lastGrouping: int = -1;
  private readonly checksGroups: boolean;

  constructor(
    private readonly style: Style,
    private readonly source: string,
    private readonly start: int,
    isExponent: boolean,
  ) {
    this.end = start;
    this.checksGroups = style.isStrict && style.groupingUsed;
    if (!this.readDigits(this.checksGroups ? style.groupingSize : Infinity)) return;
    if (isExponent) this.finish(0);
    else if (this.readGroups() && this.readFraction()) this.finish(this.readExponent());
  }

  get digits(): string {
    return this.text + String.fromCharCode(...this.units);
  }

  private get count(): int {
    return this.text.length + this.units.length;
  }

  /** False if there are more than `most`. */
  private readDigits(most: number = Infinity): boolean {
    const { source, style } = this;
    const zero = style.symbols.zero.charCodeAt(0);
    const isFraction = this.pointIndex >= 0;
    for (const limit = this.end + most; this.end < source.length; this.end++) {
      const unit = source.charCodeAt(this.end);
      const value = unit >= zero && unit <= zero + 9 ? unit - zero : digit(unit, 10);
      if (value < 0) break;
      if (this.end === limit) return false;
      if (!style.isStrict) this.lastGrouping = -1;
      this.hasDigit = true;
      if (value === 0 && this.count === 0) this.point -= +isFraction;
      else if (isFraction && style.parseIntegerOnly) continue;
      else if (this.units.push(DIGIT_ZERO + value) === BLOCK) [this.text, this.units] = [this.digits, []];
    }
    return true;
  }

  private isAtPoint(): boolean {
    return this.source[this.end] === decimalSeparator(this.style);
  }

  private isAtGrouping(): boolean {
    return this.style.groupingUsed && this.source[this.end] === groupingSeparator(this.style) && !this.isAtPoint();
  }

  /** Whether a group may end here. If not, it goes back to where the group should have ended, and at least to `latest`. */
  private endsGroup(latest: int): boolean {
    const expected = this.lastGrouping + this.style.groupingSize + 1;
    if (!this.checksGroups || this.lastGrouping < 0 || this.end === expected) return true;
    this.end = Math.min(latest, expected);
    return false;
  }

  private readGroups(): boolean {
    while (this.isAtGrouping()) {
      if (this.checksGroups && (this.end === this.start || !this.endsGroup(this.end))) return false;
      this.lastGrouping = this.end++;
      this.readDigits();
    }
    return true;
  }

  private readFraction(): boolean {
    if (!this.isAtPoint()) return true;
    if (this.style.parseIntegerOnly && this.end === this.start) {
      this.end = -1;
      return false;
    }
    if (!this.endsGroup(this.end)) return false;
    this.point = this.count;
    this.pointIndex = this.end++;
    this.readDigits();
    if (this.isAtPoint()) return this.endsGroup(this.end);
    if (!this.checksGroups || !this.isAtGrouping()) return true;
    // Java reports the end of the last group, and counts a missing group as ending at 1.
    this.end = this.lastGrouping < 0 ? Math.min(this.end, 1) : this.pointIndex;
    return false;
  }

  private readExponent(): number {
    const { source, style } = this;
    const { exponent, minusText } = style.symbols;
    if (this.end === source.length || this.isAtPoint() || this.isAtGrouping()) return 0;
    if (!standsAt(source, exponent, this.end)) return 0;
    const signIndex = this.end + exponent.length;
    const isNegative = minusText !== "" && standsAt(source, minusText, signIndex);
    const power = new Magnitude(style, source, signIndex + (isNegative ? minusText.length : 0), true);
    if (power.end < 0 || power.end === signIndex) return 0;
    this.end = power.end;
    const size = Number(power.digits.slice(0, 15));
    return isNegative ? -size : size;
  }

  private finish(exponent: number): void {
    const { isStrict, parseIntegerOnly } = this.style;
    if (this.pointIndex < 0) {
      if (!this.endsGroup(this.end - 1)) return;
      this.point = this.count;
    }
    if (!isStrict && this.lastGrouping >= 0) this.end = this.lastGrouping;
    if (this.pointIndex < 0 || !parseIntegerOnly) {
      this.point = Math.max(Math.min(this.point + exponent, INT_MAX), -INT_MAX - 1);
    }
    if (!this.hasDigit) this.end = -1;
  }
}

/** Of the sides whose affix fits, those with the longest. */
function longest(sides: int[], affixOf: (side: int) => string, fits: (affix: string) => boolean): int[] {
  const fitting = sides.filter((side) => fits(affixOf(side)));
  return fitting.filter((side) => fitting.every((other) => affixOf(other).length <= affixOf(side).length));
}

/** The number at `start`, or else the index of the fault. */
export function scan(style: Style, text: string, start: int): Scanned | int {
  const { affixes, symbols } = style;
  const opened = longest(
    [POSITIVE_PREFIX, NEGATIVE_PREFIX],
    (side) => affixes[side],
    (prefix) => standsAt(text, prefix, start),
  );
  if (opened.length === 0) return start;
  const from = start + affixes[opened[0]].length;
  const magnitude = standsAt(text, symbols.infinity, from) ? null : new Magnitude(style, text, from, false);
  const to = magnitude?.end ?? from + symbols.infinity.length;
  if (to < 0) return start;
  const closed = longest(
    opened,
    (side) => affixes[side + 1],
    (suffix) => standsAt(text, suffix, to) && (!style.isStrict || to + suffix.length === text.length),
  );
  if (closed.length !== 1) return to;
  const [side] = closed;
  const pointIndex = magnitude?.pointIndex ?? -1;
  const end = style.parseIntegerOnly && pointIndex > 0 ? pointIndex : to + affixes[side + 1].length;
  if (end === start) return to;
  return {
    isNegative: side === NEGATIVE_PREFIX,
    digits: magnitude && magnitude.digits,
    point: magnitude?.point ?? 0,
    end,
  };
}
