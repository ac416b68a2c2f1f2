// From the files that the user names to a tree, by whichever reader can do it.
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { findReadingJdk, OLDEST_READING_JDK } from "../../../codegen-hooks/jdk/findJdk.js";
import { type Outcome, readBuiltin } from "../../../codegen-hooks/transpiler/index.js";
import { decode } from "../../../codegen-hooks/transpiler/read/builtin/syntax/decode.js";
import { type FileSource, isJar, readSource, sourcesAt } from "../../../codegen-hooks/transpiler/read/inputs.js";
import { readWithJavac } from "../../../codegen-hooks/transpiler/read/javac/index.js";
import type { Tree } from "../../../codegen-hooks/transpiler/tree/declarations.js";
import { UsageError } from "../../../codegen-hooks/UsageError.js";
import { resultOf } from "./outcomes.js";
import { progress } from "./progress.js";

export interface ReadOptions {
  readonly encoding: string;
  readonly reader?: "javac" | "builtin";
  readonly sourcePath?: readonly string[];
  readonly classPath?: readonly string[];
  readonly jdk?: string;
}

const JDK_ADVICE = `A JDK would lift this: install JDK ${OLDEST_READING_JDK} or later, and set JAVA_HOME or pass --jdk DIR.`;

/** Looks in each folder's list, so that `math.java` is not taken for `Math.java` where the file system ignores case. */
function exactFileTest(): (path: string) => boolean {
  const folders = new Map<string, Set<string>>();
  const list = (folder: string): string[] => {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  };
  return (path) => {
    const folder = dirname(path);
    if (!folders.has(folder)) folders.set(folder, new Set(list(folder)));
    return folders.get(folder)?.has(basename(path)) === true;
  };
}

function withBuiltin(given: readonly FileSource[], { encoding }: ReadOptions): Outcome<Tree> {
  const sources = new Map(given.map((source) => [resolve(source.path), source]));
  const exists = exactFileTest();
  const hasUnread = (from: string, relative: string): boolean => {
    const path = resolve(from, "..", relative);
    return exists(path) && !sources.has(path);
  };
  for (;;) {
    const outcome = readBuiltin([...sources.values()], { encoding, hasUnread });
    const found = (outcome.problems ?? []).flatMap(({ path, missing = [] }) =>
      missing.filter((relative) => hasUnread(path, relative)).map((relative) => join(path, "..", relative)),
    );
    if (found.length === 0) return outcome;
    for (const path of found) sources.set(resolve(path), readSource(path));
  }
}

/** The folder in which a file's package starts, if the file lies where its package says. */
function rootOf({ path, content }: FileSource, encoding: string): string[] {
  if (!existsSync(path)) return [];
  const code = decode(content, encoding).text.replace(/\/\/.*|\/\*[^]*?\*\//g, " ");
  const names = /^\s*package\s([^;]*);/.exec(code)?.[1].replace(/\s/g, "").split(".") ?? [];
  const isInPlace = `${resolve(path, "..")}${sep}`.endsWith(["", ...names, ""].join(sep));
  return isInPlace ? [join(path, "..", ...names.map(() => ".."))] : [];
}

function withJavac(sources: readonly FileSource[], options: ReadOptions): Outcome<Tree> {
  const { encoding, jdk, sourcePath = [], classPath = [] } = options;
  const absent = classPath.find((path) => !existsSync(path));
  if (absent !== undefined) throw new UsageError(`cannot read ${absent}: no such file or directory`);
  const roots = new Set([...sourcePath, ...sources.flatMap((source) => rootOf(source, encoding))]);
  return readWithJavac(sources, { encoding, jdk, classPath, sourcePath: [...roots] });
}

function hasJdk(): boolean {
  try {
    return findReadingJdk() !== undefined;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}

/** Reads the files. Like `java` on a source file, it looks beside them for the classes that they lack. */
export function readTree(paths: readonly string[], options: ReadOptions): Tree {
  const { reader, encoding } = options;
  try {
    new TextDecoder(encoding);
  } catch {
    throw new UsageError(`unknown encoding: ${encoding}`);
  }
  const asksForJavac = (options.sourcePath ?? options.classPath ?? options.jdk) !== undefined;
  if (reader === "builtin" && asksForJavac) {
    throw new UsageError("--source-path, --class-path and --jdk are for javac, and do not go with --reader builtin");
  }
  const sources = sourcesAt(paths);
  progress(sources.length, `Reading ${sources.length} files`);
  // Hardly a library keeps to the built-in reader's subset.
  const startsWithJavac = reader === undefined ? asksForJavac || (paths.some(isJar) && hasJdk()) : reader === "javac";
  if (startsWithJavac) return resultOf(withJavac(sources, options));
  const outcome = withBuiltin(sources, options);
  if (outcome.problems === undefined) return outcome.result;
  if (reader === undefined && hasJdk()) return resultOf(withJavac(sources, options));
  const advice = reader === undefined ? JDK_ADVICE : "A JDK would lift this, with --reader javac.";
  return resultOf<Tree>(outcome, outcome.problems.some(({ needsJdk }) => needsJdk) ? advice : undefined);
}
