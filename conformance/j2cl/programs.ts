// The programs of conformance/programs under J2CL: which of them it compiles, and how their output is judged.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";

export interface Program {
  readonly name: string;
  readonly packageName: string;
  readonly mainClass: string;
  /** Below src/main/java. */
  readonly path: string;
  readonly source: string;
}

/** What J2CL said of the programs that it refuses. Each refusal costs a build, so only `--retry` asks it again. */
export const KNOWN_REFUSALS: ReadonlyMap<string, string> = new Map([
  ["Calculator", "switch expressions are not supported in -source 11"],
  ["Geodesy", "'Place.φ' has invalid name 'φ'."],
  ["LoanSchedule", "The method printf is undefined for the type PrintStream"],
  ["Statistics", "cannot find symbol SplittableRandom"],
]);

/** Each gets a package of its own, on its first line, since their helper classes may share names. */
export function shippedPrograms(): Program[] {
  const folder = join(packageRoot(), "conformance", "programs");
  const names = readdirSync(folder).flatMap((file) => /^(\w+)\.java$/.exec(file)?.[1] ?? []);
  return names.sort().map((name) => {
    const home = name.toLowerCase();
    const source = `package programs.${home}; ${readFileSync(join(folder, `${name}.java`), "utf8")}`;
    return {
      name,
      packageName: `programs.${home}`,
      mainClass: `programs.${home}.${name}`,
      path: `programs/${home}/${name}.java`,
      source,
    };
  });
}

/** The compiler's first complaint about a program in the log of a failed build. */
export function refusal({ name }: Program, log: string): string | undefined {
  // javac and J2CL each have their own way to give the place.
  const complaint = new RegExp(String.raw`^\[ERROR\] .*\b${name}\.java:(?:\[[\d,]+\]|\d+:?) (.*)`, "m");
  return complaint.exec(log)?.[1];
}

const NUMBER = /(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)/;

/** Whether the lines differ only in that JavaScript spelled a `double` or a `float` that Java had spelled otherwise. */
function differsInSpelling(expected: string, actual: string): boolean {
  const [wanted, found] = [expected, actual].map((line) => line.split(NUMBER));
  const isRespelled = (java: string, javaScript: string): boolean =>
    java.includes(".") && [Number(java), Math.fround(Number(java))].some((value) => `${value}` === javaScript);
  return wanted.length === found.length && wanted.every((part, i) => part === found[i] || isRespelled(part, found[i]));
}

export interface Verdict {
  lines: number;
  /** Lines whose only fault is the spelling of a concatenated number. */
  respelled: number;
  wrong: string[];
}

export function judge(expected: string, actual: string): Verdict {
  const [wanted, found] = [expected, actual].map((text) => text.replace(/\n$/, "").split("\n"));
  const verdict: Verdict = { lines: wanted.length, respelled: 0, wrong: [] };
  for (let i = 0; i < Math.max(wanted.length, found.length); i++) {
    if (wanted[i] === found[i]) continue;
    if (i < wanted.length && i < found.length && differsInSpelling(wanted[i], found[i])) verdict.respelled++;
    else verdict.wrong.push(`line ${i + 1}: ${found[i] ?? "nothing"}, not ${wanted[i] ?? "nothing"}`);
  }
  return verdict;
}
