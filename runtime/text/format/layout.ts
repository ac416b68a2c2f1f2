// What the conversions share: signs, grouping, padding and the limit on length.
import { OutOfMemoryError } from "../../java/lang/OutOfMemoryError.js";
import type { int } from "../../primitives/types.js";
import { grouped } from "../digits.js";
import { upperCase } from "../letterCase.js";
import {
  ABSENT,
  GROUP,
  GROUP_SIZE_SHIFT,
  LEADING_SPACE,
  LEFT_JUSTIFY,
  PARENTHESES,
  PLUS,
  type Specifier,
  UPPER_CASE,
  ZERO_PAD,
} from "./specifier.js";

/**
 * An engine builds a huge padded string lazily and then dies, uncatchably, when it is first read. A result of this
 * length still fits a heap of 256 MB.
 */
const MAX_FORMATTED_LENGTH = 100_000_000;

export function checkFormattedLength(length: number): void {
  if (length > MAX_FORMATTED_LENGTH) {
    throw new OutOfMemoryError(`Formatted text is limited to ${MAX_FORMATTED_LENGTH} characters`);
  }
}

const SPACES = "                        ";
export const ZEROS = "000000000000000000000000";

/** `count` of the character that `run` repeats, or none if `count` is negative. Slicing is faster than `repeat`. */
export function fill(run: string, count: number): string {
  if (count <= run.length) return count > 0 ? run.slice(0, count) : "";
  checkFormattedLength(count);
  return run[0].repeat(count);
}

export function justify({ flags, width }: Specifier, text: string): string {
  if (width <= text.length) return text;
  const spaces = fill(SPACES, width - text.length);
  return flags & LEFT_JUSTIFY ? text + spaces : spaces + text;
}

/** Cuts `text` to the precision, and only then changes its case and pads it. */
export function formatText(specifier: Specifier, text: string, toUpper: (text: string) => string = upperCase): string {
  const kept = specifier.precision === ABSENT ? text : text.slice(0, specifier.precision);
  return justify(specifier, specifier.flags & UPPER_CASE ? toUpper(kept) : kept);
}

/** The digits before the point, with commas if the flags ask for them. */
export function group(flags: int, digits: string): string {
  if (!(flags & GROUP)) return digits;
  const size = flags >> GROUP_SIZE_SHIFT || 3;
  checkFormattedLength(digits.length + digits.length / size);
  return grouped(digits, size, ",");
}

/** Puts the sign around a magnitude. Zeros that fill `zeroWidth` go between `radixPrefix` and `digits`. */
export function formatNumber(
  specifier: Specifier,
  negative: boolean,
  radixPrefix: string,
  digits: string,
  zeroWidth: int = specifier.width,
): string {
  const { flags } = specifier;
  let before = radixPrefix;
  let after = digits;
  if (negative) {
    before = (flags & PARENTHESES ? "(" : "-") + before;
    if (flags & PARENTHESES) after += ")";
  } else if (flags & (PLUS | LEADING_SPACE)) {
    before = (flags & PLUS ? "+" : " ") + before;
  }
  if (flags & ZERO_PAD) before += fill(ZEROS, zeroWidth - before.length - after.length);
  return justify(specifier, flags & UPPER_CASE ? (before + after).toUpperCase() : before + after);
}
