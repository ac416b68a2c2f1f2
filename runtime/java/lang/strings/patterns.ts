// The members of `String` that take a regular expression.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { compile } from "../../util/regex/engine/compile.js";
import type { Program } from "../../util/regex/engine/Node.js";
import { replaceWithText, splitText } from "../../util/regex/engine/rewriting.js";
import { Search } from "../../util/regex/engine/Search.js";

const MAX_CACHED_PATTERNS = 64;

const cache: Map<string | null, Program> = /* @__PURE__ */ new Map();

function programFor(regex: string | null): Program {
  let program = cache.get(regex);
  if (program === undefined) {
    if (cache.size === MAX_CACHED_PATTERNS) cache.clear();
    cache.set(regex, (program = compile(regex, 0)));
  }
  return program;
}

function searchIn(text: string | null, regex: string | null): Search {
  const searched = requireNonNull(text);
  return new Search(programFor(regex), searched);
}

/** The parts between the matches: at most `limit` if that is positive. With 0, empty parts at the end are dropped. */
export function split(text: string | null, regex: string | null, limit: int = 0): string[] {
  return splitText(searchIn(text, regex), limit, false);
}

/** As `split`, with each match between the parts that it separates. */
export function splitWithDelimiters(text: string | null, regex: string | null, limit: int): string[] {
  return splitText(searchIn(text, regex), limit, true);
}

/** Whether the whole text matches. */
export function matches(text: string | null, regex: string | null): boolean {
  return searchIn(text, regex).matchHere(true);
}

/** In the replacement, `$1` and `${name}` stand for groups, and a backslash takes that meaning away. */
export function replaceAll(text: string | null, regex: string | null, replacement: string | null): string {
  return replaceWithText(searchIn(text, regex), replacement, true);
}

/** As `replaceAll`, for the first match alone. */
export function replaceFirst(text: string | null, regex: string | null, replacement: string | null): string {
  return replaceWithText(searchIn(text, regex), requireNonNull(replacement, "replacement"), false);
}
