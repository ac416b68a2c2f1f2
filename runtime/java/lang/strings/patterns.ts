// The regular expressions that mean the same in Java as in JavaScript once they are spelled out: characters, classes,
// greedy quantifiers and alternatives. Everything else is refused.
import { requireNonNull } from "../../../primitives/nulls.js";
import type { int } from "../../../primitives/types.js";
import { UnsupportedOperationException } from "../UnsupportedOperationException.js";
import { joinTexts } from "./conversions.js";

interface Pattern {
  readonly anywhere: RegExp;
  readonly whole: RegExp;
  /** Java would match a surrogate pair as one character with it, where JavaScript sees two. */
  readonly isOpenEnded: boolean;
}

/** Java's classes. Its `\s` is narrower than JavaScript's. */
const CLASSES: Readonly<Record<string, string | undefined>> = { d: "0-9", s: "\\t-\\r ", w: "0-9A-Z_a-z" };

// `\t`, `\n`, `\r`, `\f` and escaped punctuation need no translation.
const ESCAPE = /\\[tnrf -/:-@[-`{-~]/;
const PLAIN = /[^\\^$.|?*+()[{\ud800-\udfff]/;
const PAIR = /[\ud800-\udbff][\udc00-\udfff]/;
const PLAIN_IN_CLASS = /[^\\^[\]&\ud800-\udfff-]/;
const QUANTIFIER = /[*+?]|\{\d{1,4}(?:,\d{0,4})?\}/;
const SURROGATE = /[\ud800-\udfff]/;
const MAX_CACHED_PATTERNS = 64;

const cache: Map<string, Pattern> = /* @__PURE__ */ new Map();
let token: RegExp | undefined;

/** Matches `|`, or one item with its quantifier. */
function tokenPattern(): RegExp {
  const member = `(?:${ESCAPE.source}|${PLAIN_IN_CLASS.source})`;
  // A hyphen is literal in both languages only as the first or the last member.
  const set = `\\[\\^?-?(?:${member}(?:-${member})?|\\\\[dsw])+-?\\]`;
  const item = `${set}|\\\\[dswDSW]|\\.|${ESCAPE.source}|${PLAIN.source}|${PAIR.source}`;
  return new RegExp(`\\||(${item})(${QUANTIFIER.source})?`, "y");
}

function refuse(regex: string, reason: string): never {
  throw new UnsupportedOperationException(`The regular expression "${regex}" is not supported: ${reason}`);
}

function translateItem(item: string): string {
  if (item === ".") return "[^\\n\\r\\x85\\u2028\\u2029]";
  if (item[0] === "[") return item.replace(/\\(.)/g, (escape, letter: string) => CLASSES[letter] ?? escape);
  const members = item[0] === "\\" ? CLASSES[item[1].toLowerCase()] : undefined;
  if (members !== undefined) return `[${item[1] < "a" ? "^" : ""}${members}]`;
  return item.length === 1 && item !== "}" && item !== "]" ? item : `(?:${item})`;
}

function translate(regex: string): Pattern {
  token ??= tokenPattern();
  let source = "";
  let isOpenEnded = false;
  for (token.lastIndex = 0; token.lastIndex < regex.length;) {
    const at = token.lastIndex;
    const [, item, quantifier = ""] =
      token.exec(regex) ??
      refuse(regex, `at index ${at}, expected a character, a simple class, a greedy quantifier or "|"`);
    const translated = item === undefined ? "|" : translateItem(item);
    // A range may span the surrogates without naming one.
    isOpenEnded ||= translated[0] === "[" && (translated[1] === "^" || /-[\ue000-\uffff]/.test(translated));
    source += translated + quantifier;
  }
  try {
    return { anywhere: new RegExp(source, "g"), whole: new RegExp(`^(?:${source})$`), isOpenEnded };
  } catch {
    return refuse(regex, "a range in it runs backward, or it is too large");
  }
}

function patternFor(nullable: string | null, text: string): Pattern {
  const regex = requireNonNull(nullable);
  let pattern = cache.get(regex);
  if (pattern === undefined) {
    if (cache.size === MAX_CACHED_PATTERNS) cache.clear();
    cache.set(regex, (pattern = translate(regex)));
  }
  if (pattern.isOpenEnded && SURROGATE.test(text)) {
    refuse(regex, '"." and negated classes cannot be applied to text with surrogates');
  }
  return pattern;
}

export function matchesPattern(text: string, regex: string | null): boolean {
  return patternFor(regex, text).whole.test(text);
}

/** The start and end of each match. After an empty one, JavaScriptCore's own loop skips a whole surrogate pair. */
function* findAll(text: string, { anywhere }: Pattern): Generator<[int, int]> {
  for (let from = 0; from <= text.length;) {
    anywhere.lastIndex = from;
    const match = anywhere.exec(text);
    if (match === null) return;
    const end = match.index + match[0].length;
    from = end === match.index ? end + 1 : end;
    yield [match.index, end];
  }
}

export function splitAtPattern(text: string, regex: string | null, limit: int): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const [start, end] of findAll(text, patternFor(regex, text))) {
    if (parts.length === limit - 1) break;
    // An empty match at the very start separates nothing.
    if (end === 0) continue;
    parts.push(text.slice(done, start));
    done = end;
  }
  if (done === 0) return [text];
  parts.push(text.slice(done));
  if (limit === 0) while (parts[parts.length - 1] === "") parts.pop();
  return parts;
}

function expand(replacement: string, match: string): string {
  return replacement.replace(/\\[^]|\$0(?!\d)|[\\$]/g, (special) => {
    if (special.length === 2) return special[0] === "$" ? match : special[1];
    throw new UnsupportedOperationException(
      `The replacement "${replacement}" is not supported: only $0 and characters escaped with \\ are`,
    );
  });
}

export function replacePattern(text: string, regex: string | null, replacement: string | null, all: boolean): string {
  const pattern = patternFor(regex, text);
  // Java looks at the replacement at once for the first match, but for all matches only once it has found one.
  if (!all) requireNonNull(replacement, "replacement");
  const parts: string[] = [];
  let done = 0;
  for (const [start, end] of findAll(text, pattern)) {
    parts.push(text.slice(done, start), expand(requireNonNull(replacement), text.slice(start, end)));
    done = end;
    if (!all) break;
  }
  parts.push(text.slice(done));
  return joinTexts(parts, "");
}
