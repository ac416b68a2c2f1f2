// The thread on which `strictfp run` runs a program.
import { workerData } from "node:worker_threads";
import { loadScript } from "../../../codegen-hooks/loadScript.js";
import { processHost } from "./processHost.js";

const host = processHost();
try {
  host.exit(loadScript(workerData.script)(workerData.args, host));
} finally {
  host.flush();
}
