// A copy of the sample project with the checks added, built by Maven as a user would build it.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";

export type Variant = "stock" | "drop-in";

export interface Compiled {
  readonly code: string;
  readonly warnings: readonly string[];
}

export interface Job {
  readonly variant: Variant;
  /** The name of a `goog.module`. */
  readonly entry: string;
  /** `ADVANCED` by default. */
  readonly level?: string;
}

export interface Finished {
  readonly succeeded: boolean;
  readonly log: string;
}

/** These runs are short, so the JVM's optimizing compiler costs more than it gains. */
const QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC", "-Xms1g"];
/** Makes HotSpot's `Math` give `StrictMath`'s results. */
const PORTABLE_MATH = ["-XX:+UnlockDiagnosticVMOptions", "-XX:-UseLibmIntrinsic"];

const run = promisify(execFile);

function checked({ succeeded, log }: Finished): string {
  if (!succeeded) throw new Error(`Maven failed:\n${log}`);
  return log;
}

/** Without their lines and columns, so that those of two trees can be compared. Some warnings name no file. */
function warningsIn(log: string): string[] {
  const warnings = [...log.matchAll(/^(?:(.+?)(?::\d+)*: )?WARNING - (.*)/gm)].map(
    ([, file, text]) => `${file}: ${text}`,
  );
  const counted = Number(/(\d+) warning\(s\)/.exec(log)?.[1] ?? 0);
  if (warnings.length !== counted) throw new Error(`Found ${warnings.length} of ${counted} warnings in:\n${log}`);
  return warnings;
}

export class Project {
  private readonly home: string = join(packageRoot(), "conformance", "j2cl");
  readonly folder: string = join(this.home, "target");
  readonly trees: Readonly<Record<Variant, string>> = {
    stock: join(this.folder, "target", "j2cl", "sources"),
    "drop-in": join(this.folder, "target", "strictfp"),
  };

  private closure: Promise<string> | undefined;

  constructor(private readonly jdk: Jdk) {}

  /** Starts afresh. `sources` are further files by their paths below src/main/java. */
  create(sources: Readonly<Record<string, string>>): void {
    rmSync(this.folder, { recursive: true, force: true });
    for (const name of ["pom.xml", "src"]) {
      cpSync(join(this.home, "sample", name), join(this.folder, name), { recursive: true });
    }
    const java = join(this.folder, "src", "main", "java");
    cpSync(join(this.home, "checks"), join(java, "checks"), { recursive: true });
    for (const [name, text] of Object.entries(sources)) {
      mkdirSync(dirname(join(java, name)), { recursive: true });
      writeFileSync(join(java, name), text);
    }
    // What `npm install` would do for the sample.
    const commands = join(this.folder, "node_modules", ".bin");
    mkdirSync(commands, { recursive: true });
    symlinkSync(join(packageRoot(), "dist", "esm", "scripts", "cli.js"), join(commands, "strictfp"));
  }

  async maven(...goals: string[]): Promise<Finished> {
    const env = { ...process.env, JAVA_HOME: this.jdk.home, JAVA_TOOL_OPTIONS: QUICK_JVM.join(" ") };
    try {
      const { stdout } = await run("mvn", ["-B", "-ntp", ...goals], { cwd: this.folder, env, maxBuffer: 1 << 28 });
      return { succeeded: true, log: stdout };
    } catch (error) {
      const { code, stdout, stderr } = error as { code: unknown; stdout: string; stderr: string };
      if (code === "ENOENT") throw new UsageError("this needs Maven (mvn) on the PATH");
      return { succeeded: false, log: stdout + stderr };
    }
  }

  /** Runs the sample's Closure step again, on another tree or from another entry point. */
  async compile(variant: Variant, entry: string, level: string = "ADVANCED"): Promise<Compiled> {
    return (await this.compileAll([{ variant, entry, level }]))[0];
  }

  /** The same for several bundles, in far less time than one by one. */
  async compileAll(jobs: readonly Job[]): Promise<Compiled[]> {
    const folders = jobs.map(({ variant, entry, level = "ADVANCED" }) => {
      const folder = join(this.folder, "bundles", `${entry}-${variant}-${level}`);
      const settings = [
        ["--js", join(this.trees[variant], "**.js")],
        ["--js", `!${join(this.trees[variant], "**.native.js")}`],
        ["--entry_point", `goog:${entry}`],
        ["--compilation_level", level],
        this.inPom(/(?<=<closure.flags>)[^<]*/).split(" "),
        ["--js_output_file", join(folder, "bundle.js")],
      ];
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, "arguments"), settings.flat().join("\n"));
      writeFileSync(join(folder, "log"), "");
      return folder;
    });
    const logOf = (folder: string): string => readFileSync(join(folder, "log"), "utf8");
    const driver = ["-cp", await (this.closure ??= this.closureClassPath()), join(this.home, "ClosureJobs.java")];
    await run(this.jdk.java, [...QUICK_JVM, ...driver, ...folders]).catch(({ stderr }: { stderr: string }) => {
      throw new Error(`Closure Compiler failed:\n${folders.map(logOf).join("")}${stderr}`);
    });
    return folders.map((folder, i) => ({
      code: readFileSync(join(folder, "bundle.js"), "utf8"),
      warnings: warningsIn(logOf(folder).replaceAll(this.trees[jobs[i].variant] + sep, "")),
    }));
  }

  private inPom(part: RegExp): string {
    return (part.exec(readFileSync(join(this.folder, "pom.xml"), "utf8")) as RegExpExecArray)[0];
  }

  /** That of the sample's own Closure step, which depends on one artifact. */
  private async closureClassPath(): Promise<string> {
    const properties = this.inPom(/<properties>.*?<\/properties>/s);
    const dependencies = this.inPom(/(?<=maven-antrun-plugin.*)<dependencies>.*?<\/dependencies>/s);
    const name = "<groupId>sample</groupId><artifactId>closure</artifactId><version>1</version>";
    const [pom, output] = ["closure.xml", "closure.classpath"].map((file) => join(this.folder, file));
    writeFileSync(pom, `<project><modelVersion>4.0.0</modelVersion>${name}${properties}${dependencies}</project>`);
    checked(await this.maven("-f", pom, "dependency:build-classpath", `-Dmdep.outputFile=${output}`));
    return readFileSync(output, "utf8");
  }

  /** What the sample's own build wrote to `output`. */
  compiled(finished: Finished, output: string): Compiled {
    const warnings = warningsIn(checked(finished).replace(/^.*\[java\] /gm, ""));
    return { code: readFileSync(output, "utf8"), warnings };
  }

  /** What `javap -c` lists for the classes of each package. */
  async bytecode(packageNames: readonly string[]): Promise<string[]> {
    const classes = packageNames.map((name) => {
      const folder = join(this.folder, "target", "classes", ...name.split("."));
      return readdirSync(folder).map((file) => join(folder, file));
    });
    const javap = join(dirname(this.jdk.java), "javap");
    const { stdout } = await run(javap, ["-c", "-p", ...classes.flat()], { maxBuffer: 1 << 28 });
    const listings = stdout.split(/^Compiled from .*$/m).slice(1);
    return classes.map(({ length }) => listings.splice(0, length).join(""));
  }

  async runOnJvm(mainClass: string): Promise<string> {
    const options = [...PORTABLE_MATH, "-Dstdout.encoding=UTF-8", "-cp", join(this.folder, "target", "classes")];
    return (await run(this.jdk.java, [...options, mainClass])).stdout.replaceAll("\r\n", "\n");
  }
}
