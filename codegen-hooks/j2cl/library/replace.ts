// Applies every rule to a tree of J2CL's output.
import { join } from "node:path";
import { UsageError } from "../../UsageError.js";
import { type Additions, applyAdditions } from "./additions.js";
import { Linker, RUNTIME_MODULE } from "./Linker.js";
import { IMPL, Modules } from "./Modules.js";
import { ownModules } from "./ownModules.js";
import { isMathInternal, replaceBigNumbers } from "./rules/delegates.js";
import { replaceLongsAndCasts } from "./rules/longs.js";
import { redirectMathCalls } from "./rules/mathCalls.js";
import { replacePrinting } from "./rules/printing.js";
import { replaceRandom } from "./rules/random.js";
import { replaceStatics } from "./rules/statics.js";
import { type Content, RECEIPT, type Report } from "./tree.js";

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

/** `files` are those of the folder `input`, and become those of the output. */
export async function replaceIn(
  input: string,
  files: Map<string, Content>,
  redirectMath: boolean,
  additions?: Additions,
): Promise<Report> {
  const modules = new Modules(input, [...files.keys()]);
  checkIsJ2clOutput(modules);
  const linker = new Linker(modules, additions);
  for (const rule of [replaceLongsAndCasts, replaceStatics, replacePrinting, replaceBigNumbers, replaceRandom]) {
    rule(linker);
  }
  const replaced = modules.edited
    .filter(({ changed }) => changed.length > 0)
    .map(({ module, file, changed }) => ({ module, file, members: changed }));
  const isReplaced = (name: string): boolean =>
    isMathInternal(name) || replaced.some(({ module }) => module + IMPL === name);
  const redirected = redirectMath ? redirectMathCalls(linker, isReplaced) : [];
  const members = additions && applyAdditions(linker, additions);
  for (const [file, text] of await ownModules(linker, members)) {
    if (files.has(file)) throw new UsageError(`${join(input, file)} has the name of a file that this command adds`);
    files.set(file, text);
  }
  for (const source of modules.edited) files.set(source.file, source.toString());
  for (const file of modules.dropped) files.delete(file);
  return { replaced, redirected };
}
