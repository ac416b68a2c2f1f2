// What JDK 25 makes of the reference transpiler's fixtures.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Jdk } from "../codegen-hooks/jdk/findJdk.js";
import { recordingFlags } from "../conformance/jdk/oracle.js";
import { outputOf } from "../conformance/jdk/programs.js";
import {
  type Fixture,
  javacFixtures,
  programFixtures,
  refusedFixtures,
  smallFixtures,
  transcript,
} from "./testing/fixtures.js";

const QUICK_START = "-J-XX:TieredStopAtLevel=1";
const UTF_8 = ["-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"];

function run({ sources, mainClass }: Fixture, jdk: Jdk, classes: string): string {
  outputOf(jdk.javac, [QUICK_START, "-d", classes, ...sources]);
  const args = [...recordingFlags(jdk), ...UTF_8, "-cp", classes, mainClass];
  return transcript(spawnSync(jdk.java, args, { encoding: "utf8" }));
}

/** One line for each error: its line number and javac's code for it. */
function errorsIn({ sources }: Fixture, jdk: Jdk, classes: string): string {
  const { stderr } = spawnSync(jdk.javac, [QUICK_START, "-XDrawDiagnostics", "-d", classes, ...sources], {
    encoding: "utf8",
  });
  return [...stderr.matchAll(/^\w+\.java:(\d+):\d+: compiler\.err\.([\w.]+)/gm)]
    .map(([, line, code]) => `${line} ${code}\n`)
    .join("");
}

/** The text of each recording, by its path. */
export function fixtureRecordings(jdk: Jdk): Map<string, string> {
  const folder = mkdtempSync(join(tmpdir(), "strictfp-"));
  const programs = [...programFixtures(), ...smallFixtures(), ...javacFixtures()];
  try {
    return new Map([
      ...programs.map((each, i) => [each.recording, run(each, jdk, join(folder, `${i}`))] as const),
      ...refusedFixtures().map((each) => [each.recording, errorsIn(each, jdk, folder)] as const),
    ]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
