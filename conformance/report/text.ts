// The report on standard output.
import { fails, type MemberResult, type RunResult, targetName, type TargetResult } from "../run/results.js";
import { byClass, type ClassSummary, failureLines, memberNotes, passes, printable, total } from "./summary.js";
import { count, plural, table } from "./table.js";

const MEMBERS_SHOWN = 25;
const FAILURES_SHOWN_PER_MEMBER = 3;
const LONGEST_LINE = 2000;

/** A column after the first three appears only if it has something to count. */
const OPTIONAL_COLUMNS: readonly (readonly [title: string, value: (summary: ClassSummary) => number])[] = [
  ["Left out", (summary) => summary.omitted],
  ["Missing", (summary) => summary.lacking],
  ["Within spec", (summary) => summary.tolerated],
  ["Known", (summary) => summary.knownFailures],
  ["Now passing", (summary) => summary.unexpectedPasses],
  ["Older JDK", (summary) => summary.olderJdk],
  ["Abandoned", (summary) => summary.abandoned],
];

function summaryTable(title: string, rows: readonly ClassSummary[]): string {
  const columns = OPTIONAL_COLUMNS.filter(([, value]) => rows.some((row) => value(row) > 0));
  return table([
    [title, "Members", "Cases", "Mismatches", ...columns.map(([name]) => name)],
    ...rows.map((row) => [
      row.name,
      `${count(row.covered)}/${count(row.members.length + row.omitted)}`,
      count(row.cases),
      count(row.mismatches),
      ...columns.map(([, value]) => (value(row) > 0 ? count(value(row)) : "")),
    ]),
  ]);
}

function memberText(key: string, member: MemberResult): string {
  const failures = member.failures
    .slice(0, FAILURES_SHOWN_PER_MEMBER)
    .flatMap((failure) => [
      `${failure.source}:${failure.line}:`,
      ...failureLines(failure).map(
        (line) => `  ${line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line}`,
      ),
    ]);
  const heading = `FAIL ${key}: ${plural(member.mismatches, "mismatch", "mismatches")} in ${plural(member.cases, "case")}`;
  return [heading, ...memberNotes(member), ...failures].join("\n  ");
}

function failuresText(target: TargetResult, isOnlyTarget: boolean): string[] {
  const failing = Object.entries(target.members).filter(([, member]) => fails(member, target));
  const sections = failing.slice(0, MEMBERS_SHOWN).map(([key, member]) => memberText(key, member));
  const hidden = failing.length - sections.length;
  if (hidden > 0)
    sections.push(`... and ${plural(hidden, "more failing member")}: narrow it with --only, or see --html`);
  return isOnlyTarget || failing.length === 0 ? sections : [`== ${targetName(target)} ==`, ...sections];
}

function olderJdkText(run: RunResult): string[] {
  const differences = new Set(
    run.targets.flatMap(({ members }) => Object.values(members).flatMap((member) => member.olderJdkDifference ?? [])),
  );
  const sections = differences.size > 0 ? [["Known differences of the older JDK:", ...differences].join("\n  ")] : [];
  if (run.absentFromJdk.length === 0) return sections;
  return [
    ...sections,
    [`Absent from JDK ${run.jdks.join(", ")}, and so not checked:`, ...run.absentFromJdk].join("\n  "),
  ];
}

function conclusion(run: RunResult, totals: readonly ClassSummary[]): string {
  const all = total(totals);
  const untested = run.targets.filter((target) => target.unavailable !== undefined).map(targetName);
  const findings = [
    all.mismatches > 0
      ? plural(all.mismatches, "mismatch", "mismatches")
      : all.knownFailures > 0
        ? "no new mismatch"
        : "no mismatch",
    ...(all.unexpectedPasses > 0 ? [plural(all.unexpectedPasses, "unexpected pass", "unexpected passes")] : []),
    ...(all.lacking > 0 ? [`${plural(all.lacking, "member")} missing`] : []),
    ...(untested.length > 0 ? [`not tested: ${untested.join(", ")}`] : []),
  ];
  const verdict = run.targets.every(passes) ? "PASS" : "FAIL";
  return `${verdict}: ${plural(all.cases, "case")} ${run.origin} JDK ${run.jdks.join(", ")}, ${findings.join(", ")}`;
}

/** One target gets a row per class, and several get a row each. */
export function textReport(run: RunResult): string {
  const tested = run.targets.filter((target) => target.unavailable === undefined);
  const classes = tested.map((target) => byClass(target, run));
  const totals = tested.map((target, i) => ({
    ...total(classes[i]),
    name: `${targetName(target)} ${target.engineVersion ?? ""}`,
  }));
  const isOnlyTarget = run.targets.length === 1;
  const touched = classes[0].filter((summary) => tested[0].mustBeComplete || summary.covered > 0);
  const sections = [
    ...tested.flatMap((target) => failuresText(target, isOnlyTarget)),
    ...olderJdkText(run),
    isOnlyTarget ? summaryTable("Class", [...touched, total(classes[0])]) : summaryTable("Runtime", totals),
    conclusion(run, totals),
  ];
  return `${printable(sections.join("\n\n"))}\n`;
}
