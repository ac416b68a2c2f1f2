// `npm run test:libraries`: compares real libraries with the JVM. docs/contributing.md has the options.
import { mkdirSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { findJdk } from "../codegen-hooks/jdk/findJdk.js";
import { UsageError } from "../codegen-hooks/UsageError.js";
import { check, type Checked } from "../conformance/checks/libraries/check.js";
import { LIBRARIES } from "../conformance/checks/libraries/libraries.js";
import { findEngine } from "../conformance/hosts/engines.js";
import { writeLibraryTable } from "./docs/libraries.js";
import { runScript } from "./runScript.js";

const { values } = parseArgs({
  options: {
    only: { type: "string", multiple: true },
    engine: { type: "string", multiple: true, default: ["node"] },
    jdk: { type: "string" },
    page: { type: "boolean" },
  },
});

await runScript(async () => {
  const names = LIBRARIES.map(({ name }) => name);
  const unknown = values.only?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new UsageError(`unknown library "${unknown}": choose ${names.join(", ")}`);
  if (values.page && values.only) throw new UsageError("--page needs all libraries, and does not go with --only");
  const [jdk, engines] = [findJdk(values.jdk), values.engine.map(findEngine)];
  const results: Checked[] = [];
  for (const library of LIBRARIES.filter(({ name }) => values.only?.includes(name) ?? true)) {
    const folder = resolve("target", "libraries", library.name);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const result = await check(library, jdk, engines, folder);
    const { files, lines, sweep, comparisons } = result;
    const calls = sweep ? `, calls of ${sweep.called} of ${sweep.total} public methods` : "";
    console.log(`${library.name}: ${files} files, ${lines} lines of output${calls}`);
    for (const { target, fault } of comparisons)
      console.log(`  ${target}: ${fault === undefined ? "ok" : `FAILED: ${fault}`}`);
    results.push(result);
  }
  const passed = results.every(({ comparisons }) => comparisons.every(({ fault }) => fault === undefined));
  if (passed && values.page) await writeLibraryTable(results, engines);
  return passed;
});
