// Starting the programs of a JDK.
import { spawnSync } from "node:child_process";
import { dirname, extname, join } from "node:path";
import type { Jdk } from "../../jdk/findJdk.js";

/** The pass reads `switch` expressions through an API of this version. */
export const OLDEST_JDK_FOR_PASS = 17;
/** The folder of the pass's and the tasks' Java, from the root of the package. */
export const HOME = "codegen-hooks/j2cl/maven";
/** These runs are short, so the JVM's optimizing compiler costs more than it gains. */
const QUICK = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** Its output. A failure is a fault of ours, unless `mayFail` says that it is expected. */
export function runTool(
  jdk: Jdk,
  name: "java" | "javac" | "javap" | "jar",
  args: readonly string[],
  { cwd, mayFail }: { cwd?: string; mayFail?: boolean } = {},
): string {
  const program = join(dirname(jdk.java), name + extname(jdk.java));
  const options = name === "java" ? QUICK : QUICK.map((option) => `-J${option}`);
  const run = spawnSync(program, [...options, ...args], { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
  if (run.error || (run.status !== 0 && !mayFail)) {
    throw new Error(`${name} failed:\n${run.error?.message ?? run.stdout + run.stderr}`);
  }
  return run.stdout;
}
