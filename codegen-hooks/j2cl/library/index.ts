// The entry point `strictfp/j2cl`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../packageRoot.js";
import { UsageError } from "../../UsageError.js";
import { Linker, RUNTIME_MODULE } from "./Linker.js";
import { IMPL, Modules } from "./Modules.js";
import { ownModules } from "./ownModules.js";
import { isMathInternal, replaceBigNumbers } from "./rules/delegates.js";
import { replaceLongsAndCasts } from "./rules/longs.js";
import { redirectMathCalls } from "./rules/mathCalls.js";
import { replacePrinting } from "./rules/printing.js";
import { replaceRandom } from "./rules/random.js";
import { replaceStatics } from "./rules/statics.js";
import {
  canonical,
  checkInput,
  checkOutput,
  type Content,
  listFiles,
  readReceipt,
  type Receipt,
  RECEIPT,
  type Report,
  writeTree,
} from "./tree.js";

export type { Replacement, Report } from "./tree.js";
export { UsageError };

export interface Options {
  /** The folder to write. It must be new, empty, or the output of an earlier run. */
  out: string;
  /**
   * Whether calls of `Math.sin` and the like, which J2CL compiles to the engine's functions, are sent to ours. With
   * `false`, every file generated from your Java is copied byte for byte. The default is `true`.
   */
  redirectMath?: boolean;
}

export interface Result extends Report {
  /** The input was itself the output of a run, and was passed on as it is. */
  alreadyReplaced: boolean;
}

function checkIsJ2clOutput(modules: Modules): void {
  const { folder, names } = modules;
  if (modules.has(RUNTIME_MODULE)) {
    throw new UsageError(`${folder} holds output of this command without its ${RECEIPT}: run it on J2CL's own output`);
  }
  if (!names.some((name) => name.endsWith(IMPL))) {
    throw new UsageError(`${folder} is not J2CL's output: it has no goog.module of a class (*.impl.java.js)`);
  }
  if (!modules.has(`java.lang.Object${IMPL}`)) {
    throw new UsageError(`${folder} lacks J2CL's class library: it must hold all that Closure Compiler is given`);
  }
}

async function replaceIn(input: string, files: Map<string, Content>, redirectMath: boolean): Promise<Report> {
  const modules = new Modules(input, [...files.keys()]);
  checkIsJ2clOutput(modules);
  const linker = new Linker(modules);
  for (const rule of [replaceLongsAndCasts, replaceStatics, replacePrinting, replaceBigNumbers, replaceRandom]) {
    rule(linker);
  }
  const replaced = modules.edited
    .filter(({ changed }) => changed.length > 0)
    .map(({ module, file, changed }) => ({ module, file, members: changed }));
  const isReplaced = (name: string): boolean =>
    isMathInternal(name) || replaced.some(({ module }) => module + IMPL === name);
  const redirected = redirectMath ? redirectMathCalls(linker, isReplaced) : [];
  for (const [file, text] of await ownModules(linker)) {
    if (files.has(file)) throw new UsageError(`${join(input, file)} has the name of a file that this command adds`);
    files.set(file, text);
  }
  for (const source of modules.edited) files.set(source.file, source.toString());
  for (const file of modules.dropped) files.delete(file);
  return { replaced, redirected };
}

async function run(input: string, { out, redirectMath = true }: Options): Promise<Result> {
  checkInput(input);
  const { version } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));
  const earlier = readReceipt(input);
  if (earlier !== undefined && earlier.version !== version) {
    throw new UsageError(`${input} was written by strictfp ${earlier.version}: run ${version} on J2CL's own output`);
  }
  const result = ({ replaced, redirected }: Report): Result => ({ replaced, redirected, alreadyReplaced: !!earlier });
  if (earlier !== undefined && canonical(input) === canonical(out)) return result(earlier);
  checkOutput(input, out);
  const names = listFiles(input).filter((file) => file !== RECEIPT);
  const files = new Map<string, Content>(names.map((file) => [file, { from: join(input, file) }]));
  const { replaced, redirected } = earlier ?? (await replaceIn(input, files, redirectMath));
  const receipt: Receipt = { version, replaced, redirected, files: [...files.keys()].sort() };
  writeTree(out, files.set(RECEIPT, `${JSON.stringify(receipt, undefined, 1)}\n`));
  return result(receipt);
}

/**
 * Reads J2CL's `goog.module` output with its class library from the folder `input`, and writes a copy in which the
 * numerics are strictfp's. For input that it cannot handle it rejects with a `UsageError`, and writes nothing.
 */
export async function replaceNumerics(input: string, options: Options): Promise<Result> {
  try {
    return await run(input, options);
  } catch (error) {
    // A file that cannot be read or written. Node's message names it.
    const { syscall, message } = error as { syscall?: string; message: string };
    throw syscall === undefined ? error : new UsageError(message, { cause: error });
  }
}
