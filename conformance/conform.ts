import { spawn } from "node:child_process";
import { UsageError } from "../codegen-hooks/UsageError.js";
import { vectorFiles } from "./format/files.js";
import { forEachLine, forEachLineOfFile } from "./format/lines.js";
import { findJdk } from "./jdk/findJdk.js";
import { oracleArguments, prepareOracle } from "./jdk/oracle.js";
import { Replay } from "./replay/Replay.js";
import { emptyResults } from "./replay/results.js";
import { RUNTIME } from "./replay/runtimeSubject.js";
import { textReport } from "./report/text.js";

export async function conform(options: { only: string[]; live?: true; seed: string; cases: number }): Promise<number> {
  const results = emptyResults();
  if (options.live) {
    const oracle = prepareOracle(findJdk(), (cause) => console.error(cause.message));
    const java = spawn(oracle.java, oracleArguments(oracle, options), { stdio: ["ignore", "pipe", "inherit"] });
    const replay = new Replay("live", RUNTIME, options.only, results);
    await forEachLine(java.stdout, (line) => replay.reader.readLine(line));
    replay.finish();
  } else {
    for (const file of vectorFiles()) {
      const replay = new Replay(file, RUNTIME, options.only, results);
      await forEachLineOfFile(file, (line) => replay.reader.readLine(line));
      replay.finish();
    }
  }
  const members = Object.values(results.members);
  if (members.length === 0) throw new UsageError("no case matched");
  process.stdout.write(textReport(results));
  return members.some((member) => member.mismatches + member.missing > 0) ? 1 : 0;
}
