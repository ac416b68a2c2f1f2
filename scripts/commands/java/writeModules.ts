import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transpile } from "../../../codegen-hooks/transpiler/index.js";
import { UsageError } from "../../../codegen-hooks/UsageError.js";
import { compileFiles, reasonOf, type SourceOptions } from "./sources.js";

/** Every file is written under another name first, so that a failure leaves the old ones as they were. */
export function writeModules(paths: readonly string[], options: SourceOptions & { readonly out: string }): void {
  const files = compileFiles(paths, options, transpile);
  const drafts = new Map<string, string>();
  let target = options.out;
  try {
    for (const { path, text } of files) {
      target = join(options.out, path);
      mkdirSync(dirname(target), { recursive: true });
      if (statSync(target, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
      drafts.set(target, `${target}.${process.pid}.tmp`);
      writeFileSync(drafts.get(target) as string, text);
    }
    for (const [path, draft] of drafts) renameSync(draft, (target = path));
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw new UsageError(`cannot write ${target}: ${reasonOf(error)}`);
  }
  for (const path of drafts.keys()) console.log(path);
}
