// `npm run vectors`: records conformance/vectors from JDK 25. With --check, it only says whether they are current.
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { shippedVectors } from "../conformance/format/files.js";
import { findJdk } from "../conformance/jdk/findJdk.js";
import { prepareOracle } from "../conformance/jdk/oracle.js";
import { withRecording } from "../conformance/jdk/record.js";
import { runScript } from "./runScript.js";

const SEED = "1";

/** Another build of JDK 25 may stand in the header, as long as it gives the same results. */
function recorded(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "latin1").replace(/^jdk .*$/m, "") : undefined;
}

await runScript(() => {
  const { values, positionals: classes } = parseArgs({
    options: { check: { type: "boolean" }, jdk: { type: "string" } },
    allowPositionals: true,
  });
  const oracle = prepareOracle(findJdk(values.jdk), (cause) => {
    throw cause;
  });
  const target = shippedVectors();
  // A file holds a whole class, so a class's name is matched up to its dot.
  return withRecording(oracle, { seed: SEED, only: classes.map((name) => `${name}.`) }, (draft, fresh) => {
    const stale = classes.length > 0 ? [] : readdirSync(target).filter((name) => !fresh.includes(name));
    if (values.check) {
      const outdated = [
        ...fresh.filter((name) => recorded(join(draft, name)) !== recorded(join(target, name))),
        ...stale,
      ];
      console.log(
        outdated.length > 0 ? `Not current: ${outdated.join(", ")}` : `${fresh.length} vector files are current`,
      );
      return outdated.length === 0;
    }
    for (const name of fresh) copyFileSync(join(draft, name), join(target, name));
    for (const name of stale) rmSync(join(target, name));
    console.log(`Recorded ${fresh.length} vector files`);
    return true;
  });
});
