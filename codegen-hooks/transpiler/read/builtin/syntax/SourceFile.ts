import { countUpTo } from "../../../emit/SourceText.js";
import type { Position, Problem as PlacedProblem } from "../../../tree/types.js";
import { decode } from "./decode.js";
import type { Node } from "./Node.js";

export interface Source {
  /** As it should appear in messages. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** What would help against a problem. */
export interface Remedy {
  /** For a name that was not found: the files, like `../b/C.java` from this one's folder, that would supply it. */
  readonly missing?: readonly string[];
  /** It is Java beyond the built-in reader's subset, which javac reads. */
  readonly needsJdk?: true;
}

/** A place that cannot be translated. Lines and columns count from 1. */
export type Problem = PlacedProblem & Remedy;

/** A file's text with its `\u` escapes translated, as Java does before all else, and the problems found in it. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  /** The user's text, with its escapes. */
  readonly written: string;
  /** The constructs that have been given up for a problem. */
  readonly abandoned: Node[] = [];
  private readonly found = new Map<string, Problem>();
  private readonly lineStarts = [0];
  /** The position after each escape, and how much shorter the text has become by then. */
  private readonly escapeEnds: number[] = [];
  private readonly shrinkage = [0];

  /** The first `hiddenStart` characters, which are one line, and the last `hiddenEnd` are not the user's. */
  constructor(
    { path, content }: Source,
    encoding?: string,
    private readonly hiddenStart = 0,
    readonly hiddenEnd = 0,
  ) {
    this.path = path;
    const { text, fault } =
      typeof content === "string" ? { text: content.replace(/^\ufeff/, "") } : decode(content, encoding);
    this.written = text.slice(hiddenStart, text.length - hiddenEnd);
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(lineEnd.index + lineEnd[0].length);
    if (fault !== undefined) this.report(fault.at, fault.message);
    this.text = text.replace(/\\\\|\\u+([\da-fA-F]{4})?/g, (escape, digits: string | undefined, at: number) => {
      const removed = this.shrinkage[this.shrinkage.length - 1];
      if (escape !== "\\\\" && digits === undefined) this.report(at - removed, "illegal unicode escape");
      if (digits === undefined) return escape;
      this.escapeEnds.push(at - removed + 1);
      this.shrinkage.push(removed + escape.length - 1);
      return String.fromCharCode(parseInt(digits, 16));
    });
  }

  get problems(): Problem[] {
    return [...this.found.values()].sort((a, b) => a.line - b.line || a.column - b.column);
  }

  get problemCount(): number {
    return this.found.size;
  }

  /** Where a position of `text` is in `written`. */
  place(position: number): Position {
    return position + this.shrinkage[countUpTo(this.escapeEnds, position)] - this.hiddenStart;
  }

  report(position: number, message: string, remedy?: Remedy): void {
    const original = this.place(position) + this.hiddenStart;
    const line = countUpTo(this.lineStarts, original);
    const column = original - this.lineStarts[line - 1] + 1;
    const problem = { path: this.path, line: this.hiddenStart > 0 ? line - 1 : line, column, message, ...remedy };
    this.found.set(`${position} ${message}`, problem);
  }
}
