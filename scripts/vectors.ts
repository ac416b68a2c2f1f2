// `npm run vectors`: records conformance/vectors and the output of conformance/programs from JDK 25. With --check, it
// only says whether they are current.
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { shippedVectors } from "../conformance/format/files.js";
import { PROGRAMS_CLASS, shippedPrograms } from "../conformance/format/programs.js";
import { findJdk, type Jdk } from "../conformance/jdk/findJdk.js";
import { prepareOracle } from "../conformance/jdk/oracle.js";
import { outputsOnJdk } from "../conformance/jdk/programs.js";
import { withRecording } from "../conformance/jdk/record.js";
import { runScript } from "./runScript.js";

const SEED = "1";

/** Another build of JDK 25 may stand in the header, as long as it gives the same results. */
function recorded(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "latin1").replace(/^jdk .*$/m, "") : undefined;
}

function recordPrograms(jdk: Jdk, check: boolean): boolean {
  const programs = shippedPrograms();
  const outputs = outputsOnJdk(programs, jdk);
  if (!check) programs.forEach(({ output }, i) => writeFileSync(output, outputs[i]));
  const outdated = programs
    .filter(({ output }, i) => !existsSync(output) || readFileSync(output, "utf8") !== outputs[i])
    .map(({ output }) => basename(output));
  console.log(
    outdated.length > 0
      ? `Not current: ${outdated.join(", ")}`
      : `The output of ${programs.length} programs is current`,
  );
  return outdated.length === 0;
}

async function recordVectors(jdk: Jdk, classes: string[], check: boolean): Promise<boolean> {
  const oracle = prepareOracle(jdk, (cause) => {
    throw cause;
  });
  const target = shippedVectors();
  // A file holds a whole class, so a class's name is matched up to its dot.
  return withRecording(oracle, { seed: SEED, only: classes.map((name) => `${name}.`) }, (draft, fresh) => {
    const stale = classes.length > 0 ? [] : readdirSync(target).filter((name) => !fresh.includes(name));
    if (check) {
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
}

await runScript(async () => {
  const { values, positionals } = parseArgs({
    options: { check: { type: "boolean", default: false }, jdk: { type: "string" } },
    allowPositionals: true,
  });
  const jdk = findJdk(values.jdk);
  const isAll = positionals.length === 0;
  const classes = positionals.filter((name) => name !== PROGRAMS_CLASS);
  const verdicts = [
    !(isAll || classes.length > 0) || (await recordVectors(jdk, classes, values.check)),
    !(isAll || positionals.includes(PROGRAMS_CLASS)) || recordPrograms(jdk, values.check),
  ];
  return verdicts.every(Boolean);
});
