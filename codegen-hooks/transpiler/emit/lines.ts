// Output is a list of lines. A line may hold line breaks of its own, but never inside a string.

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => (line === "" ? line : `  ${line.replaceAll("\n", "\n  ")}`));
}

/** `head { lines }` */
export function braced(head: string, lines: readonly string[]): string[] {
  const opening = head === "" ? "{" : `${head} {`;
  return lines.length === 0 ? [`${opening}}`] : [opening, ...indented(lines), "}"];
}

/** Puts the first of `next` on the last of `lines`, as in `} else {`. */
export function continued(lines: readonly string[], next: readonly string[]): string[] {
  return [...lines.slice(0, -1), `${lines[lines.length - 1]} ${next[0]}`, ...next.slice(1)];
}

/** The lines after a blank one, if there are any. */
export function paragraph(lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ["", ...lines];
}

/** Where a line of output came from: the index of a unit, and a line and a column that count from 0. */
export type Origin = [unit: number, line: number, column: number];

/** No string or comment in the output holds a control character, so these can set a mark apart until the text is whole. */
const [MARK_START, MARK_END] = ["\u0001", "\u0002"];

export function marked(origin: Origin, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${MARK_START}${origin.join()}${MARK_END}${lines[0]}`, ...lines.slice(1)];
}

/** The text without its marks, and for each of its lines the columns that had one. */
export function unmarked(text: string): { text: string; origins: [column: number, ...Origin][][] } {
  const origins: [number, ...Origin][][] = [];
  const lines = text.split("\n").map((line) => {
    const [first, ...parts] = line.split(MARK_START);
    const found: [number, ...Origin][] = [];
    origins.push(found);
    return parts.reduce((plain, part) => {
      const [origin, rest] = part.split(MARK_END);
      found.push([plain.length, ...(origin.split(",").map(Number) as Origin)]);
      return plain + rest;
    }, first);
  });
  return { text: lines.join("\n"), origins };
}
