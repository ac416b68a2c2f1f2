import { join } from "node:path";
import { isEarlierModule } from "../../../codegen-hooks/files/earlierOutput.js";
import { writeFiles } from "../../../codegen-hooks/files/writeFiles.js";
import { transpile } from "../../../codegen-hooks/transpiler/index.js";
import { compileFiles, type SourceOptions } from "./sources.js";

export interface WriteOptions extends SourceOptions {
  readonly out: string;
  readonly force?: boolean;
}

export function writeModules(paths: readonly string[], options: WriteOptions): void {
  let inputs: string[] = [];
  const modules = compileFiles(paths, options, (sources, settings) => {
    inputs = sources.map(({ path }) => path);
    return transpile(sources, settings);
  });
  const files = modules.map(({ path, text }) => ({ path: join(options.out, path), text }));
  writeFiles(files, { force: options.force, inputs, isEarlierOutput: isEarlierModule(inputs) });
  for (const { path } of files) console.log(path);
}
