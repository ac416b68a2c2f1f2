// Cases with their outcomes under javac and the JVM, a line for each: the case, a tab, the outcome.
import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { generateCase, type Kind } from "./generate.js";
import { type Compiler, CRASHED, outcomes } from "./outcomes.js";
import { PROGRAM_KINDS } from "./programs/index.js";
import { classOf, isProgram } from "./programs/scaffold.js";

export type Recorded = readonly [source: string, outcome: string];

/** The cases from `from` up to `to` that a seed gives. */
export interface Batch {
  readonly kind: Kind;
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/** So many go into one program: enough to spread the cost of its scaffold, and few enough to compile again. */
const STATEMENTS_PER_BATCH = 2000;
const PROGRAMS_PER_BATCH = 250;

export function batches(kind: Kind, seed: number, count: number): Batch[] {
  const size = kind in PROGRAM_KINDS ? PROGRAMS_PER_BATCH : STATEMENTS_PER_BATCH;
  return Array.from({ length: Math.ceil(count / size) }, (_, i) => {
    return { kind, seed, from: i * size, to: Math.min(count, (i + 1) * size) };
  });
}

/** Recorded cases, in groups that can be compiled together: of one scaffold, and with no class's name twice. */
export function regrouped(cases: readonly Recorded[]): Recorded[][] {
  const groups: Recorded[][] = [];
  const nameOf = ([source]: Recorded): string | undefined => (isProgram(source) ? classOf(source) : undefined);
  for (const each of cases) {
    const [group, name] = [groups.at(-1), nameOf(each)];
    const fits =
      group !== undefined &&
      group.length < (name ? PROGRAMS_PER_BATCH : STATEMENTS_PER_BATCH) &&
      (name ? group.map(nameOf).every((other) => other !== undefined && other !== name) : !isProgram(group[0][0]));
    if (fits) group.push(each);
    else groups.push([each]);
  }
  return groups;
}

/** Javac has compiled a call that the JVM cannot link, as to a default method behind one with package access. */
const UNLINKED = /java\.lang\.(IllegalAccess|AbstractMethod)Error/;

export async function record({ kind, seed, from, to }: Batch, javac: Compiler): Promise<Recorded[]> {
  const cases = Array.from({ length: to - from }, (_, i) => generateCase(kind, seed, from + i));
  return (await outcomes(cases, javac)).map((outcome, i) => [
    cases[i],
    UNLINKED.test(outcome) ? CRASHED + outcome : outcome,
  ]);
}

/** `typed` and `blind` hold the first cases of seed 1. `written` holds cases that no seed is likely to give. */
export function sampleFile(name: "typed" | "blind" | "written"): string {
  return join(packageRoot(), "conformance", "fuzz", "samples", `${name}.txt`);
}

export function formatRecording(cases: readonly Recorded[]): string {
  return cases.map((fields) => `${fields.join("\t")}\n`).join("");
}

export function parseRecording(text: string): Recorded[] {
  return (text.match(/.+/g) ?? []).map((line) => line.split("\t") as [string, string]);
}
