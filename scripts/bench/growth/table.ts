// How time and memory grow when a job is ten times as large.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { count } from "../../../conformance/report/table.js";
import { markdownTable } from "../../docs/markdown.js";
import { WORK_FOLDER } from "../remote.js";
import { JOBS } from "./jobs.js";

interface Cost {
  milliseconds: number;
  megabytes: number;
}

export function growthTable(): string {
  const outfile = join(WORK_FOLDER, "growth.mjs");
  // With no tsconfig, `strictfp` stays an import of the built package rather than of its source.
  const options = { bundle: true, format: "esm", packages: "external", tsconfigRaw: {} } as const;
  buildSync({ ...options, entryPoints: ["scripts/bench/growth/child.ts"], outfile });
  const cost = (name: string, size: number): Cost =>
    JSON.parse(execFileSync(process.execPath, [outfile, name, `${size}`], { encoding: "utf8" }));
  const rows = Object.entries(JOBS).map(([name, { size, unit }]) => {
    const [small, large] = [cost(name, size), cost(name, 10 * size)];
    return [
      name,
      `${count(size)} ${unit}`,
      ...[small, large].map(({ milliseconds }) => milliseconds.toFixed(1)),
      (large.milliseconds / small.milliseconds).toFixed(1),
      ...[small, large].map(({ megabytes }) => megabytes.toFixed(0)),
    ];
  });
  return markdownTable(["Job", "Size n", "ms at n", "ms at 10 n", "Ratio", "MB at n", "MB at 10 n"], rows, 2);
}
