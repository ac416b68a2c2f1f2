// The commands of the reference transpiler.
import { delimiter } from "node:path";
import type { Command, Option as CommandOption } from "commander";
import { Option } from "./commander.js";

function longsOption(usual: string): CommandOption {
  return new Option("--longs <form>", "keep each long in an Int64, or in two variables")
    .choices(["objects", "words"])
    .default(usual);
}

function pathList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(delimiter).filter((path) => path !== "")];
}

/** The options that `run` and `transpile` share. */
function translating(command: Command): Command {
  return command
    .addOption(
      new Option(
        "--unsupported <action>",
        "refuse a use of what the runtime lacks, or make it throw if it is reached",
      ).choices(["refuse", "throw"]),
    )
    .option(
      "--source-path <paths>",
      `folders and sources jars (A${delimiter}B), whose classes are translated if they are reached`,
      pathList,
    )
    .option("--class-path <paths>", "jars that are needed only to compile, such as annotations", pathList)
    .addOption(
      new Option("--reader <name>", "force a reader; javac takes all of Java, and builtin needs no JDK").choices([
        "javac",
        "builtin",
      ]),
    )
    .option("--jdk <dir>", "the JDK whose javac reads the sources, instead of the newest that is found")
    .option("--encoding <name>", "the encoding of files without a byte-order mark", "utf-8");
}

async function finish(command: () => number | Promise<number>): Promise<void> {
  process.exitCode = await (await import("./java/largeStack.js")).withLargeStack(command);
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
  const command = program
    .command("transpile")
    .description("translate Java files to TypeScript, or a library to an npm package")
    .argument("<files...>", "Java files, folders of them, or sources jars")
    .requiredOption("--out <dir>", "the folder to write to")
    .option("--package <name>", "write an npm package; the defaults become --longs words and --unsupported throw")
    .option("--force", "also replace files that were edited, or that this command did not write")
    .addOption(longsOption("objects"));
  translating(command).action((files, options) =>
    finish(async () => {
      if (options.package === undefined) {
        (await import("./java/writeModules.js")).writeModules(files, options);
      } else {
        const longs = command.getOptionValueSource("longs") === "default" ? "words" : options.longs;
        const settings = { unsupported: "throw", ...options, longs };
        (await import("./java/writePackage.js")).writePackage(files, options.package, settings);
      }
      return 0;
    }),
  );
}

export function addRun(program: Command): void {
  const command = program
    .command("run")
    .description("transpile a Java program and run its main")
    .argument("<file>", "the Java file with the main method")
    .argument(
      "[rest...]",
      "more .java files or -sources.jar, and then the program's arguments (after -- if they start with -)",
    )
    .addOption(longsOption("words"));
  translating(command).action((file, rest, options) =>
    finish(async () => (await import("./java/runProgram.js")).runProgram(file, rest, options)),
  );
}
