import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { UsageError } from "../UsageError.js";

export const REFERENCE_JDK = 25;
/** The oracle is written in this version of Java. */
export const OLDEST_JDK = 11;
/** And the javac reader in this one. */
export const OLDEST_READING_JDK = 17;

export interface Jdk {
  readonly home: string;
  /** The feature release: 25 for 25.0.3. */
  readonly feature: number;
  readonly java: string;
  readonly javac: string;
}

function tool(home: string, name: string): string {
  return join(home, "bin", process.platform === "win32" ? `${name}.exe` : name);
}

/** `undefined` if the folder holds no JDK. A JRE is none, since the oracle has to be compiled. */
function inspect(folder: string): Jdk | undefined {
  const home = [folder, join(folder, "Contents", "Home")].find((path) => existsSync(tool(path, "javac")));
  if (home === undefined || !existsSync(join(home, "release"))) return undefined;
  const version = /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(readFileSync(join(home, "release"), "utf8"));
  return version
    ? { home, feature: Number(version[1]), java: tool(home, "java"), javac: tool(home, "javac") }
    : undefined;
}

function usualHomes(): string[] {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => {
    const javac = join(folder, process.platform === "win32" ? "javac.exe" : "javac");
    return existsSync(javac) ? [dirname(dirname(realpathSync(javac)))] : [];
  });
  const parents = [
    "/usr/lib/jvm",
    "/usr/java",
    "/Library/Java/JavaVirtualMachines",
    ...["Library/Java/JavaVirtualMachines", ".sdkman/candidates/java", ".jdks"].map((path) => join(homedir(), path)),
    ...["Java", "Eclipse Adoptium"].map((name) => join(process.env.ProgramFiles ?? "C:\\Program Files", name)),
  ];
  const installed = parents
    .filter(existsSync)
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)));
  return [...(process.env.JAVA_HOME ? [process.env.JAVA_HOME] : []), ...onPath, ...installed];
}

/** The JDK in `home` if that is given, or else the first one of a fitting version: `JAVA_HOME`, `PATH`, the usual places. */
export function findJdk(home?: string, oldest: number = REFERENCE_JDK, newest: number = REFERENCE_JDK): Jdk {
  const wanted = oldest === newest ? `JDK ${oldest}` : `JDK ${oldest} or later`;
  const found = (home === undefined ? usualHomes() : [home]).flatMap((folder) => inspect(folder) ?? []);
  const fitting = found.find(({ feature }) => feature >= oldest && feature <= newest);
  if (fitting !== undefined) return fitting;
  if (home !== undefined) {
    throw new UsageError(
      `${home} holds ${found.length > 0 ? `JDK ${found[0].feature}` : "no JDK"}, and this needs ${wanted}`,
    );
  }
  const others = [...new Set(found.map(({ feature }) => feature))].join(", ");
  throw new UsageError(
    `this needs ${wanted}, and found ${others ? `only JDK ${others}` : "none"}. Install one, then set JAVA_HOME or pass --jdk DIR`,
  );
}

/** Any JDK that can run the oracle. */
export function findUsersJdk(home?: string): Jdk {
  return findJdk(home, OLDEST_JDK, Infinity);
}

/** The newest JDK that is known to run the javac reader, since it knows the most Java, or else a later one. */
export function findReadingJdk(home?: string): Jdk {
  const known = (home === undefined ? usualHomes() : [])
    .flatMap((folder) => inspect(folder) ?? [])
    .filter(({ feature }) => feature >= OLDEST_READING_JDK && feature <= REFERENCE_JDK);
  return known.sort((a, b) => b.feature - a.feature)[0] ?? findJdk(home, OLDEST_READING_JDK, Infinity);
}
