// The Java programs that the package ships as source, and compiles on first use.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../packageRoot.js";
import { cachedFolder } from "./cache.js";
import type { Jdk } from "./findJdk.js";

export interface Helper {
  readonly name: string;
  /** Of its sources, from the root of the package. */
  readonly folder: string;
  /** The version of Java that it is written in. */
  readonly release: number;
}

/** The folder of a helper's classes, in the user's cache. */
export function compiledHelper({ name, folder, release }: Helper, jdk: Jdk): string {
  const cwd = join(packageRoot(), folder);
  const sources = (readdirSync(cwd, { recursive: true }) as string[]).filter((path) => path.endsWith(".java")).sort();
  const hash = createHash("sha256");
  for (const path of sources) hash.update(path).update(readFileSync(join(cwd, path)));
  return cachedFolder(`${name}-${jdk.feature}-${hash.digest("hex").slice(0, 16)}`, (classes) => {
    // Joining strings without `invokedynamic` saves a short run much of its start-up.
    const options = ["-J-XX:TieredStopAtLevel=1", "-XDstringConcat=inline", "-proc:none", "-encoding", "UTF-8"];
    const target = ["--release", `${release}`, "-d", classes];
    const javac = spawnSync(jdk.javac, [...options, ...target, ...sources], { cwd, encoding: "utf8" });
    if (javac.status !== 0) throw new Error(`The ${name} does not compile:\n${javac.error?.message ?? javac.stderr}`);
  });
}
