import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import type { Jdk } from "./findJdk.js";

export function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "strictfp");
}

/** The folder `name` in the user's cache. If it is new, `fill` writes it elsewhere first, so it is never half made. */
export function cachedFolder(name: string, fill: (folder: string) => void): string {
  const cache = cacheFolder();
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    // Another process may have finished the same work first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The jar of `group:artifact:version`, fetched once with the user's Maven so that their mirror settings apply. */
export function mavenJar(coordinates: string, jdk: Jdk): string {
  const [, artifact, version] = coordinates.split(":");
  const folder = cachedFolder(`${artifact}-${version}`, (draft) => {
    const goal = ["-q", "-B", "dependency:copy", `-Dartifact=${coordinates}`, `-DoutputDirectory=${draft}`];
    const maven = spawnSync("mvn", goal, {
      cwd: draft,
      env: { ...process.env, JAVA_HOME: jdk.home },
      encoding: "utf8",
      shell: process.platform === "win32",
    });
    if (maven.error) throw new UsageError(`fetching ${coordinates} needs Maven (mvn) on the PATH`);
    if (maven.status !== 0) throw new UsageError(`Maven could not fetch ${coordinates}:\n${maven.stdout.trim()}`);
  });
  return join(folder, `${artifact}-${version}.jar`);
}
