import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import { findUsersJdk } from "../../codegen-hooks/jdk/findJdk.js";
import { type Oracle, oracleArguments, prepareOracleAsFarAsPossible, type Recording } from "./oracle.js";

/** Records one file per class into a new folder under `parent`, and removes it after `use` has had its files. */
export function withRecording<T>(
  oracle: Oracle,
  recording: Recording,
  use: (folder: string, names: string[]) => T,
  parent: string = tmpdir(),
): T {
  const draft = mkdtempSync(join(parent, ".strictfp-vectors-"));
  try {
    const java = spawnSync(oracle.java, [...oracleArguments(oracle, recording), "--out", draft], { encoding: "utf8" });
    if (java.status !== 0)
      throw new UsageError(`the oracle failed on this JDK:\n${java.error?.message ?? java.stderr.trim()}`);
    const names = readdirSync(draft);
    if (names.length === 0) throw new UsageError("no member matched; keys look like java/lang/StrictMath.sin(D)D");
    return use(draft, names);
  } finally {
    rmSync(draft, { recursive: true });
  }
}

export interface RecordOptions extends Recording {
  readonly out: string;
  readonly jdk?: string;
  readonly force?: boolean;
}

/** `strictfp record` */
export function record(options: RecordOptions): void {
  const { out } = options;
  const jdk = findUsersJdk(options.jdk);
  const oracle = prepareOracleAsFarAsPossible(jdk);
  let created: string | undefined;
  try {
    created = mkdirSync(out, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot write ${out}: ${(error as Error).message}`);
  }
  const install = (draft: string, names: string[]): number => {
    const taken = options.force ? undefined : names.find((name) => existsSync(join(out, name)));
    if (taken !== undefined) throw new UsageError(`${join(out, taken)} exists; --force replaces it`);
    for (const name of names) renameSync(join(draft, name), join(out, name));
    return names.length;
  };
  try {
    const files = withRecording(oracle, options, install, out);
    console.log(
      `Recorded ${files} vector ${files === 1 ? "file" : "files"} from JDK ${jdk.feature} (${jdk.home}) in ${out}`,
    );
  } catch (error) {
    if (created !== undefined) rmSync(created, { recursive: true });
    throw error;
  }
}
