// `npm run test:manifest`: a Java program that reads only the built manifest translates some formulas. The module that
// it writes must pass `tsc --strict` and give the JVM's results.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { packageRoot } from "../codegen-hooks/packageRoot.js";
import { findJdk, type Jdk } from "../codegen-hooks/jdk/findJdk.js";
import { mavenJar } from "../codegen-hooks/jdk/maven.js";
import { recordingFlags } from "../conformance/jdk/oracle.js";
import { outputOf } from "../conformance/jdk/programs.js";
import { runScript } from "./runScript.js";

const GSON = "com.google.code.gson:gson:2.13.2";
const EXAMPLE = join(packageRoot(), "conformance", "manifest");
const INTS = ["0", "-1", "37", "16777217", "2147483647", "-2147483648"];
const LONGS = ["0", "-1", "4294967296", "9007199791611905", "-6148914691236517206", "-9223372036854775808"];
const DOUBLES = ["-0.0", "0.1", "-2.5", "1.005", "70000.9", "2e23", "1e-320", "Infinity", "NaN"];
const INPUTS = INTS.flatMap((i) => LONGS.flatMap((n) => DOUBLES.map((d) => `${i},${n},${d}`)));
const MISMATCHES_SHOWN = 10;

type Formula = (i: number, n: unknown, f: number, d: number) => string;

/** Compiles the module in a project that has strictfp installed, and prints what Evaluate.java does. */
async function evaluate(project: string, source: string): Promise<string[]> {
  mkdirSync(join(project, "node_modules"));
  symlinkSync(packageRoot(), join(project, "node_modules", "strictfp"), "junction");
  writeFileSync(join(project, "formulas.mts"), `${source}\nexport { Int64 } from "strictfp";\n`);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], skipLibCheck: true };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["formulas.mts"] }));
  outputOf(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-p", project]);
  const { Int64, ...formulas } = await import(pathToFileURL(join(project, "formulas.mjs")).href);
  return Object.entries<Formula>(formulas).flatMap(([name, formula]) =>
    INPUTS.map((input) => {
      const [i, n, d] = input.split(",");
      try {
        return `${name} ${input} ${formula(Number(i), Int64.from(n), Math.fround(Number(d)), Number(d))}`;
      } catch (error) {
        return `${name} ${input} ${error}`;
      }
    }),
  );
}

async function check(jdk: Jdk, project: string): Promise<boolean> {
  const classPath = ["-cp", [project, mavenJar(GSON, jdk)].join(delimiter)];
  const java = (...args: string[]): string => outputOf(jdk.java, [...recordingFlags(jdk), ...classPath, ...args]);
  outputOf(jdk.javac, [...classPath, "-d", project, ...readdirSync(EXAMPLE).map((name) => join(EXAMPLE, name))]);
  const source = java("TinyTranspiler", join(packageRoot(), "dist", "manifest.json"), join(EXAMPLE, "Formulas.java"));
  const expected = java("Evaluate", ...INPUTS)
    .trimEnd()
    .split("\n");
  const actual = await evaluate(project, source);
  const wrong = expected.flatMap((line, i) => (line === actual[i] ? [] : `expected  ${line}\nactual    ${actual[i]}`));
  for (const mismatch of wrong.slice(0, MISMATCHES_SHOWN)) console.log(mismatch);
  console.log(`${expected.length} results of a module written from the manifest, ${wrong.length} mismatches`);
  return wrong.length === 0;
}

await runScript(() => {
  const jdk = findJdk(parseArgs({ options: { jdk: { type: "string" } } }).values.jdk);
  const project = mkdtempSync(join(tmpdir(), "strictfp-"));
  return check(jdk, project).finally(() => rmSync(project, { recursive: true, force: true }));
});
