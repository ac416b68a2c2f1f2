// `strictfp j2cl-init`: installs our tasks into the local Maven repository, and selects them in a POM.
import { existsSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findJdk } from "../../jdk/findJdk.js";
import { UsageError } from "../../UsageError.js";
import { packageVersion } from "../packageVersion.js";
import { buildJar } from "./buildJar.js";
import { coordinates, fetchPlugin, Maven } from "./plugin.js";
import { editPom, TASKS_ARTIFACT, TASKS_GROUP } from "./pom.js";
import { OLDEST_JDK_FOR_PASS } from "./tools.js";

export interface InitOptions {
  readonly pom: string;
  readonly jdk?: string;
  readonly mavenArguments: readonly string[];
  progress(step: string): void;
}

export interface Initialized {
  /** Whether the local repository lacked this build of the tasks. */
  readonly installed: boolean;
  readonly change: readonly string[];
}

function readPom(pom: string): string {
  if (!statSync(pom, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`there is no file ${pom}: run this beside your project's POM, or name it with --pom`);
  }
  return readFileSync(pom, "latin1");
}

function replaceFile(path: string, text: string): void {
  const target = realpathSync(path);
  const draft = `${target}.${process.pid}.draft`;
  try {
    writeFileSync(draft, text, { encoding: "latin1", mode: statSync(target).mode });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new UsageError(`cannot write ${path}: ${(error as Error).message}`);
  }
}

/** The POM is written last, so that it never names tasks that could not be built. */
export async function initialize({ pom, jdk: home, mavenArguments, progress }: InitOptions): Promise<Initialized> {
  const version = packageVersion();
  const before = readPom(pom);
  const { text, pluginVersion, change } = editPom(pom, before, version);
  const jdk = findJdk(home, OLDEST_JDK_FOR_PASS, Infinity);
  const maven = new Maven(jdk, dirname(pom), mavenArguments);
  const plugin = fetchPlugin(maven, pluginVersion);
  const jar = await buildJar(jdk, plugin, () =>
    progress("Building the tasks and the class library, once for this machine"),
  );
  const inRepository = join(
    plugin.repository,
    TASKS_GROUP,
    TASKS_ARTIFACT,
    version,
    `${TASKS_ARTIFACT}-${version}.jar`,
  );
  const installed = !existsSync(inRepository) || !readFileSync(inRepository).equals(readFileSync(jar));
  if (installed) {
    maven.run(
      "install the tasks",
      coordinates(TASKS_GROUP, TASKS_ARTIFACT, version),
      (folder) => ["install:install-file", `-Dfile=${jar}`, `-DpomFile=${join(folder, "pom.xml")}`],
      () => undefined,
    );
  }
  if (text !== before) {
    if (readPom(pom) !== before)
      throw new UsageError(`${pom} was changed meanwhile, so it is left alone: run this again`);
    replaceFile(pom, text);
  }
  return { installed, change };
}
