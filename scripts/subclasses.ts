// `npm run subclasses`: records from JDK 25 how subclasses of the generators behave. With --check, it only says whether
// the recording is current. With --cases N, it replays N fresh cases for each method and subclass instead.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { UsageError } from "../codegen-hooks/UsageError.js";
import { findJdk } from "../codegen-hooks/jdk/findJdk.js";
import { recordingFlags } from "../conformance/jdk/oracle.js";
import { replayLine } from "../conformance/subclasses/replay.js";
import { runScript } from "./runScript.js";

const PROGRAM = "conformance/subclasses/RandomSubclasses.java";
const RECORDING = "conformance/subclasses/recorded.txt";
const RECORDED_SEED = 1;
const RECORDED_CASES = 3;
const MISMATCHES_SHOWN = 10;

async function record(seed: number, cases: number, take: (line: string) => void): Promise<void> {
  const jdk = findJdk();
  const options = [...recordingFlags(jdk), PROGRAM, `${seed}`, `${cases}`];
  const child = spawn(jdk.java, options, { stdio: ["ignore", "pipe", "inherit"] });
  createInterface({ input: child.stdout }).on("line", take);
  const [status] = await once(child, "close");
  if (status !== 0) throw new Error(`${PROGRAM} failed`);
}

async function replayFresh(cases: number): Promise<boolean> {
  if (!Number.isInteger(cases) || cases < 1) throw new UsageError("--cases takes a positive whole number");
  const seed = Date.now();
  let count = 0;
  let mismatches = 0;
  await record(seed, cases, (line) => {
    const mismatch = replayLine(line);
    count++;
    if (mismatch !== undefined && ++mismatches <= MISMATCHES_SHOWN) console.log(mismatch);
  });
  console.log(`${count} cases from seed ${seed}, ${mismatches} mismatches`);
  return count > 0 && mismatches === 0;
}

await runScript(async () => {
  const { values } = parseArgs({ options: { check: { type: "boolean" }, cases: { type: "string" } } });
  if (values.cases !== undefined) return replayFresh(Number(values.cases));
  let text = "";
  await record(RECORDED_SEED, RECORDED_CASES, (line) => (text += `${line}\n`));
  if (!values.check) writeFileSync(RECORDING, text);
  const current = readFileSync(RECORDING, "utf8") === text;
  console.log(`${RECORDING} is ${current ? "current" : "not current"}`);
  return current;
});
