import type { Command } from "commander";
import { InvalidArgumentError, Option } from "./commander.js";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import type { ConformOptions } from "../../conformance/conform.js";
import type { Shard } from "../../conformance/run/Selection.js";
import { positiveCount, repeated, seed } from "./options.js";

function shard(text: string): Shard {
  const [number, count] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (!(number >= 1 && number <= count && count <= 1e6))
    throw new InvalidArgumentError("It must be i/n, with i from 1 to n.");
  return { index: number - 1, count };
}

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value <= 86_400)) throw new InvalidArgumentError("It must be a number of seconds, up to a day.");
  return value;
}

function jobs(text: string): number {
  if (positiveCount(text) > 1024) throw new InvalidArgumentError("It must be at most 1024.");
  return positiveCount(text);
}

/** An option that would be ignored without another is refused. */
function checkCombination(options: ConformOptions): void {
  const needs: [given: unknown, met: unknown, complaint: string][] = [
    [options.seed ?? options.cases, options.live, "--seed and --cases go with --live"],
    [options.jdk, options.live ?? options.exhaustive, "--jdk goes with --live or --exhaustive"],
    [options.state, options.exhaustive, "--state goes with --exhaustive"],
    [options.updateBaseline, options.baseline, "--update-baseline needs --baseline FILE"],
    [options.command[0] && options.engine[0], options.adapter[0], "--engine does not apply to --command"],
  ];
  const unmet = needs.find(([given, met]) => given !== undefined && met === undefined);
  if (unmet) throw new UsageError(unmet[2]);
}

export function addConform(program: Command): void {
  program
    .command("conform")
    .description("replay results recorded from the JDK against strictfp, or against another runtime")
    .optionsGroup("What to test (each may be repeated):")
    .option(
      "--engine <name>",
      "node, bun, jsc, spidermonkey, chromium, firefox or all; NAME=PATH gives its program",
      repeated,
    )
    .option(
      "--adapter <file>",
      'a JavaScript or TypeScript module that maps keys to functions; "strictfp" is ours',
      repeated,
    )
    .option("--command <cmd>", "a program that speaks the line protocol", repeated)
    .optionsGroup("Which cases:")
    .option("--only <text>", "members whose key contains this text; may be repeated", repeated)
    .option("--shard <i/n>", "one of n parts, for a CI matrix", shard)
    .addOption(
      new Option("--vectors <dir>", "these vector files in place of the shipped ones").conflicts([
        "live",
        "exhaustive",
      ]),
    )
    .option("--live", "fresh cases from a local JDK")
    .option("--seed <number>", "the seed of a live run (default: a new one)", seed)
    .option("--cases <count>", "fresh cases per member (default: 1000)", positiveCount)
    .addOption(
      new Option("--exhaustive", "all 2^32 floats, against a local JDK").conflicts(["live", "command", "baseline"]),
    )
    .option("--state <file>", "where an exhaustive run keeps its progress (default: in the user's cache)")
    .option("--jdk <dir>", "the local JDK (default: JDK 25 from JAVA_HOME, the PATH or the usual places)")
    .optionsGroup("How to judge:")
    .option("--no-messages", "compare exceptions by their class alone")
    .option("--baseline <file>", "known failures; only new failures and unexpected passes fail the run")
    .option("--update-baseline", "write this run's failures to the baseline")
    .option("--timeout <seconds>", "how long a case may take", seconds, 5)
    .option("--jobs <count>", "instances to run at once (default: one per core)", jobs)
    .optionsGroup("Reports:")
    .option("--json <file>", "write the results as JSON")
    .option("--junit <file>", "write them as JUnit XML")
    .option("--html <file>", "write them as one self-contained page")
    .option("--force", "replace a file that is not an unedited report")
    .action(async (given: Partial<ConformOptions>) => {
      const options = { only: [], engine: [], adapter: [], command: [], ...given } as ConformOptions;
      checkCombination(options);
      process.exitCode = await (await import("../../conformance/conform.js")).conform(options);
    });
}
