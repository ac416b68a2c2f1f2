// The fuzzer's typed cases under J2CL, with what the JVM prints for each.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { generateCase } from "../fuzz/generate.js";
import { withJavac } from "../fuzz/javac.js";
import { outcomes, REFUSED } from "../fuzz/outcomes.js";
import { STATEMENTS } from "../fuzz/scaffold.js";

export interface Case {
  readonly source: string;
  readonly expected: string;
}

const PER_CLASS = 250;

function chunks<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / PER_CLASS) }, (_, i) =>
    items.slice(i * PER_CLASS, (i + 1) * PER_CLASS),
  );
}

const compiles = ({ expected }: Case): boolean => !expected.startsWith(REFUSED);

export function recordedCases(): Case[] {
  const text = readFileSync(join(packageRoot(), "conformance", "fuzz", "samples", "typed.txt"), "utf8");
  const rows = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows.map(([source, expected = ""]) => ({ source, expected })).filter(compiles);
}

/** `count` that javac accepts, from the generator's case number `first` on. */
export function freshCases(jdk: Jdk, seed: number, first: number, count: number): Promise<Case[]> {
  return withJavac(jdk, async (javac) => {
    const cases: Case[] = [];
    for (let next = first; cases.length < count; next += PER_CLASS) {
      const sources = Array.from({ length: PER_CLASS }, (_, i) => generateCase("typed", seed, next + i));
      const results = await outcomes(sources, javac);
      cases.push(...sources.map((source, i) => ({ source, expected: results[i] })).filter(compiles));
    }
    return cases.slice(0, count);
  });
}

/** By main class. */
export function caseSources(cases: readonly Case[]): Map<string, string> {
  return new Map(
    chunks(cases).map((chunk, i) => [
      `cases${i}.Cases`,
      `package cases${i}; ${STATEMENTS.sources(chunk.map(({ source }) => source))[0].content}`,
    ]),
  );
}

export interface CaseVerdict {
  readonly faults: string[];
  /** Cases that differ, and in which the JVM finds an index out of bounds. */
  readonly excused: number;
}

export function judgeCases(cases: readonly Case[], outputs: Readonly<Record<string, string>>): CaseVerdict {
  const wrong = chunks(cases).flatMap((chunk, i) => {
    const lines = outputs[`cases${i}.Cases`].split("\n");
    return chunk
      .map((each, line) => ({ ...each, actual: lines[line] }))
      .filter(({ expected, actual }) => expected !== actual);
  });
  // All that comes before the exception must still be right.
  const isExcused = ({ expected, actual }: (typeof wrong)[number]): boolean => {
    const at = expected.indexOf("ArrayIndexOutOfBoundsException");
    return at >= 0 && actual?.startsWith(expected.slice(0, at));
  };
  const faults = wrong.filter((each) => !isExcused(each)).sort((a, b) => a.source.length - b.source.length);
  return {
    faults: faults.map(({ source, expected, actual }) => `${source}\n  JVM:  ${expected}\n  J2CL: ${actual}`),
    excused: wrong.length - faults.length,
  };
}
