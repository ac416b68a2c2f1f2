// What becomes of each of some cases under one compiler.
import type { Problem } from "../../codegen-hooks/transpiler/tree/types.js";
import { isProgram, PROGRAMS } from "./programs/scaffold.js";
import { STATEMENTS } from "./scaffold.js";

/** Starts the outcome of a case that does not compile. The cause follows. */
export const REFUSED = "refused: ";
/** Starts that of a case on which the compiler, or the code that it wrote, breaks down. */
export const CRASHED = "crash: ";

export interface JavaFile {
  /** In the folder of its package. */
  readonly path: string;
  readonly content: string;
}

export type Fault = Omit<Problem, "column">;

/** The Java around some cases, which makes each print one line. */
export interface Scaffold {
  /** The first has the main class. */
  sources(cases: readonly string[]): JavaFile[];
  /** The position of the case that is at fault. */
  caseAt(fault: Fault): number;
}

export type Attempt = { readonly output: string } | { readonly errors: readonly Fault[] } | { readonly crash: string };

/** Compiles and runs a program. */
export type Compiler = (files: readonly JavaFile[]) => Promise<Attempt>;

export function agree(expected: string, actual: string): boolean {
  return expected.startsWith(REFUSED) ? actual.startsWith(REFUSED) : actual === expected;
}

/** The line that each case prints, or why it prints none. The cases are of one kind, and are compiled together as far as they can be. */
export async function outcomes(cases: readonly string[], compiler: Compiler): Promise<string[]> {
  if (cases.length === 0) return [];
  const scaffold = isProgram(cases[0]) ? PROGRAMS : STATEMENTS;
  const attempt = await compiler(scaffold.sources(cases));
  if ("output" in attempt) {
    const lines = attempt.output.split("\n").slice(0, -1);
    if (lines.length !== cases.length) throw new Error(`${cases.length} cases printed ${lines.length} lines`);
    return lines;
  }
  const refusals = new Map<number, string>();
  for (const fault of "errors" in attempt ? attempt.errors : []) {
    const position = scaffold.caseAt(fault);
    if (position in cases && !refusals.has(position)) refusals.set(position, REFUSED + fault.message);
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
