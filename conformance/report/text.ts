import type { Results } from "../replay/results.js";

const FAILURES_SHOWN = 30;

export function count(value: number): string {
  return `${value}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Aligned columns: the first to the left, the others to the right. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

export function textReport(results: Results): string {
  const classes = new Map<string, number[]>();
  const row = (key: string): number[] => {
    const name = key.split(".")[0].replaceAll("/", ".");
    if (!classes.has(name)) classes.set(name, [0, 0, 0, 0]);
    return classes.get(name) as number[];
  };
  const lines: string[] = [];
  for (const [key, member] of Object.entries(results.members)) {
    [member.cases > 0 ? 1 : 0, 1, member.cases, member.mismatches].forEach((n, i) => (row(key)[i] += n));
    if (member.lacks) lines.push(`MISSING ${key} needs ${member.lacks}\n`);
    for (const { where, call, expected, actual, ulps } of member.failures.slice(0, 3)) {
      lines.push(`${where}: ${key}\n  ${call}\n  expected ${expected}\n  actual   ${actual} ${ulps ?? ""}\n`);
    }
  }
  for (const key of Object.keys(results.omitted)) row(key)[1]++;
  const rows = [...classes].map(([name, [a, b, c, d]]) => [name, `${a}/${b}`, count(c), count(d)]);
  return `${lines.slice(0, FAILURES_SHOWN).join("\n")}\n${table([["Class", "Members", "Cases", "Mismatches"], ...rows])}\n`;
}
