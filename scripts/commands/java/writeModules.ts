import { existsSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { isEarlierModule } from "../../../codegen-hooks/files/earlierOutput.js";
import { type Output, writeFiles } from "../../../codegen-hooks/files/writeFiles.js";
import type { EmittedModule } from "../../../codegen-hooks/transpiler/output/index.js";
import { warnOf } from "./outcomes.js";
import { progress } from "./progress.js";
import { readTree } from "./reading.js";
import { modulesOf, type TranslateOptions } from "./translating.js";

export interface WriteOptions extends TranslateOptions {
  readonly out: string;
  readonly force?: boolean;
}

/** The module, and then its source map. */
function filesOf({ path, text, map }: EmittedModule, out: string): Output[] {
  const target = join(out, path);
  const sources = map.sources.map((source) => relative(dirname(target), source).replaceAll(sep, "/"));
  return [
    { path: target, text: `${text}//# sourceMappingURL=${encodeURIComponent(basename(path))}.map\n` },
    { path: `${target}.map`, text: JSON.stringify({ ...map, sources }) },
  ];
}

export function writeModules(paths: readonly string[], options: WriteOptions): void {
  const { out, force } = options;
  const tree = readTree(paths, options);
  progress(tree.units.length, `Translating ${tree.units.length} files`);
  const { modules, unsupported } = modulesOf(tree, options);
  const inputs = tree.units.map(({ path }) => path).filter(existsSync);
  const files = modules.flatMap((module) => filesOf(module, out));
  writeFiles(files, { force, inputs, isEarlierOutput: isEarlierModule(inputs) });
  warnOf(unsupported);
  for (const { path } of modules) console.log(join(out, path));
}
