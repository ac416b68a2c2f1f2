// From the paths that a user names to sources: Java files, folders of them, and sources jars.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix, resolve, sep } from "node:path";
import { unzipSync } from "fflate";
import { UsageError } from "../../UsageError.js";

const JAVA_FILE = /(?<!\b(module|package)-info)\.java$/;

export interface FileSource {
  /** For a file in a jar, like `lib-sources.jar!/a/B.java`. */
  readonly path: string;
  readonly content: Uint8Array;
}

/** The files of a folder or a jar, by their paths inside it, with `/`. */
export interface Archive {
  readonly names: readonly string[];
  source(name: string): FileSource;
}

/** What went wrong with a file, without the system call's name. */
export function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/^\w+: |, \w+( '.*)?$/g, "");
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

export function readSource(path: string): FileSource {
  return { path, content: reading(path, () => readFileSync(path)) };
}

export function isJar(path: string): boolean {
  return /\.(jar|zip)$/i.test(path);
}

/** `undefined` for any other file. */
export function archiveAt(path: string): Archive | undefined {
  if (reading(path, () => statSync(path)).isDirectory()) {
    const names = reading(path, () => readdirSync(path, { recursive: true, encoding: "utf8" }));
    return {
      names: names.map((name) => name.replaceAll(sep, "/")).sort(),
      source: (name) => readSource(join(path, name)),
    };
  }
  if (!isJar(path)) return undefined;
  const files = reading(path, () => unzipSync(readFileSync(path)));
  return { names: Object.keys(files).sort(), source: (name) => ({ path: `${path}!/${name}`, content: files[name] }) };
}

/** The folders that a GWT module names as super-source: classes that stand in for others of the same name. */
function superSources({ names, source }: Archive): string[] {
  return names
    .filter((name) => name.endsWith(".gwt.xml"))
    .flatMap((name) => {
      const xml = new TextDecoder().decode(source(name).content).replace(/<!--.*?-->/gs, "");
      const paths = [...xml.matchAll(/<super-source\b(?:[^>]*?\spath\s*=\s*["']([^"']*))?/g)];
      return paths.map(([, path = ""]) => posix.join(posix.dirname(name), path, "/"));
    });
}

/** Some jars hold a whole Maven project, with its tests. The library is then what is in these folders. */
function mainFolders(names: readonly string[]): string[] {
  return [...new Set(names.flatMap((name) => /^(.*?\/)?src\/main\/java\//.exec(name)?.[0] ?? []))];
}

/** The folders inside an entry of the source path in which the folders of packages lie. */
export function packageRoots(path: string): string[] {
  if (reading(path, () => statSync(path)).isDirectory()) {
    return existsSync(join(path, "src/main/java")) ? ["", "src/main/java/"] : [""];
  }
  const names: string[] = [];
  reading(path, () => unzipSync(readFileSync(path), { filter: ({ name }) => names.push(name) < 0 }));
  checkHasSources(names, path);
  return ["", ...mainFolders(names)];
}

function checkHasSources(names: readonly string[], path: string): void {
  if (names.some((name) => JAVA_FILE.test(name))) return;
  const isCompiled = isJar(path) && names.some((name) => name.endsWith(".class"));
  throw new UsageError(`no .java files in ${path}${isCompiled ? ": it needs the library's -sources.jar" : ""}`);
}

function sourcesIn(archive: Archive, path: string): FileSource[] {
  checkHasSources(archive.names, path);
  const main = isJar(path) ? mainFolders(archive.names) : [];
  // A jar may hold other versions of its classes, for later JDKs.
  const skipped = ["META-INF/", ...superSources(archive)];
  const isIn = (name: string, folders: string[]): boolean => folders.some((folder) => name.startsWith(folder));
  const java = archive.names.filter((name) => JAVA_FILE.test(name));
  const kept = java.filter((name) => !isIn(name, skipped) && (main.length === 0 || isIn(name, main)));
  return (kept.length > 0 ? kept : java).map(archive.source);
}

/** Each file once, in the order of `paths`. */
export function sourcesAt(paths: readonly string[]): FileSource[] {
  const sources = new Map<string, FileSource>();
  for (const path of paths) {
    const archive = archiveAt(path);
    for (const source of archive === undefined ? [readSource(path)] : sourcesIn(archive, path)) {
      if (!sources.has(resolve(source.path))) sources.set(resolve(source.path), source);
    }
  }
  return [...sources.values()];
}
