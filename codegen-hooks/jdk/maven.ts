import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { UsageError } from "../UsageError.js";
import { cachedFolder } from "./cache.js";
import type { Jdk } from "./findJdk.js";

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
