import { Int64 } from "../../primitives/Int64.js";
import { requireNonNull } from "../../primitives/nulls.js";
import type { double, int, Int64Like } from "../../primitives/types.js";
import { nextDown, nextUp } from "../lang/arithmetic/neighbours.js";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.js";
import { valueOf as boxDouble } from "../lang/Double.js";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.js";
import type { JavaNumber } from "../lang/Number.js";
import { hashOf } from "../lang/objectMethods.js";
import type { StringBuffer } from "../lang/StringBuffer.js";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.js";
import { standsAt } from "./decimal/scan.js";
import type { FieldPosition } from "./FieldPosition.js";
import { type Choice, readChoices, writeChoices } from "./message/choicePattern.js";
import { NumberFormat } from "./NumberFormat.js";
import type { ParsePosition } from "./ParsePosition.js";

function pair(limits: Float64Array, texts: readonly (string | null)[]): Choice[] {
  if (requireNonNull(limits).length !== requireNonNull(texts).length) {
    throw new IllegalArgumentException("Input arrays must be of the same length.");
  }
  return Array.from(limits, (limit, i) => ({ limit, text: texts[i] }));
}

function refuseStrictness(): never {
  throw new UnsupportedOperationException("ChoiceFormat does not utilize leniency when parsing");
}

/** Chooses a text by the range that a number is in, as in `0#no files|1#one file|1<many files`. */
export class ChoiceFormat extends NumberFormat {
  static override readonly className: string = "java.text.ChoiceFormat";

  static readonly nextDouble = nextDouble;
  static readonly previousDouble = previousDouble;

  declare private choices: readonly Choice[];

  constructor(pattern: string);
  /** Each text serves from its limit up to the next. */
  constructor(limits: Float64Array, texts: readonly (string | null)[]);
  constructor(first: string | Float64Array, texts?: readonly (string | null)[]) {
    super();
    this.choices = texts === undefined ? readChoices(first as string) : pair(first as Float64Array, texts);
  }

  /** Replaces the choices by those of a pattern, whose limits must ascend. */
  applyPattern(pattern: string): void {
    this.choices = readChoices(pattern);
  }

  /** Replaces the choices. Their order is not checked. */
  setChoices(limits: Float64Array, texts: readonly (string | null)[]): void {
    this.choices = pair(limits, texts);
  }

  /** A pattern for the choices. */
  toPattern(): string {
    return writeChoices(this.choices);
  }

  /** A new array of the limits. */
  getLimits(): Float64Array {
    return Float64Array.from(this.choices, ({ limit }) => limit);
  }

  /** A new array of the texts. */
  getFormats(): (string | null)[] {
    return this.choices.map(({ text }) => text);
  }

  /** The text for a number. The first one also serves below its limit, and for NaN. */
  override format(value: unknown): string;
  override format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  override format(value: unknown, buffer?: StringBuffer, position?: FieldPosition): string | StringBuffer {
    if (buffer === undefined) return super.format(value);
    if (typeof value !== "number") return super.format(value, buffer, position as FieldPosition);
    const { choices } = this;
    let index = 0;
    while (index < choices.length && value >= choices[index].limit) index++;
    if (choices.length === 0) throw new ArrayIndexOutOfBoundsException("Index 0 out of bounds for length 0");
    return requireNonNull(buffer).append(choices[Math.max(index - 1, 0)].text);
  }

  /** The text for the nearest `double`. */
  override formatLong(value: Int64Like): string;
  override formatLong(value: Int64Like, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  override formatLong(value: Int64Like, buffer?: StringBuffer, position?: FieldPosition): string | StringBuffer {
    if (buffer === undefined) return super.formatLong(value);
    return this.format(Int64.from(value).toDouble(), buffer, position as FieldPosition);
  }

  /** The limit of the longest text that stands there. With a position, it gives NaN if none does. */
  override parse(text: string): JavaNumber;
  override parse(text: string, position: ParsePosition): JavaNumber;
  override parse(text: string, position?: ParsePosition): JavaNumber {
    if (position === undefined) return super.parse(text);
    const start = requireNonNull(position).getIndex();
    let [best, end] = [NaN, start];
    for (const choice of this.choices) {
      const part = requireNonNull(choice.text);
      if (!standsAt(requireNonNull(text), part, start) || start + part.length <= end) continue;
      [best, end] = [choice.limit, start + part.length];
      if (end === text.length) break;
    }
    position.setIndex(end);
    if (end === start) position.setErrorIndex(start);
    return boxDouble(best);
  }

  /** It throws. */
  override isStrict(): boolean {
    return refuseStrictness();
  }

  /** It throws. */
  override setStrict(value: boolean): void;
  override setStrict(): void {
    refuseStrictness();
  }

  /** Whether the class and the choices are the same. */
  override equals(other: unknown): boolean {
    if (!(other instanceof ChoiceFormat) || other.constructor !== this.constructor) return false;
    const { choices } = other;
    const isSame = ({ limit, text }: Choice, i: int): boolean =>
      Object.is(limit, choices[i].limit) && text === choices[i].text;
    return this.choices.length === choices.length && this.choices.every(isSame);
  }

  /** The JVM's. */
  override hashCode(): int {
    const { length } = this.choices;
    return length === 0 ? 0 : length ^ hashOf(requireNonNull(this.choices[length - 1].text));
  }

  /** The pattern, for debugging. */
  override toString(): string {
    return `ChoiceFormat [pattern: "${this.toPattern()}"]\n`;
  }
}

/** The neighbour above `x`, or with false, below it. */
export function nextDouble(x: double, isUpward: boolean = true): double {
  return isUpward ? nextUp(x) : nextDown(x);
}

/** The neighbour below `x`. */
export function previousDouble(x: double): double {
  return nextDown(x);
}
