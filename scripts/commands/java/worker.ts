// The thread on which `strictfp run` runs a program.
import { setFlagsFromString } from "node:v8";
import { workerData } from "node:worker_threads";
import { loadScript } from "../../../codegen-hooks/loadScript.js";
import { processHost } from "./processHost.js";

// Arithmetic on `long` is made of many small functions, more than V8 inlines into one loop by default.
setFlagsFromString("--max-inlined-bytecode-size-cumulative=4000");

const host = processHost();
try {
  host.exit(loadScript(workerData.script)(workerData.args, host));
} finally {
  host.flush();
}
