// The members of the text classes that lead to streams or comparators, which those classes do without.
import type { BufferedReader } from "../java/io/BufferedReader.js";
import { IOException } from "../java/io/IOException.js";
import { UncheckedIOException } from "../java/io/UncheckedIOException.js";
import { compareToIgnoreCase } from "../java/lang/String.js";
import { type CharSequence, unitsOf } from "../java/lang/strings/conversions.js";
import { linesOf } from "../java/lang/strings/lines.js";
import { Comparator } from "../java/util/Comparator.js";
import type { Matcher } from "../java/util/regex/Matcher.js";
import type { MatchResult } from "../java/util/regex/MatchResult.js";
import type { Pattern } from "../java/util/regex/Pattern.js";
import { intStreamOver } from "../java/util/stream/arraySources.js";
import type { IntStream } from "../java/util/stream/IntStream.js";
import { walked } from "../java/util/stream/source.js";
import { Stream } from "../java/util/stream/Stream.js";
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

function* readLines(reader: BufferedReader): Generator<string> {
  try {
    for (let line = reader.readLine(); line !== null; line = reader.readLine()) yield line;
  } catch (error) {
    throw error instanceof IOException ? new UncheckedIOException(error) : error;
  }
}

/** `lines()` of a string or a `BufferedReader`, without their ends. A reader is read as the stream runs. */
export function lines(source: string | BufferedReader | null): Stream<string> {
  const given = requireNonNull(source);
  return new Stream(walked(() => (typeof given === "string" ? linesOf(given) : readLines(given))));
}

/** `pattern.splitAsStream(input)`: the parts that `split` gives. */
export function splitAsStream(pattern: Pattern | null, input: CharSequence | null): Stream<string> {
  const splitter = requireNonNull(pattern);
  return new Stream(walked(() => splitter.split(input)));
}

function* findAll(matcher: Matcher): Generator<MatchResult> {
  while (matcher.find()) yield matcher.toMatchResult();
}

/** `matcher.results()`: the matches that are left, which are found as the stream runs. */
export function results(matcher: Matcher | null): Stream<MatchResult> {
  const finder = requireNonNull(matcher);
  return new Stream(walked(() => findAll(finder)));
}
