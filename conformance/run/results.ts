// What a run found. Its size depends on the number of members, never on the number of cases.
import { type Mismatch, MISMATCHES_DESCRIBED } from "../replay/batch.js";
import type { Plot } from "../replay/plot.js";

export interface Failure extends Mismatch {
  source: string;
  line: number;
  /** The case as a line of a vector file. */
  text: string;
}

export interface Counts {
  /** The cases that were run. */
  cases: number;
  /** Wrong results, hangs, crashes and garbage that no baseline expects. */
  mismatches: number;
  /** How many of the mismatches are cases in which Java throws. */
  whereJavaThrows: number;
  /** Failures that the baseline expects. */
  knownFailures: number;
  /** Entries of the baseline that no longer fail. */
  unexpectedPasses: number;
  /** Results of `Math` that are not StrictMath's, and that the specification allows. */
  tolerated: number;
  /** Known differences between the JDK that recorded the cases and JDK 25. */
  olderJdk: number;
  /** Cases not run, because they need a member that the runtime lacks. */
  missing: number;
  /** Cases not run, because the member kept hanging or crashing. */
  abandoned: number;
}

export interface MemberResult extends Counts {
  /** The earliest mismatches. */
  failures: Failure[];
  /** The first member that was found lacking: this one, or one that builds or reads its objects. */
  lacks?: string;
  olderJdkDifference?: string;
  plot?: Plot;
}

export interface TargetResult {
  runtime: string;
  engine?: string;
  engineVersion?: string;
  /** Why it could not be tested at all. */
  unavailable?: string;
  /** Whether a missing member fails the run, as it does for strictfp itself. */
  mustBeComplete: boolean;
  members: Record<string, MemberResult>;
}

export interface RunResult {
  /** Where the cases came from, in words. */
  origin: string;
  /** The builds of the JDKs that gave them. */
  jdks: string[];
  /** The public members that have no cases, with the reason. */
  omitted: Record<string, string>;
  /** Members of JDK 25 that the older JDK behind the cases does not have. */
  absentFromJdk: string[];
  targets: TargetResult[];
}

export function noCounts(): Counts {
  return {
    cases: 0,
    mismatches: 0,
    whereJavaThrows: 0,
    knownFailures: 0,
    unexpectedPasses: 0,
    tolerated: 0,
    olderJdk: 0,
    missing: 0,
    abandoned: 0,
  };
}

export function sumCounts(parts: readonly Counts[]): Counts {
  const sum = noCounts();
  for (const part of parts) for (const name of Object.keys(sum) as (keyof Counts)[]) sum[name] += part[name];
  return sum;
}

export function memberResult(target: TargetResult, key: string): MemberResult {
  return (target.members[key] ??= { ...noCounts(), failures: [] });
}

/** Keeps the earliest failures, whatever order the lanes finish in. */
export function addFailure(member: MemberResult, failure: Failure): void {
  member.failures = [...member.failures, failure].sort((a, b) => a.line - b.line).slice(0, MISMATCHES_DESCRIBED);
}

export function fails(counts: Counts, { mustBeComplete }: TargetResult): boolean {
  return counts.mismatches + counts.unexpectedPasses + (mustBeComplete ? counts.missing : 0) > 0;
}

export function targetName({ runtime, engine }: TargetResult): string {
  return engine === undefined ? runtime : `${runtime} on ${engine}`;
}

/** `java.lang.Double` for a key of that class. */
export function classOf(key: string): string {
  return key.slice(0, key.indexOf(".")).replaceAll("/", ".");
}
