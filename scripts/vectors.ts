// `npm run vectors`: records conformance/vectors, and the output of conformance/programs and of the transpiler's
// fixtures, from JDK 25. With --check, it only says whether they are current.
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { shippedVectors } from "../conformance/format/files.js";
import { PROGRAMS_CLASS, shippedPrograms } from "../conformance/format/programs.js";
import { findJdk, type Jdk } from "../codegen-hooks/jdk/findJdk.js";
import { prepareOracle } from "../conformance/jdk/oracle.js";
import { outputsOnJdk } from "../conformance/jdk/programs.js";
import { withRecording } from "../conformance/jdk/record.js";
import { fixtureRecordings } from "./recordFixtures.js";
import { runScript } from "./runScript.js";

const SEED = "1";
const FIXTURES = "fixtures";

/** Another build of JDK 25 may stand in the header, as long as it gives the same results. */
function recorded(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "latin1").replace(/^jdk .*$/m, "") : undefined;
}

function programRecordings(jdk: Jdk): Map<string, string> {
  const programs = shippedPrograms();
  return new Map(outputsOnJdk(programs, jdk).map((text, i) => [programs[i].output, text]));
}

/** `texts` is by path. */
function keepOutputs(kind: string, texts: ReadonlyMap<string, string>, check: boolean): boolean {
  if (!check) for (const [path, text] of texts) writeFileSync(path, text);
  const outdated = [...texts]
    .filter(([path, text]) => !existsSync(path) || readFileSync(path, "utf8") !== text)
    .map(([path]) => basename(path));
  console.log(
    outdated.length > 0 ? `Not current: ${outdated.join(", ")}` : `The output of ${texts.size} ${kind} is current`,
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
    const stale =
      classes.length > 0 ? [] : readdirSync(target).filter((name) => !fresh.includes(name.replace(/\.gz$/, "")));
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
  const classes = positionals.filter((name) => name !== PROGRAMS_CLASS && name !== FIXTURES);
  const verdicts = [
    !(isAll || classes.length > 0) || (await recordVectors(jdk, classes, values.check)),
    !(isAll || positionals.includes(PROGRAMS_CLASS)) ||
      keepOutputs(PROGRAMS_CLASS, programRecordings(jdk), values.check),
    !(isAll || positionals.includes(FIXTURES)) || keepOutputs(FIXTURES, fixtureRecordings(jdk), values.check),
  ];
  return verdicts.every(Boolean);
});
