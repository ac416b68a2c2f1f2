import type { Command } from "commander";
import type { Replacement, Result } from "../../codegen-hooks/j2cl/library/index.js";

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

export function addJ2cl(program: Command): void {
  program
    .command("j2cl")
    .description("write J2CL's output with its numerics replaced")
    .argument("<dir>", "J2CL's goog.module files, with its class library")
    .requiredOption("--out <dir>", "the folder to write")
    .option("--no-redirect-math", "leave your classes' calls of Math.sin and the like to the engine")
    .option("--verbose", "list each overload")
    .action(async (input: string, options: { out: string; redirectMath: boolean; verbose?: true }) => {
      const { replaceNumerics } = await import("../../codegen-hooks/j2cl/library/index.js");
      console.log(describe(await replaceNumerics(input, options), options.out, options.verbose ?? false));
    });
}
