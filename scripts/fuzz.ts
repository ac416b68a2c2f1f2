// `npm run fuzz`: compares the transpiler with javac and the JVM on generated cases. docs/contributing.md has the options.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { UsageError } from "../codegen-hooks/UsageError.js";
import type { Kind } from "../conformance/fuzz/generate.js";
import { withJavac } from "../conformance/fuzz/javac.js";
import { type Compiler, CRASHED, outcomes, REFUSED } from "../conformance/fuzz/outcomes.js";
import { PROGRAM_KINDS } from "../conformance/fuzz/programs/index.js";
import {
  type Batch,
  batches,
  formatRecording,
  parseRecording,
  record,
  type Recorded,
  regrouped,
  sampleFile,
} from "../conformance/fuzz/recording.js";
import { type Disagreement, disagreements, type Reader, readerNamed } from "../conformance/fuzz/transpiler.js";
import { findJdk } from "../codegen-hooks/jdk/findJdk.js";
import { count } from "../conformance/report/table.js";
import { showProgress } from "../conformance/run/progress.js";
import { runScript } from "./runScript.js";

const DEFAULT_CASES = 5000;
const TYPED_PER_BLIND = 10;
/** For each kind of whole program. */
const TYPED_PER_PROGRAM = 100;
const SAMPLE_SEED = 1;
const SAMPLE_SIZES = { typed: 1500, blind: 1000 };
const DISAGREEMENTS_SHOWN = 20;

function wholeNumber(option: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new UsageError(`--${option} takes a whole number from 1 to 999999999`);
  return Number(text);
}

/** Each job gives a batch of cases with their outcomes on the JVM. */
async function compare(reader: Reader, jobs: readonly (() => Promise<Recorded[]>)[]): Promise<boolean> {
  const totals = { run: 0, refused: 0, unjudged: 0, wrong: 0 };
  let shortest: Disagreement[] = [];
  const progress = showProgress("fuzz", true);
  let next = jobs.at(0)?.();
  for (let done = 0; next !== undefined; done++) {
    const cases = await next;
    // Javac works on the next batch meanwhile.
    next = jobs.at(done + 1)?.();
    await setImmediate();
    for (const [, outcome] of cases) {
      totals[outcome.startsWith(REFUSED) ? "refused" : outcome.startsWith(CRASHED) ? "unjudged" : "run"]++;
    }
    const found = await disagreements(cases, reader);
    totals.wrong += found.length;
    shortest = [...shortest, ...found].sort((a, b) => a.source.length - b.source.length).slice(0, DISAGREEMENTS_SHOWN);
    progress.update((done + 1) / jobs.length, `${count(totals.wrong)} disagreements`);
  }
  progress.stop();
  for (const { source, form, expected, actual } of shortest) {
    console.log(`${source}\n  javac     ${expected}\n  ${form.padEnd(10)}${actual}\n`);
  }
  console.log(
    `${count(totals.run)} cases that javac compiles and ${count(totals.refused)} that it refuses, ` +
      `in both forms of long: ${count(totals.wrong)} disagreements. Javac crashed, or wrote what the JVM cannot link, on ${count(totals.unjudged)} more.`,
  );
  return totals.wrong === 0 && totals.run + totals.refused > 0;
}

/** Without `only`, `cases` typed ones, and of each other kind that the reader takes its share. */
function planned(reader: string, seed: number, cases: number, only: string | undefined): Batch[] {
  const programs = Object.entries(PROGRAM_KINDS).filter(([, [, isPlain]]) => isPlain || reader === "javac");
  const shares = new Map<string, number>([
    ...programs.map(([kind]) => [kind, TYPED_PER_PROGRAM] as const),
    ["blind", TYPED_PER_BLIND],
    ["typed", 1],
  ]);
  if (only === undefined)
    return [...shares].flatMap(([kind, share]) => batches(kind as Kind, seed, Math.ceil(cases / share)));
  if (!shares.has(only))
    throw new UsageError(`with --reader ${reader}, --only takes one of ${[...shares.keys()].join(", ")}`);
  return batches(only as Kind, seed, cases);
}

function compareFresh(
  javac: Compiler,
  reader: Reader,
  all: readonly Batch[],
  file: string | undefined,
): Promise<boolean> {
  if (file !== undefined) writeFileSync(file, "");
  return compare(
    reader,
    all.map((batch) => async () => {
      const recorded = await record(batch, javac);
      if (file !== undefined) appendFileSync(file, formatRecording(recorded));
      return recorded;
    }),
  );
}

function compareSaved(reader: Reader, file: string): Promise<boolean> {
  const groups = regrouped(parseRecording(readFileSync(file, "utf8")));
  return compare(
    reader,
    groups.map((cases) => async () => cases),
  );
}

async function recordSamples(javac: Compiler, check: boolean): Promise<boolean> {
  const written = parseRecording(readFileSync(sampleFile("written"), "utf8")).map(([source]) => source);
  const samples = new Map<string, Recorded[]>();
  samples.set(
    sampleFile("written"),
    (await outcomes(written, javac)).map((outcome, i) => [written[i], outcome]),
  );
  for (const kind of ["typed", "blind"] as const) {
    const cases: Recorded[] = [];
    for (const batch of batches(kind, SAMPLE_SEED, SAMPLE_SIZES[kind])) cases.push(...(await record(batch, javac)));
    samples.set(sampleFile(kind), cases);
  }
  if (!check) for (const [file, cases] of samples) writeFileSync(file, formatRecording(cases));
  const isCurrent = [...samples].every(([file, cases]) => readFileSync(file, "utf8") === formatRecording(cases));
  console.log(`The samples of generated cases are ${isCurrent ? "current" : "not current"}`);
  return isCurrent;
}

await runScript(() => {
  const [text, flag] = [{ type: "string" }, { type: "boolean", default: false }] as const;
  const { values } = parseArgs({
    options: {
      reader: text,
      only: text,
      cases: text,
      seed: text,
      save: text,
      replay: text,
      jdk: text,
      samples: flag,
      check: flag,
    },
  });
  const name = values.reader ?? "builtin";
  if (name !== "builtin" && name !== "javac") throw new UsageError("--reader takes javac or builtin");
  const reader = readerNamed(name, values.jdk);
  if (values.replay !== undefined) return compareSaved(reader, values.replay);
  if (values.samples || values.check)
    return withJavac(findJdk(values.jdk), (javac) => recordSamples(javac, values.check));
  const seed = wholeNumber("seed", values.seed ?? `${1 + (Date.now() % 999_999_999)}`);
  const cases = wholeNumber("cases", values.cases ?? `${DEFAULT_CASES}`);
  const all = planned(name, seed, cases, values.only);
  console.error(`Repeat this run with --seed ${seed}`);
  return withJavac(findJdk(values.jdk), (javac) => compareFresh(javac, reader, all, values.save));
});
