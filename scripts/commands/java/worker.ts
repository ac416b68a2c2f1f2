// The process in which `strictfp run` runs a program, and the thread inside it. runProgram.ts says why it takes both.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { type Job, OUT_OF_MEMORY, PROGRAM_STDERR } from "./job.js";
import { newPendingOutput, PAUSE_MS, processHost, writePending } from "./processHost.js";

/** Node's main thread has under 1 MB, which holds fewer calls than the JVM's default stack does. */
const STACK_MB = 8;
/** As many as the JVM keeps. */
const FRAMES = 1024;

function supervise(): void {
  const pending = newPendingOutput();
  const worker = new Worker(new URL(import.meta.url), {
    workerData: pending,
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  setInterval(() => writePending(pending, false), PAUSE_MS);
  process.once("message", (job) => worker.postMessage(job));
  // The command has been killed, or has found nothing to run.
  process.once("disconnect", () => process.kill(process.pid, "SIGKILL"));
  worker.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    writePending(pending, true);
    processHost(PROGRAM_STDERR).err(OUT_OF_MEMORY);
  });
  worker.on("exit", (status) => process.exit(status));
}

async function serve(): Promise<void> {
  // Loaded here, while the command is still translating, and not by the thread that only supervises.
  const [{ loadScript }, { framesOf }, { setFlagsFromString }] = await Promise.all([
    import("../../../codegen-hooks/loadScript.js"),
    import("./frames.js"),
    import("node:v8"),
  ]);
  // Arithmetic on `long` is made of many small functions, more than V8 inlines into one loop by default.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=4000");
  Error.stackTraceLimit = FRAMES;
  parentPort?.once("message", ({ script, places, args }: Job) => {
    const host = { ...processHost(PROGRAM_STDERR, workerData), frames: framesOf(places) };
    try {
      host.exit(loadScript(script)(args, host));
    } finally {
      host.flush();
    }
  });
}

if (isMainThread) supervise();
else await serve();
