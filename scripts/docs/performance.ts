// `npm run bench:page`: writes the latest results of `npm run bench` into docs/performance.md, with their chart.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import type { Measured } from "../bench/harness.js";
import { savedResults } from "../bench/results.js";
import { duration, groupTable, spread, verdict } from "../bench/tables.js";
import { runScript } from "../runScript.js";
import { measureSizes, sizeRows } from "../sizes.js";
import { chart } from "./chart.js";
import { markdownTable } from "./markdown.js";

const PAGE = "docs/performance.md";
const ENGINES = { node: "Node", jsc: "JavaScriptCore", spidermonkey: "SpiderMonkey" };
const SUITES = ["fdlibm", "programs", "int64", "text", "format", "bigDecimal", "bigInteger", "random", "startUp"];

/** One group against one peer. `groups` has the group as each engine ran it, Node first. */
interface Comparison {
  readonly peer: string;
  readonly groups: readonly Measured[];
}

function comparisons(suite: string): Comparison[] {
  const engines = suite === "startUp" ? ["node"] : Object.keys(ENGINES);
  const results = engines.map((engine) => savedResults<Measured[]>(suite, engine));
  return results[0].flatMap(({ mean }, i) =>
    Object.keys(mean.ratios).map((peer) => ({ peer, groups: results.map((groups) => groups[i]) })),
  );
}

function summaryTable(all: readonly Comparison[]): string {
  const rows = all.map(({ peer, groups }, i) => [
    ...(groups[0] === all[i - 1]?.groups[0] ? ["", ""] : [groups[0].name, duration(groups[0].mean.nanoseconds)]),
    peer,
    ...Object.keys(ENGINES).map((_, engine) =>
      engine < groups.length ? spread(groups[engine].mean.ratios[peer]) : "",
    ),
    verdict(groups[0], peer),
  ]);
  return markdownTable(["Work", "On Node", "Peer", ...Object.values(ENGINES), "Target on Node"], rows, 3);
}

async function sizeTable(): Promise<string> {
  const [header, ...rows] = sizeRows(await measureSizes());
  return markdownTable(header, rows);
}

await runScript(async () => {
  const all = SUITES.flatMap(comparisons);
  const rowsOnNode = (suite: string): string => savedResults<Measured[]>(suite, "node").map(groupTable).join("\n\n");
  const tables: Record<string, string> = {
    summary: summaryTable(all),
    fdlibm: rowsOnNode("fdlibm"),
    programs: rowsOnNode("programs"),
    size: await sizeTable(),
    growth: savedResults("growth", "node"),
  };
  const page = readFileSync(PAGE, "utf8").replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name: string) => `<!-- ${name} -->\n\n${tables[name]}\n\n<!-- end -->`,
  );
  const charted = all
    .filter(({ peer, groups }) => groups[0].targets?.[peer] !== undefined)
    .map(({ peer, groups }) => ({
      label: `${groups[0].name.replaceAll("`", "")} against ${peer}`,
      ratios: groups.map(({ mean }) => mean.ratios[peer].median),
      target: groups[0].targets?.[peer],
    }));
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
  writeFileSync("docs/performance.svg", chart(Object.values(ENGINES), charted));
  return true;
});
