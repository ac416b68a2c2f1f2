// What one engine finds in one pair of bundles. It uses no Node API, since it also runs in the browser.
import { load, type MemberHarness, type MemberRun, memberRuns, type ProgramHarness, type Tally } from "./harness.js";

export interface Assignment {
  readonly members?: string;
  /** Those of the members to replay. */
  readonly keys: readonly string[];
  readonly programs: string;
  /** The texts of the vector files, by name. */
  readonly vectors: Readonly<Record<string, string>>;
  /** Members that are known to hang, with what an engine that can interrupt them has found. */
  readonly hanging?: Readonly<Record<string, Tally>>;
}

export interface Observations {
  /** By key, or by key and route. */
  readonly tallies: Record<string, Tally>;
  /** By main class. */
  readonly outputs: Record<string, string>;
}

export function programOutputs(bundle: string): Record<string, string> {
  const { programs } = load<ProgramHarness>(bundle);
  // A program may end with `System.exit`.
  const host = globalThis.process ?? {};
  const { exit } = host;
  host.exit = (() => {}) as never;
  try {
    return Object.fromEntries(Object.entries(programs).map(([name, run]) => [name, run("")]));
  } finally {
    host.exit = exit;
  }
}

export function observe(assignment: Assignment, play = (run: MemberRun): void => run.play()): Observations {
  const tallies = { ...assignment.hanging };
  const { members, vectors, keys } = assignment;
  for (const run of members === undefined ? [] : memberRuns(load<MemberHarness>(members), vectors, new Set(keys))) {
    if (run.name in tallies) continue;
    play(run);
    tallies[run.name] = run.tally;
  }
  return { tallies, outputs: programOutputs(assignment.programs) };
}
