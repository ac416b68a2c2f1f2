// Most of the time of `strictfp eval` would go to V8 reading its source. So the compiled code is kept in the user's
// cache. Node 20 can do that for a script but not for a module, hence dist/evaluate.js.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "../../../codegen-hooks/jdk/cache.js";
import { packageRoot } from "../../../codegen-hooks/packageRoot.js";
import { LocatedError, UsageError } from "../../../codegen-hooks/UsageError.js";
import type { evaluate } from "./evaluate.js";

/** The cache only saves time, so one that cannot be read or written is no error. */
function ifPossible<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * V8 trusts compiled code, and crashes on any that is damaged. So the file holds it twice, and counts only if the halves
 * agree. Comparing them takes a fraction of the time that loading Node's hash functions would.
 */
function readCode(file: string): Buffer | undefined {
  const bytes = readFileSync(file);
  const half = bytes.length >> 1;
  const code = bytes.subarray(0, half);
  return half > 0 && code.equals(bytes.subarray(half)) ? code : undefined;
}

function writeCode(file: string, code: Buffer): void {
  const draft = `${file}.${process.pid}.draft`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, Buffer.concat([code, code]));
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function cachedEvaluate(...args: Parameters<typeof evaluate>): number {
  const filename = join(packageRoot(), "dist", "evaluate.js");
  const source = readFileSync(filename, "utf8");
  // V8 checks only the length of the source, so the name has the hash from its first line.
  const name = `eval-${source.slice("// ".length, source.indexOf("\n"))}-${process.versions.v8}-${process.arch}`;
  const file = join(cacheFolder(), name, "code.bin");
  const cachedData = ifPossible(() => readCode(file));
  const script = new Script(source, { filename, cachedData });
  const require = createRequire(filename);
  const module = { exports: {} as { evaluate: typeof evaluate } };
  script.runInThisContext()(module, (id: string) =>
    id.endsWith("/UsageError.js") ? { LocatedError, UsageError } : require(id),
  );
  const status = module.exports.evaluate(...args);
  // By now it also holds the functions that were compiled on their first call.
  if (cachedData === undefined || script.cachedDataRejected)
    ifPossible(() => writeCode(file, script.createCachedData()));
  return status;
}
