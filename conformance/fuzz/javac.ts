import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { LineProcess } from "../hosts/LineProcess.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { recordingFlags } from "../jdk/oracle.js";
import type { Attempt, Compiler } from "./outcomes.js";
import { MAIN_CLASS } from "./scaffold.js";

function attemptOf(answer: string): Attempt {
  const [kind, ...details] = answer.split("\t");
  if (kind === "output") return { output: details.join("\n") };
  if (kind === "crash") return { crash: details.join(" ") };
  return { errors: details.map((error) => ({ line: Number.parseInt(error), cause: error.replace(/^\S+ /, "") })) };
}

/** Javac and the JVM, in one process for as long as `work` takes. */
export async function withJavac<T>(jdk: Jdk, work: (javac: Compiler) => Promise<T>): Promise<T> {
  const server = join(packageRoot(), "conformance", "fuzz", "CompileServer.java");
  const options = [...recordingFlags(jdk), "-XX:+UseSerialGC", "-Xmx1g", "-XX:TieredStopAtLevel=1", server, MAIN_CLASS];
  const child = new LineProcess(jdk.java, options, {}, (line) => line);
  try {
    return await work(async (program) => attemptOf(await child.exchange(program.replaceAll("\n", "\t"))));
  } finally {
    await child.close();
  }
}
