import { join } from "node:path";
import { isMainThread, Worker } from "node:worker_threads";
import { packageRoot } from "../../../codegen-hooks/packageRoot.js";
import { UsageError } from "../../../codegen-hooks/UsageError.js";

const STACK_MB = 256;

/**
 * Gives the exit status of `command`. Translation recurses as deeply as the source nests. If the main thread's small
 * stack runs out, which is before anything is written or run, the whole command starts again on a large one.
 */
export async function withLargeStack(command: () => number | Promise<number>): Promise<number> {
  try {
    return await command();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    if (!isMainThread) throw new UsageError("the sources nest too deeply");
  }
  const worker = new Worker(join(packageRoot(), "dist/esm/scripts/cli.js"), {
    argv: process.argv.slice(2),
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  return new Promise((resolve, reject) => worker.on("error", reject).on("exit", resolve));
}
