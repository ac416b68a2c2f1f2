// The members of the text classes that lead to streams or comparators, which those classes do without.
import { compareToIgnoreCase } from "../java/lang/String.js";
import { type CharSequence, unitsOf } from "../java/lang/strings/conversions.js";
import { Comparator } from "../java/util/Comparator.js";
import { intStreamOver } from "../java/util/stream/arraySources.js";
import type { IntStream } from "../java/util/stream/IntStream.js";
import { requireNonNull } from "../primitives/nulls.js";
import type { int } from "../primitives/types.js";

class CaseInsensitiveOrder extends Comparator<string> {
  static override readonly className: string = "java.lang.String$CaseInsensitiveComparator";

  override compare(a: string, b: string): int {
    return compareToIgnoreCase(a, b);
  }
}

/** `String.CASE_INSENSITIVE_ORDER` */
export const CASE_INSENSITIVE_ORDER: Comparator<string> = /* @__PURE__ */ new CaseInsensitiveOrder();

/** `text.chars()`: the code units that the text has now. */
export function chars(text: CharSequence | null): IntStream {
  const units = unitsOf(requireNonNull(text));
  return intStreamOver(
    new Int32Array(units.length).map((_, index) => units.charCodeAt(index)),
    0,
    units.length,
  );
}

/** `text.codePoints()`: a surrogate without its partner counts as one. */
export function codePoints(text: CharSequence | null): IntStream {
  const units = unitsOf(requireNonNull(text));
  const values = new Int32Array(units.length);
  let count = 0;
  for (const character of units) values[count++] = character.codePointAt(0) as int;
  return intStreamOver(values, 0, count);
}
