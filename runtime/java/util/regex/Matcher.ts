import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.js";
import type { AbstractStringBuilder } from "../../lang/strings/AbstractStringBuilder.js";
import { checkRange } from "../../lang/strings/bounds.js";
import { type CharSequence, unitsOf } from "../../lang/strings/conversions.js";
import { uncatchable } from "../../lang/unsupported.js";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.js";
import { ConcurrentModificationException } from "../ConcurrentModificationException.js";
import type { FunctionLike } from "../function/Function.js";
import { asApply } from "../function/lambda.js";
import { Found } from "./engine/Found.js";
import type { Program } from "./engine/Node.js";
import { expand, parseReplacement, readReplacement, replaceMatches, replaceWithText } from "./engine/rewriting.js";
import { Search } from "./engine/Search.js";
import type { MatchResult } from "./MatchResult.js";
import type { Pattern } from "./Pattern.js";

/** A text with `$1` or `${name}` for a group, or a function that gives such a text for each match. */
type Replacer = string | FunctionLike<MatchResult, string | null> | null;

/** A replacement that stands for exactly this text. */
export function quoteReplacement(text: string | null): string {
  return requireNonNull(text).replace(/[\\$]/g, "\\$&");
}

function programOf(pattern: Pattern): Program {
  return (pattern as unknown as { program: Program }).program;
}

function isBuilder(input: CharSequence): input is AbstractStringBuilder {
  return typeof input !== "string" && "setCharAt" in input;
}

function textOf(input: CharSequence): string {
  if (!isBuilder(input)) return unitsOf(input);
  // Indexing gathers a builder's pieces, after which it gives the same string until it changes.
  if (!input.isEmpty()) input.charAt(input.length() - 1);
  return input.toString();
}

/** Matches a `Pattern` against one text, and remembers the last match. Get one from `pattern.matcher(text)`. */
export class Matcher extends Found {
  static override readonly className: string = "java.util.regex.Matcher";

  static readonly quoteReplacement = quoteReplacement;

  declare private source: Pattern;
  declare private input: CharSequence;
  /** How much of the text `appendReplacement` has dealt with. */
  declare private appended: int;
  declare private changes: int;

  constructor(pattern: Pattern, input: CharSequence | null) {
    super(new Search(programOf(pattern), textOf(requireNonNull(input))));
    this.source = pattern;
    this.input = input as CharSequence;
    this.appended = 0;
    this.changes = 0;
  }

  /** The pattern that it matches. */
  pattern(): Pattern {
    return this.source;
  }

  /** Goes on from the present position with another pattern. The groups are forgotten. */
  usePattern(pattern: Pattern | null): this {
    if (pattern == null) throw new IllegalArgumentException("Pattern cannot be null");
    this.source = pattern;
    this.search.program = programOf(pattern);
    this.search.slots = new Int32Array(this.search.program.slotCount).fill(-1);
    this.changes++;
    return this;
  }

  /** Starts afresh on the whole text, or on another one. */
  reset(input: CharSequence | null = this.input): this {
    const text = textOf(requireNonNull(input));
    this.input = input as CharSequence;
    Object.assign(this.search, { text, from: 0, to: text.length, start: -1, end: 0, previousEnd: -1 }).clearGroups();
    this.appended = 0;
    this.changes++;
    return this;
  }

  /** Whether the whole region matches. */
  matches(): boolean {
    return this.current().matchHere(true);
  }

  /** Whether a match starts where the region does. */
  lookingAt(): boolean {
    return this.current().matchHere(false);
  }

  /** Finds the next match. Given an index, it starts afresh and finds the first from there. */
  find(from?: int): boolean {
    if (from === undefined) return this.current().findNext();
    if (from < 0 || from > this.inputLength()) throw new IndexOutOfBoundsException("Illegal start index");
    return this.reset().search.findFrom(from);
  }

  /** A copy of the last match that later searches leave alone. */
  toMatchResult(): MatchResult {
    const { program, text, start, end, slots } = this.search;
    return new Found(Object.assign(new Search(program, text), { start, end, slots: slots.slice() }));
  }

