// The reports that go to files.
import { resolve } from "node:path";
import { isEarlierReport } from "../../codegen-hooks/files/earlierOutput.js";
import { checkReplaceable, type Guard } from "../../codegen-hooks/files/guard.js";
import { writeFiles } from "../../codegen-hooks/files/writeFiles.js";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import type { RunResult } from "../run/results.js";
import { htmlReport } from "./html/page.js";
import { jsonReport } from "./json.js";
import { junitReport } from "./junit.js";

export interface ReportOptions {
  json?: string;
  junit?: string;
  html?: string;
  force?: boolean;
}

/**
 * Refuses, before any case runs, a report that would take another file's place. Returns what writes the reports.
 * @param kept the files that the run both reads and writes, which need not exist yet
 */
export function planReports(
  options: ReportOptions,
  inputs: readonly string[],
  kept: readonly string[],
): (run: RunResult) => void {
  const reports = (
    [
      [options.json, "json", jsonReport],
      [options.junit, "markup", junitReport],
      [options.html, "markup", htmlReport],
    ] as const
  ).flatMap(([path, syntax, print]) => (path === undefined ? [] : { path, syntax, print }));
  const paths = reports.map(({ path }) => path);
  const written = [...kept, ...paths].map((path) => resolve(path));
  const twice = written.find((path, index) => written.indexOf(path) < index && !path.startsWith("/dev/"));
  if (twice !== undefined) throw new UsageError(`two options name the file ${twice}; each needs one of its own`);
  const guard: Guard = { force: options.force, inputs: [...inputs, ...kept], isEarlierOutput: isEarlierReport };
  checkReplaceable(paths, guard);
  return (run) =>
    writeFiles(
      reports.map(({ path, syntax, print }) => ({ path, syntax, text: print(run) })),
      guard,
    );
}
