// `npm run test:j2cl`: builds the sample project with the real J2CL, and compares the JVM, stock J2CL and the drop-in.
// With --bench it also times the two, on Node. With --retry it offers J2CL the programs that it is known to refuse.
import { parseArgs } from "node:util";
import { findEngine } from "../conformance/hosts/engines.js";
import { type Build, build, VARIANTS } from "../conformance/j2cl/build.js";
import * as checks from "../conformance/j2cl/checks.js";
import { assignment, inBrowser, onNode } from "../conformance/j2cl/engines.js";
import { absentTable, caseTable, type Findings, programTable, sizeTable } from "../conformance/j2cl/tables.js";
import { findJdk } from "../codegen-hooks/jdk/findJdk.js";
import { runGroups } from "./bench/harness.js";
import { j2clGroups } from "./bench/j2cl.js";
import { runScript } from "./runScript.js";

const BENCH_ROUNDS = 7;

function progress(step: string): void {
  console.error(`${step} (at ${Math.round(process.uptime())} s)`);
}

async function verdicts(built: Build, reference: checks.Reference, findings: Findings): Promise<[string, string[]][]> {
  const { report, faults } = await checks.treeFaults(built);
  const { Node } = findings["drop-in"];
  const stock = findings.stock.Node.outputs;
  return [
    ["the sample prints what the JVM prints", checks.sampleFaults(built, reference)],
    ...Object.entries(findings["drop-in"]).flatMap(([engine, seen]): [string, string[]][] => [
      [`the recorded cases match on ${engine}`, checks.caseFaults(seen)],
      [`the programs match on ${engine}`, checks.programFaults(reference, seen.outputs, stock)],
    ]),
    ["the programs match without optimization", checks.unoptimizedFaults(built, reference, stock)],
    ["every replaced member has cases", checks.coverageFaults(built, report, Node)],
    ["each listed limit is real", checks.limitFaults(reference, Node)],
    ["Closure Compiler gives no new warning", checks.warningFaults(built)],
    ["unused functions drop out", checks.unusedCodeFaults(built)],
    ["the input and the generated code are kept, and a second run changes nothing", faults],
  ];
}

await runScript(async () => {
  const { values } = parseArgs({
    options: {
      bench: { type: "boolean" },
      retry: { type: "boolean" },
      jdk: { type: "string" },
      chromium: { type: "string" },
    },
  });
  const chromium = findEngine(values.chromium === undefined ? "chromium" : `chromium=${values.chromium}`);
  const built = await build(findJdk(values.jdk), progress, values.retry ? new Map() : undefined);
  // Before the replay, whose odd inputs would leave the engine's code in no typical state.
  if (values.bench) await runGroups(j2clGroups(built), BENCH_ROUNDS, console.log);
  progress("Running on the JVM");
  const reference = await checks.runOnJvm(built);
  progress("Running on Node");
  const work = VARIANTS.map((variant) => assignment(built.bundles[variant]));
  const Node = VARIANTS.map((variant, i) => onNode(work[i], variant === "stock"));
  progress("Running in Chromium");
  const Chromium = await Promise.all(work.map((each, i) => inBrowser(chromium, each, Node[i])));
  const findings = Object.fromEntries(
    VARIANTS.map((variant, i) => [variant, { Node: Node[i], Chromium: Chromium[i] }]),
  ) as Findings;
  progress("Checking");
  const tables = [caseTable(findings), programTable(built, reference, findings), sizeTable(built), absentTable(built)];
  console.log(`\n${tables.join("\n\n")}\n`);
  const results = await verdicts(built, reference, findings);
  for (const [claim, faults] of results) {
    console.log([`${faults.length === 0 ? "ok    " : "FAILED"} ${claim}`, ...faults].join("\n         "));
  }
  const failed = results.filter(([, faults]) => faults.length > 0).length;
  console.log(`${results.length - failed} passed, ${failed} failed`);
  return failed === 0;
});
