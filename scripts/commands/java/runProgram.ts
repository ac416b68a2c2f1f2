// A program runs on a thread of its own, for the sake of that thread's stack. The thread is in a process of its own,
// because V8 ends the whole process when one large allocation does not fit in the heap.
import { type ChildProcess, fork } from "node:child_process";
import { constants } from "node:os";
import { join } from "node:path";
import { packageRoot } from "../../../codegen-hooks/packageRoot.js";
import { type Job, OUT_OF_MEMORY } from "./job.js";
import { warnOf } from "./outcomes.js";
import { placesOf } from "./places.js";
import { readTree } from "./reading.js";
import { scriptOf, type TranslateOptions } from "./translating.js";

const STDERR = 2;
const INPUT = /(\.java|-sources\.jar)$/;
/** What V8 says as it gives up. The last two are for an array or a table that is larger than it can make. */
const EXHAUSTED = /out of memory|invalid (size|array length)|invalid table size/i;

function statusOf(child: ChildProcess): Promise<number> {
  let said = "";
  child.stderr?.on("data", (text) => (said += text));
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status, signal) => {
      const isExhausted = status !== 0 && EXHAUSTED.test(said);
      process.stderr.write(isExhausted ? OUT_OF_MEMORY : said);
      resolve(isExhausted ? 1 : (status ?? 128 + constants.signals[signal ?? "SIGKILL"]));
    });
  });
}

/** Gives the program's exit status. */
export function runProgram(file: string, rest: readonly string[], options: TranslateOptions): Promise<number> {
  const fileCount = [...rest, ""].findIndex((each) => !INPUT.test(each));
  // It starts up while this process translates.
  const child = fork(join(packageRoot(), "dist/esm/scripts/commands/java/worker.js"), {
    stdio: ["inherit", "inherit", "pipe", STDERR, "ipc"],
    serialization: "advanced",
  });
  try {
    const tree = readTree([file, ...rest.slice(0, fileCount)], options);
    const { body, imports, map, unsupported } = scriptOf(tree, options);
    warnOf(unsupported);
    const places = placesOf(tree, JSON.stringify({ ...map, sourcesContent: undefined }));
    child.send({ script: { body, imports }, places, args: rest.slice(fileCount) } satisfies Job);
  } catch (error) {
    child.kill();
    throw error;
  }
  return statusOf(child);
}
