// What `tryParse` accepts, which is less than the JDK's parsers do.
import { NumberFormatException } from "../../../../../java/lang/NumberFormatException.js";
import { Int64 } from "../../../../../primitives/Int64.js";
import { requireNonNull } from "../../../../../primitives/nulls.js";
import type { int } from "../../../../../primitives/types.js";
import { lastHigh } from "../../../../../primitives/words.js";
import { asciiDigitValue, isRadix } from "../../../../../text/characters.js";
import { LONG, parseWords } from "../../../../../text/parseInteger.js";
import { badArgument } from "./preconditions.js";

/** Null unless the text is ASCII digits, after an optional minus sign, that a `long` can hold. */
export function tryParseLong(text: string, radix: int): Int64 | null {
  if (requireNonNull(text) === "") return null;
  if (!isRadix(radix)) badArgument(`radix must be between MIN_RADIX and MAX_RADIX but was ${radix}`);
  for (let index = text[0] === "-" ? 1 : 0; index < text.length; index++) {
    if (asciiDigitValue(text.charCodeAt(index)) >>> 0 >= radix) return null;
  }
  try {
    return new Int64(parseWords(LONG, text, radix), lastHigh());
  } catch (error) {
    // Only an overflow or a lone sign gets this far, so ordinary bad text never pays for an exception.
    if (error instanceof NumberFormatException) return null;
    throw error;
  }
}

const NAMED = /^[+-]?(?:NaN|Infinity)$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[df]?$/i;
const HEXADECIMAL = /^[+-]?0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)p[+-]?\d+[df]?$/i;

/** Whether `parseDouble` would take the text without trimming it. */
export function isFloatingLiteral(text: string): boolean {
  return DECIMAL.test(requireNonNull(text)) || NAMED.test(text) || HEXADECIMAL.test(text);
}
