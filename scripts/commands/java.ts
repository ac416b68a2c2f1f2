// The commands of the reference transpiler.
import type { Command, Option as CommandOption } from "commander";
import { Option } from "./commander.js";

function longsOption(usual: string): CommandOption {
  return new Option("--longs <form>", "keep each long in an Int64, or in two variables")
    .choices(["objects", "words"])
    .default(usual);
}

function encodingOption(): CommandOption {
  return new Option("--encoding <name>", "the encoding of files without a byte-order mark").default("utf-8");
}

export function addEval(program: Command): void {
  program
    .command("eval")
    .description("print a Java expression's value as Java would")
    .argument("<expression>")
    .option("--explain", "also print its type, its bits and the emitted code")
    .addOption(longsOption("objects"))
    // An expression may start with a minus sign.
    .allowUnknownOption()
    .action(async (expression, options) => {
      process.exitCode = (await import("./java/cachedEvaluate.js")).cachedEvaluate(expression, options);
    });
}

export function addTranspile(program: Command): void {
  program
    .command("transpile")
    .description("translate Java files to TypeScript")
    .argument("<files...>", "Java files, or folders of them")
    .requiredOption("--out <dir>", "the folder to write to")
    .option("--force", "also replace files that were edited, or that this command did not write")
    .addOption(longsOption("objects"))
    .addOption(encodingOption())
    .action(async (files, options) => {
      (await import("./java/writeModules.js")).writeModules(files, options);
    });
}

export function addRun(program: Command): void {
  program
    .command("run")
    .description("transpile a Java program and run its main")
    .argument("<file>", "the Java file with the main method")
    .argument("[rest...]", "more .java files, and then the program's arguments (after -- if they start with -)")
    .addOption(longsOption("words"))
    .addOption(encodingOption())
    .action(async (file, rest, options) => {
      process.exitCode = await (await import("./java/runProgram.js")).runProgram(file, rest, options);
    });
}
