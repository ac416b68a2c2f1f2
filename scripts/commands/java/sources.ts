import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { formatProblem, type Outcome, type Problem, type Source } from "../../../codegen-hooks/transpiler/index.js";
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
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".java"));
  if (names.length === 0) throw new UsageError(`no .java files in ${path}`);
  return names.sort().map((name) => join(path, name));
}

export function resultOf<T>({ problems, result }: Outcome<T>): T {
  if (problems !== undefined) throw new LocatedError(problems.map(formatProblem).join("\n"));
  return result;
}

/** The folder in which a file's outermost package lies. */
function sourceRoot(path: string): string {
  const depth = /^\s*package\s+([^;]*);/m.exec(readFileSync(path, "utf8"))?.[1].split(".").length ?? 0;
  return join(dirname(path), ...Array<string>(depth).fill(".."));
}

/** The files, not yet read, of the classes that these problems miss. */
function missingFiles(problems: readonly Problem[], known: ReadonlyMap<string, Source>): string[] {
  const roots = [...new Set(problems.map(({ path }) => path))].map(sourceRoot);
  const names = [...new Set(problems.flatMap(({ missing = [] }) => missing))];
  const paths = [...new Set(roots)].flatMap((root) =>
    names.map((name) => join(root, `${name.replaceAll(".", "/")}.java`)),
  );
  return paths.filter((path) => !known.has(resolve(path)) && existsSync(path));
}

/** Compiles the files. Like `java` on a source file, it looks beside them for the classes that they lack. */
export function compileFiles<T>(
  paths: readonly string[],
  { encoding }: SourceOptions,
  compile: (sources: Source[]) => Outcome<T>,
): T {
  try {
    new TextDecoder(encoding);
  } catch {
    throw new UsageError(`unknown encoding: ${encoding}`);
  }
  const sources = new Map<string, Source>();
  for (let found = paths.flatMap(javaFilesAt); ;) {
    for (const path of found) if (!sources.has(resolve(path))) sources.set(resolve(path), readSource(path));
    const outcome = compile([...sources.values()]);
    found = missingFiles(outcome.problems?.filter(({ missing }) => missing) ?? [], sources);
    if (found.length === 0) return resultOf(outcome);
  }
}
