import type { Command } from "commander";

export function addConform(program: Command): void {
  program
    .command("conform")
    .description("replay results recorded from the JDK")
    .option("--only <text>", "only keys that contain this text", (text, all: string[]) => [...all, text], [])
    .option("--live", "take fresh cases from a local JDK")
    .option("--seed <number>", "the seed of a live run", "2")
    .option("--cases <count>", "fresh cases per member", Number, 1000)
    .action(async (options) => {
      process.exitCode = await (await import("../../conformance/conform.js")).conform(options);
    });
}
