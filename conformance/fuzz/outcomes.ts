// What becomes of each of some cases under one compiler.
import { caseOnLine, programOf } from "./scaffold.js";

/** Starts the outcome of a case that does not compile. The cause follows. */
export const REFUSED = "refused: ";
/** Starts that of a case on which the compiler, or the code that it wrote, breaks down. */
export const CRASHED = "crash: ";

export type Attempt =
  | { readonly output: string }
  | { readonly errors: readonly { readonly line: number; readonly cause: string }[] }
  | { readonly crash: string };

/** Compiles and runs a program. */
export type Compiler = (program: string) => Promise<Attempt>;

export function agree(expected: string, actual: string): boolean {
  return expected.startsWith(REFUSED) ? actual.startsWith(REFUSED) : actual === expected;
}

/** The line that each case prints, or why it prints none. The cases are compiled together as far as they can be. */
export async function outcomes(cases: readonly string[], compiler: Compiler): Promise<string[]> {
  if (cases.length === 0) return [];
  const attempt = await compiler(programOf(cases));
  if ("output" in attempt) {
    const lines = attempt.output.split("\n").slice(0, -1);
    if (lines.length !== cases.length) throw new Error(`${cases.length} cases printed ${lines.length} lines`);
    return lines;
  }
  const refusals = new Map<number, string>();
  for (const { line, cause } of "errors" in attempt ? attempt.errors : []) {
    const position = caseOnLine(line);
    if (position in cases && !refusals.has(position)) refusals.set(position, REFUSED + cause);
  }
  if (refusals.size > 0) {
    const others = await outcomes(
      cases.filter((_, position) => !refusals.has(position)),
      compiler,
    );
    return cases.map((_, position) => refusals.get(position) ?? (others.shift() as string));
  }
  if ("errors" in attempt) throw new Error(`The scaffold does not compile: ${JSON.stringify(attempt.errors[0])}`);
  if (cases.length === 1) return [CRASHED + attempt.crash.replaceAll("\n", " ")];
  const half = cases.length >> 1;
  return [...(await outcomes(cases.slice(0, half), compiler)), ...(await outcomes(cases.slice(half), compiler))];
}
