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
