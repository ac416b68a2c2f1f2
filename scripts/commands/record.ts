import type { Command } from "commander";
import type { RecordOptions } from "../../conformance/jdk/record.js";
import { positiveCount, repeated, seed } from "./options.js";

export function addRecord(program: Command): void {
  program
    .command("record")
    .description("write vector files from your own JDK, for `conform --vectors`")
    .requiredOption("--out <dir>", "the folder to write")
    .option("--jdk <dir>", "JDK 11 or later (default: from JAVA_HOME, the PATH or the usual places)")
    .option("--only <text>", "members whose key contains this text; may be repeated", repeated)
    .option("--seed <number>", "the seed of the random inputs", seed, "1")
    .option("--cases <count>", "random cases per member (default: as many as in the shipped files)", positiveCount)
    .option("--force", "replace vector files that the folder already has")
    .action(async (options: Omit<RecordOptions, "only"> & { only?: string[] }) => {
      (await import("../../conformance/jdk/record.js")).record({ only: [], ...options });
    });
}
