// JUnit XML: a suite for each target and class, and a test case for each member.
import { fails, type MemberResult, type RunResult, targetName, type TargetResult } from "../run/results.js";
import { byClass, escapeMarkup, failureLines, isLacking, memberNotes } from "./summary.js";
import { plural } from "./table.js";

function element(name: string, attributes: Record<string, string | number>, content: string = ""): string {
  const listed = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeMarkup(`${value}`)}"`);
  return `<${name}${listed.join("")}>${content}</${name}>\n`;
}

function outcome(member: MemberResult, target: TargetResult): string {
  const notes = memberNotes(member);
  if (!fails(member, target)) return isLacking(member) ? element("skipped", { message: notes.join("; ") }) : "";
  const failures = member.failures.map((failure) =>
    [`${failure.source}:${failure.line}:`, ...failureLines(failure)].join("\n"),
  );
  const message = [
    `${plural(member.mismatches, "mismatch", "mismatches")} in ${plural(member.cases, "case")}`,
    ...notes,
  ];
  return element("failure", { message: message.join("; ") }, escapeMarkup(failures.join("\n\n")));
}

function suite(name: string, classname: string, tests: readonly (readonly [name: string, outcome: string])[]): string {
  const having = (tag: string): number => tests.filter(([, content]) => content.startsWith(`<${tag}`)).length;
  const counts = {
    tests: tests.length,
    failures: having("failure"),
    errors: having("error"),
    skipped: having("skipped"),
  };
  const cases = tests.map(([test, content]) => element("testcase", { classname, name: test }, content));
  return element("testsuite", { name, ...counts }, `\n${cases.join("")}`);
}

export function junitReport(run: RunResult): string {
  const suites = run.targets.flatMap((target) => {
    const name = targetName(target);
    if (target.unavailable !== undefined)
      return suite(name, name, [["start", element("error", { message: target.unavailable })]]);
    return byClass(target, run).map((summary) => {
      const tests = summary.members.map(([key, member]) => [key, outcome(member, target)] as const);
      return suite(`${name}: ${summary.name}`, `${name}: ${summary.name}`, tests);
    });
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", { name: "strictfp conform" }, `\n${suites.join("")}`)}`;
}
