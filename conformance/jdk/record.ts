import { spawnSync } from "node:child_process";
import { type Oracle, oracleArguments, type Recording } from "./oracle.js";

/** Writes one vector file per class into `folder`, which exists. */
export function recordInto(folder: string, oracle: Oracle, recording: Recording): void {
  const args = [...oracleArguments(oracle, recording), "--out", folder];
  const { status, error } = spawnSync(oracle.java, args, { stdio: ["ignore", "inherit", "inherit"] });
  if (status !== 0) throw new Error(`The oracle failed: ${error?.message ?? `exit status ${status}`}`);
}
