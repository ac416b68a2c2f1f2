// Most of the time of `strictfp eval` would go to V8 reading its source. So the compiled code is kept in the user's
// cache. Node 20 can do that for a script but not for a module, hence dist/evaluate.js.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { packageRoot } from "../../../codegen-hooks/packageRoot.js";
import { LocatedError, UsageError } from "../../../codegen-hooks/UsageError.js";
import { cachedFolder, cacheFolder } from "../../../codegen-hooks/jdk/cache.js";
import type { evaluate } from "./evaluate.js";

const CODE = "code.bin";

/** The cache only saves time, so one that cannot be read or written is no error. */
function ifPossible<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function cachedEvaluate(...args: Parameters<typeof evaluate>): number {
  const filename = join(packageRoot(), "dist", "evaluate.js");
  const source = readFileSync(filename, "utf8");
  // V8 checks only the length of the source, so the name has the hash from its first line.
  const name = `eval-${source.slice("// ".length, source.indexOf("\n"))}-${process.versions.v8}-${process.arch}`;
  const cachedData = ifPossible(() => readFileSync(join(cacheFolder(), name, CODE)));
  const script = new Script(source, { filename, cachedData });
  const require = createRequire(filename);
  const module = { exports: {} as { evaluate: typeof evaluate } };
  script.runInThisContext()(module, (id: string) =>
    id.endsWith("/UsageError.js") ? { LocatedError, UsageError } : require(id),
  );
  const status = module.exports.evaluate(...args);
  // By now it also holds the functions that were compiled on their first call.
  ifPossible(() => cachedFolder(name, (folder) => writeFileSync(join(folder, CODE), script.createCachedData())));
  return status;
}
