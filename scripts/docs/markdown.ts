export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  rightFrom: number = 1,
): string {
  const rule = header.map((_, column) => (column >= rightFrom ? "--:" : "---"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
