import { type RunResult, sumCounts } from "../run/results.js";
import { passes } from "./summary.js";

const REPORT_VERSION = 1;

/** The results as they are, with totals. The binned plots serve the page alone, and are left out. */
export function jsonReport(run: RunResult): string {
  const targets = run.targets.map(({ members, ...target }) => ({
    ...target,
    passed: passes({ ...target, members }),
    totals: sumCounts(Object.values(members)),
    members,
  }));
  const report = { version: REPORT_VERSION, passed: run.targets.every(passes), ...run, targets };
  return `${JSON.stringify(report, (name, value) => (name === "plot" ? undefined : value), 1)}\n`;
}
