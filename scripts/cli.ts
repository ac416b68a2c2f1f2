#!/usr/bin/env node
// The `strictfp` command. Each subcommand loads its code only when it runs, which keeps start-up short.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../codegen-hooks/packageRoot.js";
import { LocatedError, UsageError } from "../codegen-hooks/UsageError.js";
import { Command, CommanderError } from "./commands/commander.js";
import { addConform } from "./commands/conform.js";
import { addEval, addRun, addTranspile } from "./commands/java.js";
import { addRecord } from "./commands/record.js";
import { addJ2cl } from "./commands/j2cl.js";

const BAD_USAGE = 2;

const program = new Command("strictfp")
  .description("Java's numbers in JavaScript, exactly")
  .version(JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8")).version)
  .exitOverride();
addConform(program);
addEval(program);
addTranspile(program);
addRun(program);
addRecord(program);
addJ2cl(program);

// A reader that stops early, such as `head`, is no fault of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof UsageError)
    console.error(error instanceof LocatedError ? error.message : `error: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_USAGE;
});
