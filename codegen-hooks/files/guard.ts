// The one rule for replacing files. Without --force, a command replaces only its own output that nobody has edited.
import { readFileSync, type Stats, statSync } from "node:fs";
import { UsageError } from "../UsageError.js";
import { checksumOf, isIntact } from "./checksum.js";

export interface Guard {
  /** The user's `--force`. */
  readonly force?: boolean;
  /** The files that the command reads. */
  readonly inputs?: readonly string[];
  /** For output that cannot hold a checksum: the `checksumOf` that the command noted when it wrote this file. */
  recorded?(path: string): string | undefined;
  /** Whether a file without a checksum is laid out as version 0.1.0, which wrote none, would have left it. */
  isEarlierOutput?(text: string, path: string): boolean;
}

/** A file that is written in one go is never changed this long after it was made. */
const LONGEST_WRITE_MILLISECONDS = 2000;

function wasEditedInPlace({ birthtimeMs, mtimeMs }: Stats): boolean {
  // Some file systems keep no time of birth, and give 0.
  return birthtimeMs > 0 && mtimeMs - birthtimeMs > LONGEST_WRITE_MILLISECONDS;
}

/** The same for every path and link to one file; `undefined` for anything but a file. */
function identity(path: string): string | undefined {
  try {
    const found = statSync(path, { bigint: true });
    return found.isFile() ? `${found.dev}:${found.ino}` : undefined;
  } catch {
    return undefined;
  }
}

const EDITED = "has been edited since strictfp wrote it";
const FOREIGN = "was not written by this command, or has been edited since";

/** Why the file must stay, if it must. `null` if it may go on the evidence of its layout alone. */
function objection(path: string, guard: Guard): string | null | undefined {
  const bytes = readFileSync(path);
  // `mktemp` leaves an empty file, and there is nothing to lose in it.
  if (bytes.length === 0) return undefined;
  const recorded = guard.recorded?.(path);
  if (recorded !== undefined) return recorded === checksumOf(bytes) ? undefined : EDITED;
  const text = bytes.toString();
  const intact = isIntact(text);
  if (intact !== undefined) return intact ? undefined : EDITED;
  if (!guard.isEarlierOutput?.(text, path)) return FOREIGN;
  return wasEditedInPlace(statSync(path)) ? EDITED : null;
}

/**
 * Throws a `UsageError` that lists those of `paths` that may not be replaced or removed. It changes nothing, so call it
 * before long work too. Returns the files that have no checksum, and only look like unedited output.
 */
export function checkReplaceable(paths: readonly string[], guard: Guard): string[] {
  if (guard.force) return [];
  const inputs = new Set(guard.inputs?.map(identity));
  const unproven: string[] = [];
  const complaints: string[] = [];
  for (const path of paths) {
    const file = identity(path);
    if (file === undefined) continue;
    let reason: string | null | undefined;
    try {
      reason = inputs.has(file) ? "is an input of this command" : objection(path, guard);
    } catch (error) {
      reason = `cannot be read (${(error as Error).message})`;
    }
    if (reason === null) unproven.push(path);
    else if (reason !== undefined) complaints.push(`${path} ${reason}`);
  }
  if (complaints.length === 0) return unproven;
  const them = complaints.length === 1 ? "it" : "them";
  throw new UsageError(`${complaints.join("\nerror: ")}; nothing was written. --force replaces ${them}`);
}
