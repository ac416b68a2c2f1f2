// Compiles and runs whole Java programs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Program } from "../format/programs.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { recordingFlags } from "./oracle.js";

/** What a tool prints on standard output. Any status but 0 is an error. */
export function outputOf(tool: string, args: readonly string[]): string {
  const { status, stdout, stderr, error } = spawnSync(tool, args, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${tool} failed:\n${error?.message ?? (stderr || stdout)}`);
  return stdout;
}

export function outputsOnJdk(programs: readonly Program[], jdk: Jdk): string[] {
  const classes = mkdtempSync(join(tmpdir(), "strictfp-"));
  try {
    outputOf(jdk.javac, ["-J-XX:TieredStopAtLevel=1", "-d", classes, ...programs.map(({ source }) => source)]);
    return programs.map(({ name }) => outputOf(jdk.java, [...recordingFlags(jdk), "-cp", classes, name]));
  } finally {
    rmSync(classes, { recursive: true, force: true });
  }
}
