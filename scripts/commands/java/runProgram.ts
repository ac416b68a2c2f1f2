import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { packageRoot } from "../../../codegen-hooks/packageRoot.js";
import { compileProgram } from "../../../codegen-hooks/transpiler/index.js";
import { compileFiles, type SourceOptions } from "./sources.js";

/** Node's main thread has under 1 MB, which holds fewer calls than the JVM's default stack does. */
const STACK_MB = 8;

/** Runs the program on a thread of its own, for the sake of that thread's stack, and gives its exit status. */
export function runProgram(file: string, rest: readonly string[], options: SourceOptions): Promise<number> {
  const fileCount = [...rest, ""].findIndex((each) => !each.endsWith(".java"));
  const { body, imports } = compileFiles([file, ...rest.slice(0, fileCount)], options, compileProgram);
  const worker = new Worker(join(packageRoot(), "dist/esm/scripts/commands/java/worker.js"), {
    workerData: { script: { body, imports }, args: rest.slice(fileCount) },
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  return new Promise((resolve, reject) => {
    worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return reject(error);
      console.error('Exception in thread "main" java.lang.OutOfMemoryError: Java heap space');
    });
    worker.on("exit", resolve);
  });
}
