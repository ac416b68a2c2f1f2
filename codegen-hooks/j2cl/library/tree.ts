// Reads the input folder, and writes the output folder all at once or not at all.
import {
  copyFileSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { checksumOf } from "../../files/checksum.js";
import { checkReplaceable } from "../../files/guard.js";
import { UsageError } from "../../UsageError.js";

/** A member of J2CL's library whose body is now ours, or a module whose calls of `Math` now reach us. */
export interface Replacement {
  /** The module's name, such as `java.lang.Double`. */
  module: string;
  /** Relative to the folder, with `/` between its parts. */
  file: string;
  members: string[];
}

export interface Report {
  /** The modules of the class library that were changed. */
  replaced: Replacement[];
  /** The modules that called the engine's `Math.sin` or the like, and now call ours. */
  redirected: Replacement[];
}

/** Marks a folder as ours, and tells the files that a run wrote from those that someone put beside them. */
export interface Receipt extends Report {
  version: string;
  files: string[];
  /** By file. Version 0.1.0 wrote none. */
  checksums?: Record<string, string>;
}

export const RECEIPT = "strictfp-j2cl.json";

/** The files below `folder`, in name order. Links are followed, since Bazel's trees consist of them. */
export function listFiles(folder: string, above: readonly string[] = []): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) throw new UsageError(`${folder} links to a folder that contains it`);
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const found = statSync(path, { throwIfNoEntry: false });
      if (found?.isFile()) return [name];
      if (!found?.isDirectory()) throw new UsageError(`${path} is a broken link, or neither a file nor a folder`);
      return listFiles(path, [...above, real]).map((file) => `${name}/${file}`);
    });
}

export function readReceipt(folder: string): Receipt | undefined {
  const path = join(folder, RECEIPT);
  if (!existsSync(path)) return undefined;
  let receipt: Partial<Receipt> | null = null;
  try {
    receipt = JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if (![receipt?.files, receipt?.replaced, receipt?.redirected].every(Array.isArray)) {
    throw new UsageError(`${path} is damaged: delete the folder, and run again on J2CL's own output`);
  }
  return receipt as Receipt;
}

/** Resolves links in as much of the path as exists. */
export function canonical(path: string): string {
  const full = resolve(path);
  return existsSync(full) ? realpathSync(full) : join(canonical(dirname(full)), basename(full));
}

function contains(outer: string, inner: string): boolean {
  const path = relative(canonical(outer), canonical(inner));
  return path !== ".." && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

export function checkInput(input: string): void {
  if (!existsSync(input)) throw new UsageError(`${input} does not exist`);
  if (!statSync(input).isDirectory()) throw new UsageError(`${input} is not a folder; an archive must be unpacked`);
}

export function checkOutput(input: string, out: string): void {
  if (out === "") throw new UsageError("the output folder has no name");
  if (contains(input, out) || contains(out, input)) {
    throw new UsageError(`the output ${out} overlaps the input ${input}, which is never changed`);
  }
  if (lstatSync(out, { throwIfNoEntry: false }) === undefined) return;
  if (!statSync(out, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`${out} is not a folder`);
  if (readReceipt(out) === undefined && readdirSync(out).length > 0) {
    throw new UsageError(`${out} holds files that this command did not write: name a new or empty folder`);
  }
}

/** A file's new text, or the path of the file to copy. */
export type Content = string | { from: string };

/** The files, links and empty folders below `folder`. Links are not followed. */
function leaves(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const below = entry.isDirectory() ? leaves(join(folder, entry.name)) : [];
    return below.length === 0 ? [entry.name] : below.map((name) => `${entry.name}/${name}`);
  });
}

/** What others have added to an earlier output. It may not stand where one of `files`, or a folder for one, must go. */
function additions(out: string, files: readonly string[]): string[] {
  if (!existsSync(out)) return [];
  const ours = new Set([RECEIPT, ...(readReceipt(out)?.files ?? [])]);
  const added = leaves(out).filter((name) => !ours.has(name));
  const obstacle = added.find((name) => {
    const isFolder = lstatSync(join(out, name)).isDirectory();
    return files.some((file) => `${name}/`.startsWith(`${file}/`) || (!isFolder && file.startsWith(`${name}/`)));
  });
  if (obstacle !== undefined) {
    throw new UsageError(`${join(out, obstacle)} is in the way, and this command did not write it`);
  }
  return added;
}

/** Replaces what an earlier run wrote in `out`. What others have added there stays. */
export function writeTree(out: string, files: ReadonlyMap<string, Content>): void {
  const target = canonical(out);
  const added = additions(out, [...files.keys()]);
  mkdirSync(dirname(target), { recursive: true });
  const workspace = mkdtempSync(join(dirname(target), ".strictfp-"));
  const [draft, former] = [join(workspace, "draft"), join(workspace, "former")];
  try {
    for (const [file, content] of files) {
      const path = join(draft, file);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content === "string") writeFileSync(path, content);
      else copyFileSync(content.from, path);
    }
    for (const name of added) {
      cpSync(join(target, name), join(draft, name), {
        recursive: true,
        verbatimSymlinks: true,
        preserveTimestamps: true,
      });
    }
    if (existsSync(target)) renameSync(target, former);
    renameSync(draft, target);
  } finally {
    if (existsSync(former) && !existsSync(target)) renameSync(former, target);
    rmSync(workspace, { recursive: true, force: true });
  }
}

/** Writes `files` with their receipt. Unless forced to, it replaces no file that was edited since an earlier run. */
export function writeOutput(
  out: string,
  files: ReadonlyMap<string, Content>,
  report: Report & { version: string },
  force?: boolean,
): void {
  const earlier = existsSync(out) ? readReceipt(out) : undefined;
  const recorded = new Map(earlier?.files.map((file) => [join(out, file), earlier.checksums?.[file]]));
  checkReplaceable([...recorded.keys()], {
    force,
    recorded: (path) => recorded.get(path),
    isEarlierOutput: () => true,
  });
  const names = [...files.keys()].sort();
  const checksum = (content: Content): string =>
    checksumOf(typeof content === "string" ? content : readFileSync(content.from));
  const checksums = Object.fromEntries(names.map((file) => [file, checksum(files.get(file) as Content)]));
  const receipt: Receipt = { ...report, files: names, checksums };
  writeTree(out, new Map(files).set(RECEIPT, `${JSON.stringify(receipt, undefined, 1)}\n`));
}
