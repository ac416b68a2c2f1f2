import { requireNonNull } from "../../primitives/nulls.js";
import type { int } from "../../primitives/types.js";
import { stringOf } from "../lang/objectMethods.js";
import { type CharSequence, joinTexts, sequenceToString } from "../lang/strings/conversions.js";

/** Joins texts with a delimiter, between a prefix and a suffix. */
export class StringJoiner {
  static readonly className: string = "java.util.StringJoiner";

  declare private readonly delimiter: string;
  declare private readonly prefix: string;
  declare private readonly suffix: string;
  private readonly parts: string[] = [];
  private emptyValue: string | undefined = undefined;

  constructor(delimiter: CharSequence | null, prefix: CharSequence | null = "", suffix: CharSequence | null = "") {
    this.prefix = sequenceToString(requireNonNull(prefix, "The prefix must not be null"));
    this.delimiter = sequenceToString(requireNonNull(delimiter, "The delimiter must not be null"));
    this.suffix = sequenceToString(requireNonNull(suffix, "The suffix must not be null"));
  }

  /** Sets the text that stands for no parts at all, in place of the prefix and the suffix. */
  setEmptyValue(emptyValue: CharSequence | null): this {
    this.emptyValue = sequenceToString(requireNonNull(emptyValue, "The empty value must not be null"));
    return this;
  }

  /** Null is the text "null". */
  add(part: CharSequence | null): this {
    this.parts.push(stringOf(part));
    return this;
  }

  /** Adds the other's parts, if it has any, as one part: with its delimiter, and without its prefix and suffix. */
  merge(other: StringJoiner | null): this {
    const { parts, delimiter } = requireNonNull(other);
    return parts.length === 0 ? this : this.add(joinTexts(parts, delimiter));
  }

  /** That of `toString()`. */
  length(): int {
    return this.toString().length;
  }

  /** The text so far. */
  toString(): string {
    if (this.parts.length === 0 && this.emptyValue !== undefined) return this.emptyValue;
    return this.prefix + joinTexts(this.parts, this.delimiter) + this.suffix;
  }
}
