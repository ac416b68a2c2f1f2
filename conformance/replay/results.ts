// What a run found. It is plain data of bounded size, so that it can cross from a worker or an engine and be merged.

export interface Failure {
  /** `file:line`, or where a live case came from. */
  where: string;
  /** The case as a line of a vector file. */
  text: string;
  /** The call as Java source. */
  call: string;
  expected: string;
  actual: string;
  /** For floating-point results: how many values of the type the actual one lies above the expected one. */
  ulps?: number;
}

export interface MemberResult {
  cases: number;
  mismatches: number;
  /** Cases that need a member which the runtime lacks. They are not among `cases`. */
  missing: number;
  /** The first member that was found lacking. */
  lacks?: string;
  /** The first few mismatches. */
  failures: Failure[];
}

export interface Results {
  /** The builds of the JDKs that the cases came from. */
  jdks: string[];
  members: Record<string, MemberResult>;
  /** The reasons of the members that are left out, by key. */
  omitted: Record<string, string>;
}

export const FAILURES_KEPT_PER_MEMBER = 5;

export function emptyResults(): Results {
  return { jdks: [], members: {}, omitted: {} };
}

export function memberResult(results: Results, key: string): MemberResult {
  return (results.members[key] ??= { cases: 0, mismatches: 0, missing: 0, failures: [] });
}
