import { delimiter } from "node:path";
import type { Command } from "commander";
import type { Replacement, Result } from "../../codegen-hooks/j2cl/library/index.js";
import type { PassOptions } from "../../codegen-hooks/j2cl/maven/sourcePass.js";

function section(title: string, replacements: readonly Replacement[], isFull: boolean): string[] {
  if (replacements.length === 0) return [];
  const width = Math.max(...replacements.map(({ module }) => module.length));
  const rows = replacements.map(({ module, members }) => {
    const names = isFull ? members : [...new Set(members.map((member) => member.replace(/\(.*/, "")))];
    return `  ${module.padEnd(width)}  ${names.join(isFull ? `\n${" ".repeat(width + 4)}` : " ")}`;
  });
  return [title, ...rows];
}

function describe({ replaced, redirected, alreadyReplaced }: Result, out: string, isFull: boolean): string {
  if (alreadyReplaced) return `The numerics were already replaced, so ${out} is the same as the input.`;
  const count = replaced.reduce((sum, { members }) => sum + members.length, 0);
  return [
    ...section("Replaced:", replaced, isFull),
    ...section("Calls of the engine's Math, now sent to ours:", redirected, isFull),
    `Wrote ${out}, with ${count} members replaced in ${replaced.length} modules.`,
  ].join("\n");
}

const FORCE = "replace files of an earlier run that you have edited";

function addInit(program: Command): void {
  program
    .command("j2cl-init")
    .description("set up j2cl-maven-plugin to give the JVM's numbers")
    .argument("[maven-arguments...]", "passed on to mvn, after --")
    .option("--pom <file>", "the POM that declares the plugin", "pom.xml")
    .option("--print", "only show the lines that belong in the plugin's element")
    .option("--jdk <dir>", "JDK 17 or later")
    .action(async (mavenArguments: string[], options: { pom: string; print?: true; jdk?: string }) => {
      if (options.print) {
        const { pomLines } = await import("../../codegen-hooks/j2cl/maven/pom.js");
        return console.log(pomLines(program.version() as string));
      }
      const { initialize } = await import("../../codegen-hooks/j2cl/maven/init.js");
      const { installed, change } = await initialize({ ...options, mavenArguments, progress: console.error });
      if (installed) console.log("Installed strictfp's tasks into the local Maven repository.");
      if (change.length > 0) console.log([`Changed ${options.pom}:`, ...change].join("\n"));
      console.log(
        installed || change.length > 0 ? "Now build as before, with mvn package." : "Already set up: nothing to do.",
      );
    });
}

function addSources(program: Command): void {
  const each =
    (separator: string) =>
    (value: string, earlier: string[] = []) => [...earlier, ...value.split(separator).filter(Boolean)];
  program
    .command("j2cl-sources")
    .description("write Java sources whose arithmetic stays exact under J2CL")
    .argument("<dir>", "the root of the sources")
    .requiredOption("--out <dir>", "the folder to write")
    .option("--classpath <path>", "the jars and folders that the sources are compiled against", each(delimiter))
    .option("--exclude <names>", "classes and packages to leave as they are, with commas between", each(","))
    .option("--no-support", "leave out the package strictfpj2cl, which a program must have only once")
    .option("--jdk <dir>", "JDK 17 or later")
    .option("--force", FORCE)
    .action(async (input: string, options: PassOptions) => {
      const { editSources } = await import("../../codegen-hooks/j2cl/maven/sourcePass.js");
      const { length } = editSources(input, options);
      console.log(`Wrote ${options.out}, with ${length} ${length === 1 ? "file" : "files"} edited.`);
    });
}

export function addJ2cl(program: Command): void {
  addInit(program);
  addSources(program);
  program
    .command("j2cl")
    .description("write J2CL's output with its numerics replaced")
    .argument("<dir>", "J2CL's goog.module files, with its class library")
    .requiredOption("--out <dir>", "the folder to write")
    .option("--no-redirect-math", "leave your classes' calls of Math.sin and the like to the engine")
    .option("--verbose", "list each overload")
    .option("--force", FORCE)
    .action(async (input: string, options: { out: string; redirectMath: boolean; verbose?: true; force?: true }) => {
      const { replaceNumerics } = await import("../../codegen-hooks/j2cl/library/index.js");
      console.log(describe(await replaceNumerics(input, options), options.out, options.verbose ?? false));
    });
}
