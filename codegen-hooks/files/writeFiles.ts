// Writing a command's output: all of it or nothing, and never over what the guard protects.
import { copyFileSync, existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs";
import { statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { cacheFolder } from "../jdk/cache.js";
import { UsageError } from "../UsageError.js";
import { checksumOf, type Syntax, withChecksum } from "./checksum.js";
import { checkReplaceable, type Guard } from "./guard.js";

export interface Output {
  readonly path: string;
  readonly text: string;
  /** How it holds its checksum. By default its extension says; `null` is for none. */
  readonly syntax?: Syntax | null;
}

function syntaxOf(path: string): Syntax | null {
  const extension = extname(path);
  if (/^\.([cm]?[jt]s|java)$/.test(extension)) return "script";
  if (/^\.(json|map)$/.test(extension)) return "json";
  return /^\.(html|xml|md)$/.test(extension) ? "markup" : null;
}

function holds(path: string, text: string): boolean {
  try {
    return statSync(path).isFile() && readFileSync(path, "utf8") === text;
  } catch {
    return false;
  }
}

/** An edit to a file without a checksum can go unnoticed, so such a file is never the only copy when it goes. */
function keepCopies(paths: readonly string[]): void {
  const folder = join(cacheFolder(), "replaced");
  for (const path of paths) {
    try {
      mkdirSync(folder, { recursive: true });
      copyFileSync(path, join(folder, `${checksumOf(readFileSync(path))}-${basename(path)}`));
    } catch {
      // Without a cache, the layout has to be evidence enough.
      return;
    }
  }
  if (paths.length > 0) console.error(`Replacing output of strictfp 0.1.0; a copy of it is in ${folder}`);
}

/** Every file is written under another name first, so that a failure leaves the old ones as they were. */
function writeAll(files: readonly Output[]): void {
  const drafts: [draft: string, target: string][] = [];
  const folders: string[] = [];
  const devices: Output[] = [];
  let current = "";
  try {
    for (const file of files) {
      const found = statSync((current = file.path), { throwIfNoEntry: false });
      if (found?.isDirectory()) throw new Error("it is a folder");
      // A device or a pipe, such as /dev/stdout, must be written to rather than replaced.
      if (found?.isFile() === false) {
        devices.push(file);
        continue;
      }
      const created = mkdirSync(dirname(file.path), { recursive: true });
      if (created !== undefined) folders.push(created);
      // A link stays, and leads to the new text.
      const target = existsSync(file.path) ? realpathSync(file.path) : file.path;
      drafts.push([`${target}.${process.pid}.draft`, target]);
      writeFileSync(`${target}.${process.pid}.draft`, file.text, { mode: found?.mode });
    }
    for (const { path, text } of devices) writeFileSync((current = path), text);
    for (const [draft, target] of drafts) renameSync(draft, (current = target));
  } catch (error) {
    for (const path of [...drafts.map(([draft]) => draft), ...folders]) rmSync(path, { recursive: true, force: true });
    throw new UsageError(`cannot write ${current}: ${(error as Error).message}`);
  }
}

/** Writes each output with its checksum. If the guard objects to any, it throws a `UsageError` and writes none. */
export function writeFiles(outputs: readonly Output[], guard: Guard): void {
  const files = outputs.map(({ path, text, syntax = syntaxOf(path) }) => ({
    path,
    text: syntax === null ? text : withChecksum(text, syntax),
  }));
  const changing = files.filter(({ path, text }) => !holds(path, text)).map(({ path }) => path);
  keepCopies(checkReplaceable(changing, guard));
  writeAll(files);
}
