import { join } from "node:path";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { LineProcess } from "../hosts/LineProcess.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { recordingFlags } from "../jdk/oracle.js";
import type { Attempt, Compiler, JavaFile } from "./outcomes.js";

function requestOf(files: readonly JavaFile[]): string {
  return files.flatMap(({ path, content }) => [path, content.replaceAll("\n", "\t")]).join("\f");
}

function attemptOf(answer: string): Attempt {
  const [kind, ...details] = answer.split("\t");
  if (kind === "output") return { output: details.join("\n") };
  if (kind === "crash") return { crash: details.join(" ") };
  const errors = details.map((error) => error.split(" "));
  return { errors: errors.map(([path, line, ...rest]) => ({ path, line: Number(line), message: rest.join(" ") })) };
}

/** Javac and the JVM, in one process for as long as `work` takes. */
export async function withJavac<T>(jdk: Jdk, work: (javac: Compiler) => Promise<T>): Promise<T> {
  const server = join(packageRoot(), "conformance", "fuzz", "CompileServer.java");
  const options = [...recordingFlags(jdk), "-XX:+UseSerialGC", "-Xmx1g", "-XX:TieredStopAtLevel=1", server];
  const child = new LineProcess(jdk.java, options, {}, (line) => line);
  try {
    return await work(async (files) => attemptOf(await child.exchange(requestOf(files))));
  } finally {
    await child.close();
  }
}
