// For tests that run the built command as a user does.
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { packageRoot } from "./packageRoot.js";

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function node(args: string[], options: SpawnSyncOptions = {}): Finished {
  return spawnSync(process.execPath, args, { cwd: packageRoot(), maxBuffer: 1 << 28, ...options, encoding: "utf8" });
}

export function strictfp(args: string[], options: SpawnSyncOptions = {}): Finished {
  return node([join(packageRoot(), "dist/esm/scripts/cli.js"), ...args], options);
}

const folders: string[] = [];

/** A new temporary folder that holds these files. Call `removeFolders` in `afterAll`. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "strictfp-test-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function removeFolders(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}
