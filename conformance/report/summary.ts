// The sums and phrases that every report shares.
import {
  classOf,
  type Counts,
  type Failure,
  fails,
  type MemberResult,
  type RunResult,
  sumCounts,
  type TargetResult,
} from "../run/results.js";
import { count, plural } from "./table.js";

export interface ClassSummary extends Counts {
  readonly name: string;
  readonly members: readonly (readonly [key: string, result: MemberResult])[];
  /** The members that had cases run. */
  readonly covered: number;
  /** Those that the runtime lacks. */
  readonly lacking: number;
  readonly omitted: number;
}

export function isLacking(member: Counts): boolean {
  return member.cases === 0 && member.missing > 0;
}

export function summarize(name: string, members: ClassSummary["members"], omitted: number): ClassSummary {
  const results = members.map(([, member]) => member);
  const covered = results.filter((member) => member.cases > 0).length;
  return { ...sumCounts(results), name, members, covered, lacking: results.filter(isLacking).length, omitted };
}

export function byClass(target: TargetResult, run: RunResult): ClassSummary[] {
  const classes = new Map<string, [string, MemberResult][]>();
  for (const entry of Object.entries(target.members)) {
    const name = classOf(entry[0]);
    if (classes.get(name)?.push(entry) === undefined) classes.set(name, [entry]);
  }
  const omitted = Object.keys(run.omitted).map(classOf);
  return [...classes].map(([name, members]) =>
    summarize(name, members, omitted.filter((owner) => owner === name).length),
  );
}

export function total(classes: readonly ClassSummary[]): ClassSummary {
  const omitted = classes.reduce((sum, summary) => sum + summary.omitted, 0);
  return summarize(
    "Total",
    classes.flatMap((summary) => summary.members),
    omitted,
  );
}

export function passes(target: TargetResult): boolean {
  return target.unavailable === undefined && !fails(sumCounts(Object.values(target.members)), target);
}

export function ulpsText(ulps: number): string {
  const size = Math.abs(ulps);
  if (size === 0) return "0 ulps: the zero's sign differs";
  return `${size < 1e15 ? plural(size, "ulp") : `${size.toPrecision(3)} ulps`} ${ulps > 0 ? "above" : "below"}`;
}

/** A failure as lines of text, without its place. */
export function failureLines({ call, expected, actual, ulps, whenRepeated }: Failure): string[] {
  return [
    call,
    `expected  ${expected}`,
    `actual    ${actual.replaceAll("\n", "\n          ")}`,
    ...(ulps === undefined ? [] : [`distance  ${ulpsText(ulps)}`]),
    ...(whenRepeated
      ? ["It passed at first and failed when repeated: suspect the optimizing compiler, or kept state."]
      : []),
  ].flatMap((line) => line.split("\n"));
}

/** What there is to say about a member beside its mismatches. */
export function memberNotes(member: MemberResult): string[] {
  const notes: [number, string][] = [
    [
      member.unexpectedPasses,
      `${plural(member.unexpectedPasses, "entry", "entries")} of the baseline now passing: run with --update-baseline`,
    ],
    [member.abandoned, `${plural(member.abandoned, "case")} not run, after repeated hangs or crashes`],
    [member.missing, `${plural(member.missing, "case")} not run, for lack of ${member.lacks}`],
    [member.knownFailures, `${plural(member.knownFailures, "known failure")}`],
    [member.tolerated, `${count(member.tolerated)} not StrictMath's, but within the specified error`],
    [member.olderJdk, `${plural(member.olderJdk, "known difference")} of the older JDK: ${member.olderJdkDifference}`],
  ];
  return notes.filter(([amount]) => amount > 0).map(([, note]) => note);
}

/** Control characters in text from an adapter or a vector would otherwise drive the terminal, or break XML. */
export function printable(text: string): string {
  return text.replace(
    /(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
