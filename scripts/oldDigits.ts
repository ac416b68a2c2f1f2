// `npm run test:jdk17`: compares `strictfp/jdk17` with a JDK 17, on `--cases` doubles and as many floats. With
// --record, it keeps the JDK's first digests for the test that runs without one.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { findJdk, type Jdk } from "../codegen-hooks/jdk/findJdk.js";
import { UsageError } from "../codegen-hooks/UsageError.js";
import { BLOCK, digestOfBlock, type Kind, printBlock } from "../conformance/checks/oldDigits/blocks.js";
import { outputOf } from "../conformance/jdk/programs.js";
import { runScript } from "./runScript.js";

const FOLDER = "conformance/checks/oldDigits";
const KINDS: readonly Kind[] = ["double", "float"];
const RECORDED_BLOCKS = 5;

function ask(jdk: Jdk, kind: Kind, first: number, count: number | "texts"): string[] {
  const args = ["-XX:+UseSerialGC", `${FOLDER}/OldDigits.java`, kind, `${first}`, `${count}`];
  return outputOf(jdk.java, args).trim().split("\n");
}

function compare(jdk: Jdk, kind: Kind, blocks: number): boolean {
  const wrong = ask(jdk, kind, 0, blocks).findIndex((digest, block) => Number(digest) !== digestOfBlock(kind, block));
  if (wrong < 0) {
    console.log(`${(blocks * BLOCK).toLocaleString("en-US")} ${kind}s print as on JDK ${jdk.feature}`);
    return true;
  }
  const expected = ask(jdk, kind, wrong, "texts");
  const faults: string[] = [];
  let index = 0;
  printBlock(kind, wrong, (text) => {
    if (text !== expected[index++]) faults.push(`  expected ${expected[index - 1]}, got ${text}`);
  });
  console.log([`${faults.length} ${kind}s of block ${wrong} differ:`, ...faults.slice(0, 10)].join("\n"));
  return false;
}

await runScript(() => {
  const { values } = parseArgs({
    options: { cases: { type: "string", default: "1000000" }, record: { type: "boolean" }, jdk: { type: "string" } },
  });
  if (!/^[1-9]\d*$/.test(values.cases)) throw new UsageError("--cases takes a whole number above 0");
  const jdk = findJdk(values.jdk, 17, 17);
  if (values.record) {
    const digests = KINDS.map((kind) => [kind, ask(jdk, kind, 0, RECORDED_BLOCKS).map(Number)]);
    writeFileSync(`${FOLDER}/digests.json`, `${JSON.stringify(Object.fromEntries(digests), null, 2)}\n`);
  }
  return KINDS.map((kind) => compare(jdk, kind, Math.ceil(Number(values.cases) / BLOCK))).every(Boolean);
});
