// One library, from its sources jars to the comparison with the JVM. The command is used as a user would use it.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Jdk } from "../../../codegen-hooks/jdk/findJdk.js";
import { mavenJar } from "../../../codegen-hooks/jdk/maven.js";
import { packageRoot } from "../../../codegen-hooks/packageRoot.js";
import { sourcesAt } from "../../../codegen-hooks/transpiler/read/inputs.js";
import { readWithJavac } from "../../../codegen-hooks/transpiler/read/javac/index.js";
import type { Engine } from "../../hosts/engines.js";
import { recordingFlags } from "../../jdk/oracle.js";
import { outputOf } from "../../jdk/programs.js";
import { outputOn } from "./engines.js";
import type { Library } from "./libraries.js";
import { type Sweep, sweepOf } from "./sweep.js";

const LONG_FORMS = ["objects", "words"];

export interface Comparison {
  /** What ran the drivers. */
  readonly target: string;
  /** The first difference from the JVM, or why there was nothing to compare. */
  readonly fault?: string;
}

export interface Checked {
  readonly library: Library;
  readonly files: number;
  /** That the JVM printed. */
  readonly lines: number;
  readonly sweep?: Sweep;
  readonly comparisons: readonly Comparison[];
}

function write(path: string, content: string | Uint8Array): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

function strictfp(...args: string[]): string {
  return outputOf(process.execPath, [join(packageRoot(), "dist/esm/scripts/cli.js"), ...args]);
}

function differenceOf(expected: string, actual: string): string | undefined {
  if (expected === actual) return undefined;
  const [wanted, got] = [expected.split("\n"), actual.split("\n")];
  const differing = [...wanted, ""].flatMap((line, i) => (line === got[i] ? [] : [i]));
  const [a = "", b = ""] = [wanted[differing[0]], got[differing[0]]];
  const from = Math.max(0, [...a].findIndex((char, i) => char !== b[i]) - 100);
  const excerpt = (line: string): string => line.slice(from, from + 240);
  return `${differing.length} lines differ, first line ${differing[0] + 1}\n  JVM   ${excerpt(a)}\n  here  ${excerpt(b)}`;
}

/** Writes the drivers, and a class `Check` whose `main` runs them. */
function writeDrivers(library: Library, sweep: Sweep | undefined, folder: string): void {
  for (const name of [...library.drivers, "Out", ...(sweep ? ["Inputs"] : [])]) {
    cpSync(join(packageRoot(), "conformance/checks/libraries/drivers", `${name}.java`), join(folder, `${name}.java`));
  }
  if (sweep) write(join(folder, "Sweep.java"), sweep.source);
  const calls = [library.drivers[0], ...(sweep ? ["Sweep"] : [])].map((name) => `${name}.main(args);`).join(" ");
  write(
    join(folder, "Check.java"),
    `public class Check { public static void main(String[] args) throws Exception { ${calls} } }`,
  );
}

/** Every declaration file of the package must pass, under a caller that uses it by its name. */
function checkTypes(name: string, folder: string): void {
  const caller = write(join(folder, "caller.mts"), `import { Check } from "${name}";\nCheck.main([]);\n`);
  const options = { strict: true, noEmit: true, target: "ES2022", lib: ["ES2022"], module: "NodeNext", types: [] };
  const include = [caller, `node_modules/${name}/**/*.d.ts`];
  const project = write(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: options, include, exclude: [] }),
  );
  outputOf(process.execPath, [join(packageRoot(), "node_modules/typescript/bin/tsc"), "-p", project]);
}

/** @param folder an empty one to work in */
export async function check(library: Library, jdk: Jdk, engines: readonly Engine[], folder: string): Promise<Checked> {
  const jars = library.coordinates.map((coordinates) => mavenJar(coordinates, jdk, "sources"));
  const sources = sourcesAt(jars);
  const { result, problems } = library.sweep ? readWithJavac(sources, { jdk: jdk.home }) : {};
  if (problems !== undefined) throw new Error(`${library.name} does not compile: ${problems[0].message}`);
  const sweep = library.sweep && result && sweepOf(result, library.sweep);
  const [drivers, classes] = [join(folder, "drivers"), join(folder, "classes")];
  writeDrivers(library, sweep, drivers);

  const unpacked = sources.map(({ path, content }) =>
    write(join(folder, "sources", path.replace(/.*!\//, "")), content),
  );
  const list = write(
    join(folder, "sources.txt"),
    [...unpacked, join(drivers, "Check.java")].map((path) => JSON.stringify(path)).join("\n"),
  );
  // The drivers and the libraries' code are ASCII, and this encoding takes any byte in a comment.
  outputOf(jdk.javac, [
    "-J-XX:TieredStopAtLevel=1",
    "-nowarn",
    "-encoding",
    "ISO-8859-1",
    "-sourcepath",
    drivers,
    "-d",
    classes,
    `@${list}`,
  ]);
  const expected = outputOf(jdk.java, [...recordingFlags(jdk), "-cp", classes, "Check"]);
  write(join(folder, "jvm.txt"), expected);

  const comparisons: Comparison[] = [];
  const attempt = async (
    target: string,
    work: () => string | undefined | Promise<string | undefined>,
  ): Promise<boolean> => {
    const fault = await (async () => work())().catch((error: Error) =>
      error.message.split("\n").slice(0, 12).join("\n"),
    );
    comparisons.push({ target, fault });
    return fault === undefined;
  };
  const compare = (target: string, run: () => string | Promise<string>): Promise<boolean> =>
    attempt(target, async () =>
      differenceOf(expected, readFileSync(write(join(folder, `${target}.txt`), await run()), "utf8")),
    );

  for (const form of sweep ? LONG_FORMS : []) {
    const options = ["--longs", form, "--jdk", jdk.home, "--source-path", jars.join(delimiter)];
    await compare(`run --longs ${form}`, () => strictfp("run", join(drivers, "Check.java"), ...options));
  }
  const out = join(folder, "node_modules", library.name);
  const pack = ["transpile", ...jars, drivers, "--jdk", jdk.home, "--package", library.name, "--out", out];
  if (await attempt("--package", () => void write(join(folder, "report.txt"), strictfp(...pack)))) {
    await attempt("tsc --strict", () => void checkTypes(library.name, folder));
    const entry = write(join(folder, "entry.mjs"), `import { Check } from "${library.name}/Check";\nCheck.main([]);\n`);
    for (const engine of engines) await compare(engine.name, () => outputOn(engine, entry));
  }
  return { library, files: sources.length, lines: expected.split("\n").length - 1, sweep, comparisons };
}
