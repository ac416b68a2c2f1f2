// The entry point `strictfp/j2cl`.
import { join } from "node:path";
import { UsageError } from "../../UsageError.js";
import { packageVersion } from "../packageVersion.js";
import { replaceIn } from "./replace.js";
import {
  canonical,
  checkInput,
  checkOutput,
  type Content,
  listFiles,
  readReceipt,
  RECEIPT,
  type Report,
  writeOutput,
} from "./tree.js";

export type { Replacement, Report } from "./tree.js";
export { UsageError };

export interface Options {
  /** The folder to write. It must be new, empty, or the output of an earlier run. */
  out: string;
  /**
   * Whether calls of `Math.sin` and the like, which J2CL compiles to the engine's functions, are sent to ours. With
   * `false`, every file generated from your Java is copied byte for byte. The default is `true`.
   */
  redirectMath?: boolean;
  /** Whether to replace files of an earlier run that have been edited since. */
  force?: boolean;
}

export interface Result extends Report {
  /** The input was itself the output of a run, and was passed on as it is. */
  alreadyReplaced: boolean;
}

async function run(input: string, { out, redirectMath = true, force }: Options): Promise<Result> {
  checkInput(input);
  const version = packageVersion();
  const receipt = readReceipt(input);
  // J2CL copies that of `j2cl-sources` into its output, along with the Java files that it lists.
  const isOfSources = receipt?.replaced.length === 0 && receipt.files.some((file) => file.endsWith(".java"));
  const earlier = isOfSources ? undefined : receipt;
  if (earlier !== undefined && earlier.version !== version) {
    throw new UsageError(`${input} was written by strictfp ${earlier.version}: run ${version} on J2CL's own output`);
  }
  const result = ({ replaced, redirected }: Report): Result => ({ replaced, redirected, alreadyReplaced: !!earlier });
  if (earlier !== undefined && canonical(input) === canonical(out)) return result(earlier);
  checkOutput(input, out);
  const names = listFiles(input).filter((file) => file !== RECEIPT);
  const files = new Map<string, Content>(names.map((file) => [file, { from: join(input, file) }]));
  const { replaced, redirected } = earlier ?? (await replaceIn(input, files, redirectMath));
  writeOutput(out, files, { version, replaced, redirected }, force);
  return result({ replaced, redirected });
}

/**
 * Reads J2CL's `goog.module` output with its class library from the folder `input`, and writes a copy in which the
 * numerics are strictfp's. For input that it cannot handle it rejects with a `UsageError`, and writes nothing.
 */
export async function replaceNumerics(input: string, options: Options): Promise<Result> {
  try {
    return await run(input, options);
  } catch (error) {
    // A file that cannot be read or written. Node's message names it.
    const { syscall, message } = error as { syscall?: string; message: string };
    throw syscall === undefined ? error : new UsageError(message, { cause: error });
  }
}
