import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.js";
import { type CharSequence, sequenceToString } from "../../lang/strings/conversions.js";
import { lambda } from "../function/lambda.js";
import { Predicate } from "../function/Predicate.js";
import { compile as compileProgram } from "./engine/compile.js";
import type { Program } from "./engine/Node.js";
import { splitText } from "./engine/rewriting.js";
import { Search } from "./engine/Search.js";
import { Matcher } from "./Matcher.js";
import {
  CANON_EQ,
  CASE_INSENSITIVE,
  COMMENTS,
  DOTALL,
  LITERAL,
  MULTILINE,
  UNICODE_CASE,
  UNICODE_CHARACTER_CLASS,
  UNIX_LINES,
} from "./syntax/flags.js";

export {
  CANON_EQ,
  CASE_INSENSITIVE,
  COMMENTS,
  DOTALL,
  LITERAL,
  MULTILINE,
  UNICODE_CASE,
  UNICODE_CHARACTER_CLASS,
  UNIX_LINES,
};

const ALL_FLAGS = 0x1ff;

/** Throws `PatternSyntaxException` for a malformed pattern, and `UnsupportedOperationException` for the few that it lacks. */
export function compile(regex: string | null, flags: int = 0): Pattern {
  return new Pattern(regex, flags);
}

/** Whether the whole input matches. */
export function matches(regex: string | null, input: CharSequence | null): boolean {
  return compile(regex).matcher(input).matches();
}

/** A pattern that matches exactly this text. */
export function quote(text: string | null): string {
  return `\\Q${requireNonNull(text).replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
}

/** A regular expression in Java's syntax. It matches as on the JVM, whatever the engine's own `RegExp` would do. */
export class Pattern {
  static readonly className: string = "java.util.regex.Pattern";

  static readonly UNIX_LINES = UNIX_LINES;
  static readonly CASE_INSENSITIVE = CASE_INSENSITIVE;
  static readonly COMMENTS = COMMENTS;
  static readonly MULTILINE = MULTILINE;
  static readonly LITERAL = LITERAL;
  static readonly DOTALL = DOTALL;
  static readonly UNICODE_CASE = UNICODE_CASE;
  static readonly CANON_EQ = CANON_EQ;
  static readonly UNICODE_CHARACTER_CLASS = UNICODE_CHARACTER_CLASS;
  static readonly compile = compile;
  static readonly matches = matches;
  static readonly quote = quote;

  declare private readonly regex: string;
  declare private readonly program: Program;

  /** The same as `Pattern.compile`. */
  constructor(regex: string | null, flags: int = 0) {
    if ((flags & ~ALL_FLAGS) !== 0) throw new IllegalArgumentException(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
    this.program = compileProgram(regex, flags);
    this.regex = regex as string;
  }

  /** The regular expression. */
  pattern(): string {
    return this.regex;
  }

  /** Those that it was compiled with, as changed by any `(?i)` outside its groups. */
  flags(): int {
    return this.program.flags;
  }

  /** What finds this pattern's matches in the input. */
  matcher(input: CharSequence | null): Matcher {
    return new Matcher(this, input);
  }

  /** The parts between the matches: at most `limit` if that is positive. With 0, empty parts at the end are dropped. */
  split(input: CharSequence | null, limit: int = 0): string[] {
    return splitText(new Search(this.program, sequenceToString(input)), limit, false);
  }

  /** As `split`, with each match between the parts that it separates. */
  splitWithDelimiters(input: CharSequence | null, limit: int): string[] {
    return splitText(new Search(this.program, sequenceToString(input)), limit, true);
  }

  /** Tests whether a text has a match. */
  asPredicate(): Predicate<string> {
    return lambda(Predicate, "test", (text: string) => this.matcher(text).find());
  }

  /** Tests whether a whole text matches. */
  asMatchPredicate(): Predicate<string> {
    return lambda(Predicate, "test", (text: string) => this.matcher(text).matches());
  }

  /** The regular expression. */
  toString(): string {
    return this.regex;
  }
}
