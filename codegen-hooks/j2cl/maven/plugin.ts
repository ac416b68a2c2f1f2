// What we need of j2cl-maven-plugin, fetched with the user's own Maven so that their settings apply.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import type { Jdk } from "../../jdk/findJdk.js";
import { mavenCommand } from "../../jdk/maven.js";
import { UsageError } from "../../UsageError.js";

export const PLUGIN_GROUP = "org.kie.j2cl.tools";
export const PLUGIN_ARTIFACT = "j2cl-maven-plugin";
/** The versions of the plugin that our tasks fit, each with that of its class library. */
export const PLUGIN_VERSIONS: Readonly<Record<string, string>> = { "0.23.1": "v20240622-2" };

export interface Archive {
  /** As the plugin names it. */
  readonly key: string;
  readonly file: string;
}

export interface Plugin {
  readonly version: string;
  /** The plugin's tasks, J2CL and Closure Compiler. */
  readonly classpath: readonly string[];
  /** What J2CL compiles its class library against. */
  readonly libraryClasspath: readonly string[];
  readonly jreJar: string;
  readonly jre: Archive;
  readonly bootstrap: Archive;
  /** The folder of the local Maven repository. */
  readonly repository: string;
}

export class Maven {
  /** `project` is the folder whose `.mvn` applies, and `args` are the user's own. */
  constructor(
    private readonly jdk: Jdk,
    private readonly project: string,
    private readonly args: readonly string[],
  ) {}

  /** Runs a goal on a POM with this content. `goal` is given the POM's folder, and so is `read` afterwards. */
  run<T>(purpose: string, content: string, goal: (folder: string) => string[], read: (folder: string) => T): T {
    const folder = mkdtempSync(join(tmpdir(), "strictfp-"));
    try {
      const pom = join(folder, "pom.xml");
      writeFileSync(pom, `<project><modelVersion>4.0.0</modelVersion>${content}</project>\n`);
      const { command, args, shell } = mavenCommand(["-q", "-B", ...this.args, "-f", pom, ...goal(folder)]);
      const env = {
        MAVEN_OPTS: "-XX:TieredStopAtLevel=1",
        ...process.env,
        JAVA_HOME: this.jdk.home,
        MAVEN_BASEDIR: resolve(this.project),
      };
      const maven = spawnSync(command, args, { env, shell, encoding: "utf8" });
      if (maven.error) throw new UsageError("this needs Maven (mvn) on the PATH");
      if (maven.status !== 0)
        throw new UsageError(`Maven could not ${purpose}:\n${(maven.stdout + maven.stderr).trim()}`);
      return read(folder);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

export function coordinates(group: string, artifact: string, version: string): string {
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
}

export function fetchPlugin(maven: Maven, version: string): Plugin {
  const library = PLUGIN_VERSIONS[version];
  const alone = "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";
  const jars = ["javac-bootstrap-classpath", "jre", "gwt-internal-annotations"];
  const dependencies = [
    coordinates(PLUGIN_GROUP, "j2cl-tasks", version),
    ...jars.map((name) => coordinates(PLUGIN_GROUP, name, library) + alone),
    ...["jre", "bootstrap"].map(
      (name) => `${coordinates(PLUGIN_GROUP, name, library)}<type>zip</type><classifier>jszip</classifier>${alone}`,
    ),
  ].map((each) => `<dependency>${each}</dependency>`);
  const files = maven.run(
    `fetch ${PLUGIN_ARTIFACT} ${version}`,
    `${coordinates("strictfp", "plugin", "1")}<dependencies>${dependencies.join("")}</dependencies>`,
    (folder) => ["dependency:build-classpath", `-Dmdep.outputFile=${join(folder, "classpath")}`],
    (folder) => readFileSync(join(folder, "classpath"), "utf8").trim().split(delimiter),
  );
  const named = (name: string): string => files.find((file) => basename(file) === name) as string;
  const archive = (name: string): Archive => ({
    key: `${PLUGIN_GROUP}:${name}:${library}:jszip`,
    file: named(`${name}-${library}-jszip.zip`),
  });
  const ofLibrary = jars.map((name) => named(`${name}-${library}.jar`));
  const annotations = files.filter((file) => /^(jsinterop-annotations|jspecify)-/.test(basename(file)));
  // Above the file are folders for its version, its name and each part of its group.
  const levels = PLUGIN_GROUP.split(".").length + 3;
  return {
    version,
    classpath: files.filter((file) => file.endsWith(".jar") && !ofLibrary.includes(file)),
    libraryClasspath: [...ofLibrary, ...annotations],
    jreJar: ofLibrary[1],
    jre: archive("jre"),
    bootstrap: archive("bootstrap"),
    repository: resolve(ofLibrary[1], "../".repeat(levels)),
  };
}
