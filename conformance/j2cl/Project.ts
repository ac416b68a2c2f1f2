// A copy of the sample project with the checks added, built by Maven as a user would build it.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import type { Jdk } from "../jdk/findJdk.js";

export type Variant = "stock" | "drop-in";

export interface Compiled {
  readonly code: string;
  readonly warnings: readonly string[];
}

export interface Finished {
  readonly succeeded: boolean;
  readonly log: string;
}

/** These runs are short, so the JVM's optimizing compiler costs more than it gains. */
const QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
/** Makes HotSpot's `Math` give `StrictMath`'s results. */
const PORTABLE_MATH = ["-XX:+UnlockDiagnosticVMOptions", "-XX:-UseLibmIntrinsic"];

const run = promisify(execFile);

export class Project {
  private readonly home: string = join(packageRoot(), "conformance", "j2cl");
  readonly folder: string = join(this.home, "target");
  readonly trees: Readonly<Record<Variant, string>> = {
    stock: join(this.folder, "target", "j2cl", "sources"),
    "drop-in": join(this.folder, "target", "strictfp"),
  };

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
    const env = { ...process.env, JAVA_HOME: this.jdk.home, JAVA_TOOL_OPTIONS: QUICK_JVM };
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
    const output = join(this.folder, "target", `${entry}-${variant}-${level}.js`);
    const settings = { input: this.trees[variant], entry, level, output };
    const properties = Object.entries(settings).map(([name, value]) => `-Dclosure.${name}=${value}`);
    return this.compiled(await this.maven("antrun:run@closure", ...properties), output);
  }

  compiled({ succeeded, log }: Finished, output: string): Compiled {
    if (!succeeded) throw new Error(`Maven failed:\n${log}`);
    const warnings = [...log.matchAll(/\[java\] (\S+?):\d+:\d+: WARNING - (.*)/g)];
    return { code: readFileSync(output, "utf8"), warnings: warnings.map(([, file, text]) => `${file}: ${text}`) };
  }

  /** Whether the classes of a package hold an instruction whose result Java rounds to `float`, and J2CL does not. */
  async roundsToFloat(packageName: string): Promise<boolean> {
    const folder = join(this.folder, "target", "classes", ...packageName.split("."));
    const classes = readdirSync(folder).map((name) => join(folder, name));
    const { stdout } = await run(join(dirname(this.jdk.java), "javap"), ["-c", "-p", ...classes], {
      maxBuffer: 1 << 28,
    });
    return /^ *\d+: (fadd|fsub|fmul|fdiv|i2f|d2f)$/m.test(stdout);
  }

  async runOnJvm(mainClass: string): Promise<string> {
    const options = [...PORTABLE_MATH, "-Dstdout.encoding=UTF-8", "-cp", join(this.folder, "target", "classes")];
    return (await run(this.jdk.java, [...options, mainClass])).stdout.replaceAll("\r\n", "\n");
  }
}
