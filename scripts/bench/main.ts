// `npm run bench -- [SUITE...] [--rounds N]`. Each file of suites/ default-exports its groups, and runs in a process of
// its own against the built package.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { runScript } from "../runScript.js";

await runScript(() => {
  const { values, positionals } = parseArgs({
    options: { rounds: { type: "string", default: "7" } },
    allowPositionals: true,
  });
  const suites = readdirSync("scripts/bench/suites").map((file) => file.replace(/\.ts$/, ""));
  const unknown = positionals.find((name) => !suites.includes(name));
  if (unknown !== undefined) throw new UsageError(`no suite "${unknown}"; there are ${suites.join(", ")}`);
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new UsageError("--rounds takes a positive whole number");
  console.log(`Node ${process.version}, ${cpus()[0]?.model}. Ratios above 1 mean that strictfp is faster.`);
  const statuses = (positionals.length > 0 ? positionals : suites).map((suite) => {
    const contents = `import groups from "./suites/${suite}.js"; import { runGroups } from "./harness.js";
      await runGroups(groups, ${rounds}, console.log);`;
    const outfile = `target/bench/${suite}.js`;
    // With no tsconfig, `strictfp` stays an import of the built package rather than of its source.
    const stdin = { contents, resolveDir: "scripts/bench" };
    buildSync({ stdin, outfile, bundle: true, format: "esm", packages: "external", tsconfigRaw: {} });
    return spawnSync(process.execPath, [outfile], { stdio: "inherit" }).status;
  });
  return statuses.every((status) => status === 0);
});
