// `npm run test:j2cl`: builds projects with the real J2CL, outside the checkout and from the packed tarball, and compares
// them with the JVM. docs/contributing.md lists its flags.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { planFor } from "../codegen-hooks/j2cl/maven/buildJar.js";
import { fetchPlugin, Maven, PLUGIN_VERSIONS } from "../codegen-hooks/j2cl/maven/plugin.js";
import { findJdk } from "../codegen-hooks/jdk/findJdk.js";
import { UsageError } from "../codegen-hooks/UsageError.js";
import { findEngine } from "../conformance/hosts/engines.js";
import { freshCases, recordedCases } from "../conformance/j2cl/cases.js";
import { checkCases, checkExactness, type Verdict } from "../conformance/j2cl/exactness.js";
import { inspectLibrary } from "../conformance/j2cl/library.js";
import { checkOtherBuilds } from "../conformance/j2cl/otherBuilds.js";
import type { Workshop } from "../conformance/j2cl/Project.js";
import { checkSetUp, installPackage } from "../conformance/j2cl/setUp.js";
import { buildComparable, stockTable } from "../conformance/j2cl/stock.js";
import { runGroups } from "./bench/harness.js";
import { j2clGroups } from "./bench/j2cl.js";
import { runScript } from "./runScript.js";

const USUAL_PARTS = ["sample", "folders"];
const PARTS = [...USUAL_PARTS, "goals", "exact", "cases", "stock", "bench"];
const RECORDED_CASES = 500;
/** Closure's time grows faster than its input. */
const CASES_PER_BUILD = 5000;
const BENCH_ROUNDS = 7;
const FAULTS_SHOWN = 40;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: "string", default: "20000" },
    seed: { type: "string", default: "1" },
    unpacked: { type: "boolean" },
    work: { type: "string" },
    settings: { type: "string" },
    jdk: { type: "string" },
    chromium: { type: "string" },
  },
});
const parts = positionals.length > 0 ? positionals : USUAL_PARTS;
const counts = { passed: 0, failed: 0 };

function progress(step: string): void {
  console.error(`${step} (at ${Math.round(process.uptime())} s)`);
}

function report(verdicts: readonly Verdict[]): void {
  for (const [claim, faults] of verdicts) {
    counts[faults.length === 0 ? "passed" : "failed"]++;
    const head = faults.length === 0 ? `ok     ${claim}` : `FAILED ${claim}: ${faults.length}`;
    console.log([head, ...faults.slice(0, FAULTS_SHOWN)].join("\n         "));
  }
}

async function checkIn(folder: string): Promise<void> {
  const chromium = findEngine(values.chromium === undefined ? "chromium" : `chromium=${values.chromium}`);
  const jdk = findJdk(values.jdk);
  const mavenArguments = values.settings === undefined ? [] : ["-s", resolve(values.settings)];
  progress("Installing the package");
  const command = values.unpacked ? resolve("dist/esm/scripts/cli.js") : await installPackage(folder);
  const workshop: Workshop = { jdk, folder, mavenArguments, progress, command };
  const plugin = fetchPlugin(new Maven(jdk, folder, mavenArguments), Object.keys(PLUGIN_VERSIONS)[0]);
  if (parts.includes("sample") || parts.includes("goals")) {
    await checkSetUp(workshop, chromium, (...verdicts) => report(verdicts), parts.includes("goals"));
  }
  if (parts.includes("exact") || parts.includes("stock")) {
    const library = await inspectLibrary(planFor(jdk, plugin, folder));
    const exact = await checkExactness(workshop, chromium, library, recordedCases().slice(0, RECORDED_CASES));
    report(exact.verdicts);
    if (parts.includes("stock"))
      console.log(await stockTable(await buildComparable(workshop, "stock", library), chromium, library, exact));
  }
  if (parts.includes("folders")) report(await checkOtherBuilds(workshop, plugin));
  for (let done = 0; parts.includes("cases") && done < Number(values.cases); done += CASES_PER_BUILD) {
    progress(`Building generated cases, after ${done}`);
    const count = Math.min(CASES_PER_BUILD, Number(values.cases) - done);
    // Javac refuses a few, so each build has twice as many numbers to draw from.
    report(await checkCases(workshop, chromium, await freshCases(jdk, Number(values.seed), 2 * done, count)));
  }
  if (parts.includes("bench")) {
    const [stock, exact] = [await buildComparable(workshop, "stock"), await buildComparable(workshop, "exact")];
    await runGroups(j2clGroups([stock.bundle("programs"), exact.bundle("programs")]), BENCH_ROUNDS, console.log);
  }
}

await runScript(async () => {
  const stranger = parts.find((part) => !PARTS.includes(part));
  if (stranger !== undefined) throw new UsageError(`there is no part ${stranger}, only ${PARTS.join(", ")}`);
  const folder = values.work === undefined ? mkdtempSync(join(tmpdir(), "strictfp-j2cl-")) : resolve(values.work);
  try {
    await checkIn(folder);
  } finally {
    if (values.work === undefined) rmSync(folder, { recursive: true, force: true });
  }
  console.log(`${counts.passed} passed, ${counts.failed} failed`);
  return counts.failed === 0;
});
