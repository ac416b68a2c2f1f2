// `npm run scoreboard`: writes docs/scoreboard.md and the README's picture, after a build. It needs all six engines.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { launchBrowser } from "../../conformance/hosts/browser.js";
import { findEngine } from "../../conformance/hosts/engines.js";
import { byClass, total } from "../../conformance/report/summary.js";
import { count } from "../../conformance/report/table.js";
import type { RunResult, TargetResult } from "../../conformance/run/results.js";
import { runScript } from "../runScript.js";
import { markdownTable } from "./markdown.js";

const FOLDER = "target/scoreboard";
const ADAPTERS = ["plain-javascript", "long", "stdlib", "bigdecimal", "java-random"];

const adapter = (name: string): string[] => ["--adapter", `conformance/adapters/${name}.ts`];

const RUNS = {
  runtimes: ["--adapter", "strictfp", ...ADAPTERS.flatMap(adapter), "--no-messages", "--timeout", "2"],
  engines: ["--engine", "all"],
  drift: [...adapter("plain-javascript"), "--engine", "all", "--only", "StrictMath"],
};

function conform(name: keyof typeof RUNS): RunResult {
  const reports = ["--json", `${FOLDER}/${name}.json`, "--html", `${FOLDER}/${name}.html`];
  const command = ["dist/esm/scripts/cli.js", "conform", ...RUNS[name], ...reports];
  const { status } = spawnSync(process.execPath, command, { stdio: ["ignore", "ignore", "inherit"] });
  if (status !== 0 && status !== 1) throw new UsageError(`the ${name} run did not finish`);
  return JSON.parse(readFileSync(`${FOLDER}/${name}.json`, "utf8"));
}

function section(title: string, name: keyof typeof RUNS, label: (target: TargetResult) => string): string {
  const run = conform(name);
  const rows = run.targets.map((target) => {
    const { covered, cases, mismatches, whereJavaThrows, members } = total(byClass(target, run));
    const faulty = members.filter(([, member]) => member.mismatches > 0).length;
    return [label(target), ...[covered, faulty, cases, mismatches - whereJavaThrows, whereJavaThrows].map(count)];
  });
  const header = ["", "Members", "With a mismatch", "Cases", "Wrong where Java returns", "Wrong where Java throws"];
  return `## ${title}\n\n${markdownTable(header, rows)}\n\n\`\`\`sh\nstrictfp conform ${RUNS[name].join(" ")}\n\`\`\``;
}

async function photograph(page: string, picture: string): Promise<void> {
  const browser = await launchBrowser(findEngine("chromium"));
  try {
    const tab = await browser.newPage();
    await tab.setViewport({ width: 1200, height: 1130 });
    await tab.goto(pathToFileURL(resolve(page)).href);
    writeFileSync(picture, await tab.screenshot());
  } finally {
    await browser.close();
  }
}

await runScript(async () => {
  mkdirSync(FOLDER, { recursive: true });
  const engine = (target: TargetResult): string => `${target.engine} ${target.engineVersion ?? ""}`.trim();
  const page = `# Scoreboard

\`npm run scoreboard\` writes this page, with the package versions of \`package-lock.json\`. The cases crowd around edges,
so a share of wrong cases is no estimate of how often an ordinary program goes wrong. Each adapter maps only the members
that its package has a counterpart for, and most of these packages never set out to throw what Java throws.
The counts are those of the day of the run, with operators and programs among the members; [Coverage](coverage.md) has
the size of the runtime.

${section("strictfp on each engine", "engines", engine)}

${section("Other runtimes, on Node", "runtimes", (target) => target.runtime)}

${section("JavaScript's own Math as StrictMath, on each engine", "drift", engine)}
`;
  writeFileSync("docs/scoreboard.md", page);
  await photograph(`${FOLDER}/runtimes.html`, "docs/report.png");
  return true;
});