  /** The text with every match replaced. */
  replaceAll(replacement: Replacer): string {
    return this.replace(replacement, true);
  }

  /** The text with its first match replaced. */
  replaceFirst(replacement: Replacer): string {
    return this.replace(requireNonNull(replacement, "replacement"), false);
  }

  /** Appends the text since the match before, and then the replacement for this one. */
  appendReplacement(target: AbstractStringBuilder | null, replacement: string | null): this {
    this.checkMatch();
    const builder = requireNonNull(target);
    const search = this.current();
    checkRange(this.appended, search.start, search.text.length, IndexOutOfBoundsException);
    let text = search.text.slice(this.appended, search.start);
    try {
      for (const piece of readReplacement(search.program, requireNonNull(replacement))) text += expand(search, [piece]);
    } catch (fault) {
      // The JDK takes back what it has appended only for a malformed replacement, not for a missing group.
      if (!(fault instanceof IllegalArgumentException)) builder.append(text);
      throw fault;
    }
    builder.append(text);
    this.appended = search.end;
    return this;
  }

  /** Appends the text after the last match that `appendReplacement` dealt with. */
  appendTail<Builder extends AbstractStringBuilder>(target: Builder | null): Builder {
    return requireNonNull(target).append(textOf(this.input).slice(this.appended));
  }

  /** Starts afresh on a part of the text. */
  region(start: int, end: int): this {
    const length = this.inputLength();
    if (start < 0 || start > length) throw new IndexOutOfBoundsException("start");
    if (end < 0 || end > length) throw new IndexOutOfBoundsException("end");
    if (start > end) throw new IndexOutOfBoundsException("start > end");
    Object.assign(this.reset().search, { from: start, to: end });
    return this;
  }

  /** The index of the region's first character. */
  regionStart(): int {
    return this.search.from;
  }

  /** The index after the region's last character. */
  regionEnd(): int {
    return this.search.to;
  }

  /** Whether `^` and `$` match at the ends of the region. At first they do. */
  hasAnchoringBounds(): boolean {
    return this.search.isAnchoring;
  }

  /** Sets what `hasAnchoringBounds` says. */
  useAnchoringBounds(isAnchoring: boolean): this {
    this.search.isAnchoring = isAnchoring;
    return this;
  }

  /** Whether look-arounds and `\b` see past the ends of the region. At first they do not. */
  hasTransparentBounds(): boolean {
    return this.search.isTransparent;
  }

  /** Sets what `hasTransparentBounds` says. */
  useTransparentBounds(isTransparent: boolean): this {
    this.search.isTransparent = isTransparent;
    return this;
  }

  /** The pattern, the region and the last match. */
  override toString(): string {
    const { from, to } = this.search;
    const match = this.hasMatch() ? (this.group() ?? "") : "";
    return `java.util.regex.Matcher[pattern=${this.source} region=${from},${to} lastmatch=${match}]`;
  }

  /** Unlike its copy, a matcher asks for a match before it looks up a name. */
  protected override indexOf(group: int | string | null = 0): int {
    requireNonNull(group, "Group name");
    this.checkMatch();
    return super.indexOf(group);
  }

  private inputLength(): int {
    return typeof this.input === "string" ? this.input.length : this.input.length();
  }

  /** The search, on what a builder holds by now. */
  private current(): Search {
    this.changes++;
    if (isBuilder(this.input)) this.search.text = textOf(this.input);
    if (this.search.text.length >= this.search.to) return this.search;
    throw uncatchable(new UnsupportedOperationException("A Matcher's text became shorter: call reset() first"));
  }

  private replace(replacement: Replacer, all: boolean): string {
    const { search } = this.reset();
    if (replacement == null || typeof replacement === "string") return replaceWithText(search, replacement, all);
    const replacer = asApply(replacement);
    const piecesForMatch = (): ReturnType<typeof parseReplacement> => {
      const { changes } = this;
      const text = replacer(this);
      if (changes !== this.changes) throw new ConcurrentModificationException();
      return parseReplacement(search.program, text);
    };
    return replaceMatches(search, piecesForMatch, all);
  }
}
