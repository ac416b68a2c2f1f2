import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { formatProblem, type Options, type Outcome, type Source } from "../../../codegen-hooks/transpiler/index.js";
import { LocatedError, UsageError } from "../../../codegen-hooks/UsageError.js";

export interface SourceOptions {
  readonly longs: "objects" | "words";
  readonly encoding: string;
}

/** What went wrong with a file, without the system call's name. */
export function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/^\w+: |, \w+( '.*)?$/g, "");
}

function readSource(path: string): Source {
  try {
    return { path, content: readFileSync(path) };
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

function javaFilesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) =>
    /(?<!\b(module|package)-info)\.java$/.test(name),
  );
  if (names.length === 0) throw new UsageError(`no .java files in ${path}`);
  return names.sort().map((name) => join(path, name));
}

export function resultOf<T>({ problems, result }: Outcome<T>): T {
  if (problems !== undefined) throw new LocatedError(problems.map(formatProblem).join("\n"));
  return result;
}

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

/** Compiles the files. Like `java` on a source file, it looks beside them for the classes that they lack. */
export function compileFiles<T>(
  paths: readonly string[],
  { longs, encoding }: SourceOptions,
  compile: (sources: Source[], options: Options) => Outcome<T>,
): T {
  try {
    new TextDecoder(encoding);
  } catch {
    throw new UsageError(`unknown encoding: ${encoding}`);
  }
  const sources = new Map<string, Source>();
  const exists = exactFileTest();
  const hasUnread = (from: string, relative: string): boolean => {
    const path = resolve(from, "..", relative);
    return exists(path) && !sources.has(path);
  };
  for (let found = paths.flatMap(javaFilesAt); ;) {
    for (const path of found) if (!sources.has(resolve(path))) sources.set(resolve(path), readSource(path));
    const outcome = compile([...sources.values()], { longs, encoding, hasUnread });
    found = (outcome.problems ?? []).flatMap(({ path, missing = [] }) =>
      missing.filter((relative) => hasUnread(path, relative)).map((relative) => join(path, "..", relative)),
    );
    if (found.length === 0) return resultOf(outcome);
  }
}
