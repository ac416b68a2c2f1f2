import type { RunResult } from "../../run/results.js";
export function htmlReport(run: RunResult): string {
  return run.origin;
}
