import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { UsageError } from "../UsageError.js";
import { cachedFolder } from "./cache.js";
import type { Jdk } from "./findJdk.js";

/** A word for cmd.exe. Nothing escapes `%` inside quotes, so it stands outside them. */
function quoted(word: string): string {
  if (/^[\w:./@-]+$/.test(word)) return word;
  // Backslashes before a quote would escape it when Java reads its command line.
  const part = (text: string): string => `"${text.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`;
  return word.split("%").map(part).join("^%");
}

/** What to spawn for `mvn` with these arguments. On Windows it is a batch file, which only the shell can start. */
export function mavenCommand(
  args: readonly string[],
  platform: string = process.platform,
): { command: string; args: string[]; shell: boolean } {
  if (platform !== "win32") return { command: "mvn", args: [...args], shell: false };
  return { command: ["mvn", ...args.map(quoted)].join(" "), args: [], shell: true };
}

/** The jar of `group:artifact:version`, fetched once with the user's Maven so that their mirror settings apply. */
export function mavenJar(coordinates: string, jdk: Jdk, classifier?: "sources"): string {
  const [, artifact, version] = coordinates.split(":");
  const name = [artifact, version, classifier ?? []].flat().join("-");
  const wanted = classifier === undefined ? coordinates : `${coordinates}:jar:${classifier}`;
  const folder = cachedFolder(name, (draft) => {
    const goal = ["-q", "-B", "dependency:copy", `-Dartifact=${wanted}`, `-DoutputDirectory=${draft}`];
    const { command, args, shell } = mavenCommand(goal);
    const maven = spawnSync(command, args, {
      cwd: draft,
      env: { ...process.env, JAVA_HOME: jdk.home },
      encoding: "utf8",
      shell,
    });
    if (maven.error) throw new UsageError(`fetching ${coordinates} needs Maven (mvn) on the PATH`);
    if (maven.status !== 0) throw new UsageError(`Maven could not fetch ${coordinates}:\n${maven.stdout.trim()}`);
  });
  return join(folder, `${name}.jar`);
}
