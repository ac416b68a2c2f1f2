// What the output keeps of a unit's text: its comments and blank lines, and the places that messages and maps name.
import type { Position, Span } from "../tree/types.js";

/** Strings, characters and text blocks are matched so that what looks like a comment inside them is passed over. */
const TOKENS = /\/\/[^\r\n]*|\/\*[^]*?\*\/|"""(?:[^\\]|\\[^])*?"""|"[^"\\]*(?:\\.[^"\\]*)*"|'(?:[^'\\]|\\.)*'/g;

/** How many of the sorted `positions` are at or below `position`. */
export function countUpTo(positions: readonly number[], position: number): number {
  let [low, high] = [0, positions.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positions[middle] <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Keeps a comment a mere comment: no line break that Java does not see, and no directive to a JavaScript tool. */
function defused(comment: string): string {
  return comment
    .replace(/\r\n?/g, "\n")
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029]/gu, " ")
    .replace(/([@#])(?=ts-|jsx|__[A-Z_]+__|\s*source(Mapping)?URL)|(<)(?=reference|amd-|\/script)/gi, "$&\\")
    .replace(/\n[ \t]*(\*?)/g, (_, star: string) => (star ? "\n *" : "\n"));
}

interface Comment extends Span {
  readonly text: string;
  isTaken?: true;
}

/** The comments of a text, which Java finds only after it has translated the `\u` escapes. */
function commentsOf(written: string): Comment[] {
  const ends: number[] = [];
  const shrinkage = [0];
  const text = written.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (escape, digits: string | undefined, at: number) => {
    if (digits === undefined) return escape;
    const removed = shrinkage[shrinkage.length - 1];
    ends.push(at - removed + 1);
    shrinkage.push(removed + escape.length - 1);
    return String.fromCharCode(parseInt(digits, 16));
  });
  const original = (position: number): Position => position + shrinkage[countUpTo(ends, position)];
  return [...text.matchAll(TOKENS)]
    .filter(([token]) => token[0] === "/")
    .map(({ 0: token, index }) => ({ at: original(index), end: original(index + token.length), text: defused(token) }));
}

export class SourceText {
  private readonly lineStarts = [0];
  private readonly comments: Comment[];
  private readonly starts: number[];

  constructor(
    private readonly text: string,
    keepsComments: boolean,
  ) {
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(lineEnd.index + lineEnd[0].length);
    this.comments = keepsComments ? commentsOf(text) : [];
    this.starts = this.comments.map(({ at }) => at);
  }

  /** Both count from 0. */
  lineAndColumn(position: Position): [line: number, column: number] {
    const line = countUpTo(this.lineStarts, position) - 1;
    return [line, position - this.lineStarts[line]];
  }

  /** The comments that start in the range. Each is handed out once. */
  take(from: Position, to: Position): string[] {
    const inside = this.comments.slice(countUpTo(this.starts, from - 1), countUpTo(this.starts, to - 1));
    const fresh = inside.filter(({ isTaken }) => !isTaken);
    for (const comment of fresh) comment.isTaken = true;
    return fresh.map(({ text }) => text);
  }

  /** The doc comment of a declaration, whether or not it has been taken. */
  docOf({ at, end }: Span): string[] {
    const comment = this.comments[countUpTo(this.starts, at - 1) - 1];
    const isDoc = at < end && comment?.text.startsWith("/**") && this.text.slice(comment.end, at).trim() === "";
    return isDoc ? [comment.text] : [];
  }

  /** Where the comments that stand right before a declaration start. */
  startOfComments({ at }: Span): Position {
    let index = countUpTo(this.starts, at - 1);
    while (index > 0 && this.text.slice(this.comments[index - 1].end, at).trim() === "") at = this.comments[--index].at;
    return at;
  }

  /** The lines of each item, with the comments and the blank line that stand before it. One more entry has the rest. */
  around<T extends Span>(items: readonly T[], { at, end }: Span, translate: (item: T) => string[]): string[][] {
    let position = at;
    const parts = items.map((item) => {
      if (item.at === item.end || item.at < at || item.end > end) return translate(item);
      const isApart = /\n[ \t\r]*\n/.test(this.text.slice(position, item.at));
      const before = this.take(position, item.at);
      const own = translate(item);
      const next = this.comments[countUpTo(this.starts, item.end - 1)];
      const gap = next && this.text.slice(item.end, Math.min(next.at, item.end + 200));
      if (own.length > 0 && gap !== undefined && /^[ \t]*$/.test(gap))
        own.push([own.pop(), ...this.take(next.at, next.end)].join(" "));
      position = item.end;
      const lines = before.concat(this.take(item.at, item.end), own);
      return isApart && lines.length > 0 ? [""].concat(lines) : lines;
    });
    return [...parts, this.take(position, end)];
  }

  weave<T extends Span>(items: readonly T[], span: Span, translate: (item: T) => string[]): string[] {
    return withoutFirstBlank(this.around(items, span, translate).flat());
  }
}

export function withoutFirstBlank(lines: string[]): string[] {
  return lines[0] === "" ? lines.slice(1) : lines;
}
