import { formatProblem, type Outcome } from "../../../codegen-hooks/transpiler/index.js";
import type { Problem } from "../../../codegen-hooks/transpiler/tree/types.js";
import { LocatedError } from "../../../codegen-hooks/UsageError.js";

/** @param advice a line to follow the problems */
export function resultOf<T>({ problems, result }: Outcome<T>, advice?: string): T {
  if (problems === undefined) return result;
  throw new LocatedError([...problems.map(formatProblem), advice ?? []].flat().join("\n"));
}

/** The places that `--unsupported throw` has let through. */
export function warnOf(unsupported: readonly Problem[]): void {
  const lines = unsupported.map((place) => formatProblem({ ...place, message: `warning: ${place.message}` }));
  if (lines.length > 0) console.error(lines.join("\n"));
}
