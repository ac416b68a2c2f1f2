// Splitting a text at its matches, and replacing them.
import { requireNonNull } from "../../../../primitives/nulls.js";
import type { int } from "../../../../primitives/types.js";
import { TextCollector } from "../../../../text/TextCollector.js";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.js";
import { IndexOutOfBoundsException } from "../../../lang/IndexOutOfBoundsException.js";
import type { Program } from "./Node.js";
import type { Search } from "./Search.js";

/** Pieces of text, and the numbers of the groups that stand between them. */
export type Replacement = readonly (string | int)[];

/** At most `limit` parts if that is positive. With 0, empty parts at the end are dropped. */
export function splitText(search: Search, limit: int, keepsDelimiters: boolean): string[] {
  const { text } = search;
  const parts: string[] = [];
  let done = 0;
  for (let count = 1; count !== limit && search.findNext();) {
    const { start, end } = search;
    // An empty match at the very start separates nothing.
    if (end === 0) continue;
    parts.push(text.slice(done, start));
    if (keepsDelimiters) parts.push(text.slice(start, end));
    done = end;
    count++;
  }
  if (done === 0) return [text];
  parts.push(text.slice(done));
  if (limit === 0) while (parts[parts.length - 1] === "") parts.pop();
  return parts;
}

function refuse(problem: string): never {
  throw new IllegalArgumentException(problem);
}

function namedGroup({ groupNames }: Program, name: string, isClosed: boolean): int {
  if (name === "") refuse("named capturing group has 0 length name");
  if (!isClosed) refuse("named capturing group is missing trailing '}'");
  if (name[0] <= "9") refuse(`capturing group name {${name}} starts with digit character`);
  return groupNames.get(name) ?? refuse(`No group with name {${name}}`);
}

/** Digits belong to the number for as long as the pattern has such a group. */
function numberedGroup({ groupCount }: Program, digits: string): Replacement {
  let length = 1;
  while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
  const group = Number(digits.slice(0, length));
  if (group > groupCount) throw new IndexOutOfBoundsException(`No group ${group}`);
  return [group, digits.slice(length)];
}

/** Reads `$1`, `${name}`, and characters escaped with a backslash. A fault is thrown once it is reached. */
export function* readReplacement(program: Program, text: string): Generator<string | int> {
  for (const match of text.matchAll(/[^\\$]+|\\([^]?)|\$(?:(\d+)|\{([\da-zA-Z]*)(\}?))?/g)) {
    const [piece, escaped, digits, name, brace] = match as (string | undefined)[];
    if (escaped !== undefined) yield escaped || refuse("character to be escaped is missing");
    else if (digits !== undefined) yield* numberedGroup(program, digits);
    else if (name !== undefined) yield namedGroup(program, name, brace === "}");
    else if (piece !== "$") yield piece as string;
    else refuse(`Illegal group reference${match.index === text.length - 1 ? ": group index is missing" : ""}`);
  }
}

export function parseReplacement(program: Program, replacement: string | null): Replacement {
  const text = requireNonNull(replacement);
  return /[\\$]/.test(text) ? [...readReplacement(program, text)] : [text];
}

/** The text that stands for the present match. */
export function expand(search: Search, replacement: Replacement): string {
  let text = "";
  for (const piece of replacement) text += typeof piece === "string" ? piece : (search.group(piece) ?? "");
  return text;
}

/** Replaces the next match, or all from there on. `replacement` is asked only once there is a match. */
export function replaceMatches(search: Search, replacement: () => Replacement, all: boolean): string {
  const result = new TextCollector();
  let done = 0;
  while (search.findNext()) {
    const pieces = replacement();
    result.add(search.text.slice(done, search.start));
    result.add(expand(search, pieces));
    done = search.end;
    if (!all) break;
  }
  result.add(search.text.slice(done));
  return result.toString();
}

/** `replaceAll` and `replaceFirst` with a text. Java reads that only once it has found a match. */
export function replaceWithText(search: Search, replacement: string | null, all: boolean): string {
  let pieces: Replacement | undefined;
  return replaceMatches(search, () => (pieces ??= parseReplacement(search.program, replacement)), all);
}
