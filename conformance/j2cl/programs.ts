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
  /** By line, from 0. */
  wrong: Map<number, string>;
}

export function judge(expected: string, actual: string): Verdict {
  const [wanted, found] = [expected, actual].map((text) => text.replace(/\n$/, "").split("\n"));
  const verdict: Verdict = { lines: wanted.length, respelled: 0, wrong: new Map() };
  for (let i = 0; i < Math.max(wanted.length, found.length); i++) {
    if (wanted[i] === found[i]) continue;
    if (i < wanted.length && i < found.length && differsInSpelling(wanted[i], found[i])) verdict.respelled++;
    else verdict.wrong.set(i, `line ${i + 1}: ${found[i] ?? "nothing"}, not ${wanted[i] ?? "nothing"}`);
  }
  return verdict;
}

/** The limits in docs/j2cl.md that can spoil a program's output, each with its mark in the program's bytecode. */
const LIMIT_MARKS = {
  "`float` arithmetic": /^ *\d+: (fadd|fsub|fmul|fdiv|i2f|d2f)$/m,
  "an index out of bounds": /^[ \d]+Class java\/lang\/(Array)?IndexOutOfBoundsException$/m,
} as const;

export type Limit = keyof typeof LIMIT_MARKS;
export const PROGRAM_LIMITS = Object.keys(LIMIT_MARKS) as Limit[];

export function limitIn(bytecode: string): Limit | undefined {
  return PROGRAM_LIMITS.find((limit) => LIMIT_MARKS[limit].test(bytecode));
}

/** The wrong lines that `limit` does not account for. It accounts only for lines that stock J2CL gets wrong too. */
export function unexcused(expected: string, actual: string, stock: string, limit: Limit | undefined): string[] {
  const wrongInStock = judge(expected, stock).wrong;
  const endOf = (output: string): number => output.split("\n").findIndex((line) => line.startsWith("uncaught "));
  const end = endOf(actual);
  const isExcused = (line: number): boolean =>
    limit === "`float` arithmetic"
      ? end < 0 && actual.split("\n").length === expected.split("\n").length
      : // The read past the array's end gives `undefined`, on which the program fails where it would have caught.
        limit !== undefined && end >= 0 && end === endOf(stock) && line >= end;
  return [...judge(expected, actual).wrong]
    .filter(([line]) => !(wrongInStock.has(line) && isExcused(line)))
    .map(([, fault]) => fault);
}
