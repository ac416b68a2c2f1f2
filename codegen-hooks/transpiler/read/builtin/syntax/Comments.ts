import { countUpTo } from "./SourceFile.js";

interface Range {
  readonly from: number;
  readonly to: number;
}

/** Keeps a comment a mere comment: no line break that Java does not see, and no directive to a JavaScript tool. */
function defused(comment: string): string {
  return comment
    .replace(/\r\n?/g, "\n")
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029]/gu, " ")
    .replace(/([@#])(?=ts-|jsx|__[A-Z_]+__|\s*source(Mapping)?URL)|(<)(?=reference|amd-|\/script)/gi, "$&\\")
    .replace(/\n[ \t]*(\*?)/g, (_, star: string) => (star ? "\n *" : "\n"));
}

/** A file's comments. Each is handed out once. */
export class Comments {
  private readonly starts: number[];
  private readonly taken = new Set<Range>();

  constructor(
    private readonly text: string,
    private readonly ranges: readonly Range[],
  ) {
    this.starts = ranges.map(({ from }) => from);
  }

  /** Those that start in the range and are still there. */
  take(from: number, to: number): string[] {
    const inside = this.ranges.slice(countUpTo(this.starts, from - 1), countUpTo(this.starts, to - 1));
    return inside.flatMap((range) => {
      if (this.taken.has(range)) return [];
      this.taken.add(range);
      return [defused(this.text.slice(range.from, range.to))];
    });
  }

  /** The lines of each item, among the comments and blank lines that stand around it between `from` and `to`. */
  weave<T extends Range>(items: readonly T[], from: number, to: number, translate: (item: T) => string[]): string[] {
    const lines: string[] = [];
    let position = from;
    for (const item of items) {
      const isApart = lines.length > 0 && /\n[ \t\r]*\n/.test(this.text.slice(position, item.from));
      const before = this.take(position, item.from);
      const own = translate(item);
      const next = this.ranges[countUpTo(this.starts, item.to - 1)];
      const isTrailing =
        next !== undefined &&
        own.length > 0 &&
        /^[ \t]*$/.test(this.text.slice(item.to, Math.min(next.from, item.to + 200)));
      if (isTrailing) own.push([own.pop(), ...this.take(next.from, next.to)].join(" "));
      if (isApart && before.length + own.length > 0) lines.push("");
      for (const part of [before, this.take(item.from, item.to), own]) for (const line of part) lines.push(line);
      position = item.to;
    }
    return lines.concat(this.take(position, to));
  }
}
