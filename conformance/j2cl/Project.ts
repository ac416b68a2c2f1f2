// A copy of the sample project outside the checkout, built by Maven as a user would build it.
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { mavenCommand } from "../../codegen-hooks/jdk/maven.js";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";

export const HOME = join(packageRoot(), "conformance", "j2cl");

/** What all projects of one run share. */
export interface Workshop {
  readonly jdk: Jdk;
  readonly folder: string;
  readonly mavenArguments: readonly string[];
  /** The script of the `strictfp` command. */
  readonly command: string;
  progress(step: string): void;
}

export interface Finished {
  readonly succeeded: boolean;
  readonly log: string;
}

/** One run of the plugin's `build` goal, which writes NAME.js in the folder NAME. */
export interface Bundle {
  readonly name: string;
  /** The `goog.module` to start from. */
  readonly entry: string;
  readonly level?: string;
  readonly sourceMaps?: boolean;
}

/** These runs are short, so the JVM's optimizing compiler costs more than it gains. */
export const QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-Xms1g", "-Xss16m"];
/** Makes HotSpot's `Math` give `StrictMath`'s results. */
const PORTABLE_MATH = ["-XX:+UnlockDiagnosticVMOptions", "-XX:-UseLibmIntrinsic"];

export function run(
  command: string,
  args: readonly string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv; shell?: boolean } = {},
): Promise<Finished> {
  return new Promise((resolve) => {
    execFile(command, args, { ...options, maxBuffer: 1 << 28 }, (error, stdout, stderr) =>
      resolve({ succeeded: error === null, log: error === null ? stdout : stdout + (stderr || error.message) }),
    );
  });
}

export function checked({ succeeded, log }: Finished): string {
  if (!succeeded) throw new Error(log.replace(/^\[INFO\].*\n/gm, "").slice(0, 20_000));
  return log;
}

export function dependency(coordinates: string): string {
  const [group, artifact, version, classifier] = coordinates.split(":");
  const more = classifier === undefined ? "" : `<classifier>${classifier}</classifier>`;
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${more}</dependency>`;
}

export class Project {
  readonly folder: string;

  constructor(
    readonly workshop: Workshop,
    name: string,
  ) {
    this.folder = join(workshop.folder, name);
    // Maven's output stays, and with it the plugin's cache.
    rmSync(this.path("src"), { recursive: true, force: true });
    rmSync(this.path("target/classes"), { recursive: true, force: true });
    cpSync(join(HOME, "sample", "pom.xml"), this.path("pom.xml"));
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  /** `files` are by their paths below `root`. */
  write(files: Readonly<Record<string, string>>, root: string = "src/main/java"): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(join(root, name))), { recursive: true });
      writeFileSync(this.path(join(root, name)), text);
    }
  }

  editPom(part: string | RegExp, replacement: string): void {
    const pom = this.read("pom.xml");
    if (pom.replace(part, replacement) === pom) throw new Error(`The sample's POM lacks ${part}`);
    writeFileSync(this.path("pom.xml"), pom.replace(part, replacement));
  }

  addDependencies(...elements: string[]): void {
    this.editPom("</dependencies>", `${elements.join("")}$&`);
  }

  /** Replaces the sample's one bundle, and lets the sources use all that the JDK has. */
  setBundles(bundles: readonly Bundle[]): void {
    const executions = bundles.map(({ name, entry, level = "ADVANCED_OPTIMIZATIONS", sourceMaps = false }) => {
      const settings = [
        `<initialScriptFilename>${name}/${name}.js</initialScriptFilename><compilationLevel>${level}</compilationLevel>`,
        `<entrypoint><module>goog:${entry}</module></entrypoint><dependencyMode>PRUNE</dependencyMode>`,
        `<enableSourcemaps>${sourceMaps}</enableSourcemaps>`,
      ];
      return `<execution><id>${name}</id><goals><goal>build</goal></goals><configuration>${settings.join("")}</configuration></execution>`;
    });
    this.editPom(/<execution>.*<\/execution>/s, executions.join("\n"));
    this.editPom(/(?<=<maven.compiler.\w+>)11/g, `${this.workshop.jdk.feature}`);
  }

  bundle(name: string): string {
    return this.read(`target/${name}/${name}.js`);
  }

  private mavenCall(
    goals: readonly string[],
    more: NodeJS.ProcessEnv = {},
  ): { command: string; args: string[]; options: { cwd: string; env: NodeJS.ProcessEnv; shell: boolean } } {
    const { jdk, mavenArguments } = this.workshop;
    const { command, args, shell } = mavenCommand(["-B", "-ntp", ...mavenArguments, ...goals]);
    const env = { ...process.env, JAVA_HOME: jdk.home, MAVEN_OPTS: QUICK_JVM.join(" "), ...more };
    return { command, args, options: { cwd: this.folder, env, shell } };
  }

  maven(goals: readonly string[], env?: NodeJS.ProcessEnv): Promise<Finished> {
    const { command, args, options } = this.mavenCall(goals, env);
    return run(command, args, options);
  }

  startMaven(goals: readonly string[]): ChildProcess {
    const { command, args, options } = this.mavenCall(goals);
    return spawn(command, args, options);
  }

  strictfp(...args: string[]): Promise<Finished> {
    return run(process.execPath, [this.workshop.command, ...args], { cwd: this.folder });
  }

  initialize(): Promise<Finished> {
    return this.strictfp("j2cl-init", "--jdk", this.workshop.jdk.home, "--", ...this.workshop.mavenArguments);
  }

  async runOnJvm(mainClass: string, classpath: string = this.path("target/classes")): Promise<string> {
    const options = [
      ...PORTABLE_MATH,
      "-XX:-ShowCodeDetailsInExceptionMessages",
      "-Dstdout.encoding=UTF-8",
      "-cp",
      classpath,
    ];
    return checked(await run(this.workshop.jdk.java, [...options, mainClass])).replaceAll("\r\n", "\n");
  }
}
