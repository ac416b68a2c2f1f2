// `npm run bench -- [SUITE...] [--engine NAME]... [--only ROW] [--rounds N] [--jdk DIR]`, against the built package.
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { type Engine, findEngine } from "../../conformance/hosts/engines.js";
import { findJdk, type Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { runScript } from "../runScript.js";
import { growthTable } from "./growth/table.js";
import { type Group, runGroups } from "./harness.js";
import { withHotSpot } from "./hotSpot.js";
import { programGroups } from "./programs.js";
import { remoteGroups } from "./remote.js";
import { saveResults } from "./results.js";
import { startUpGroups } from "./startUp.js";

/** Each file of suites/ default-exports its groups, and runs inside the engine. */
const IN_ENGINE = readdirSync("scripts/bench/suites").map((file) => file.replace(/\.ts$/, ""));
const SUITES = [...IN_ENGINE, "programs", "startUp", "growth"];

async function groupsOf(suite: string, engine: Engine, jdk: () => Jdk): Promise<Group[]> {
  if (suite === "programs") return programGroups(engine, jdk());
  if (suite === "startUp") return engine.name === "node" ? startUpGroups() : [];
  return (await remoteGroups(engine, suite)).map((group) => withHotSpot(group, jdk));
}

await runScript(async () => {
  const { values, positionals } = parseArgs({
    options: {
      engine: { type: "string", multiple: true, default: ["node"] },
      only: { type: "string", multiple: true },
      rounds: { type: "string", default: "7" },
      jdk: { type: "string" },
    },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !SUITES.includes(name));
  if (unknown !== undefined) throw new UsageError(`no suite "${unknown}"; there are ${SUITES.join(", ")}`);
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new UsageError("--rounds takes a positive whole number");
  const engines = values.engine.map(findEngine);
  if (engines.some(({ family }) => family === "browser")) throw new UsageError("the benchmarks do not run in browsers");
  const isWanted = ({ name }: { name: string }): boolean => values.only?.some((part) => name.includes(part)) ?? true;
  console.log("A ratio is the peer's time over strictfp's: above 1, strictfp is faster.");
  for (const suite of positionals.length > 0 ? positionals : SUITES) {
    if (suite === "growth") {
      const table = growthTable();
      console.log(`\n## growth on node\n\n${table}`);
      saveResults(suite, "node", table);
      continue;
    }
    for (const engine of engines) {
      const groups = (await groupsOf(suite, engine, () => findJdk(values.jdk)))
        .map((group) => ({ ...group, rows: group.rows.filter(isWanted) }))
        .filter(({ rows }) => rows.length > 0);
      if (groups.length === 0) continue;
      console.log(`\n## ${suite} on ${engine.name}`);
      const measured = await runGroups(groups, rounds, console.log);
      if (values.only === undefined) saveResults(suite, engine.name, measured);
    }
  }
  return true;
});
