// `npm run test:package`: uses the package as a project outside the checkout does, from its tarball and from git.
import { deepStrictEqual, match, ok } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: 1 << 26,
  });
}

/** Makes `require` take the CommonJS copy, as it does on an older Node. */
const CJS_ONLY = ["--no-experimental-require-module"].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));

const tool = (name: string): string => resolve("node_modules/.bin", name);

/** Prints only true values if the entry points work and share their classes. */
const USE = `
let thrown: unknown;
try { math.addExact(2147483647, 1); } catch (error) { thrown = error; }
console.log(JSON.stringify([
  thrown instanceof root.ArithmeticException,
  root.Int64 === primitives.Int64,
  ints.tryParse("7") === root.Integer.valueOf(7),
  interop.fromLong(interop.toLong(root.Int64.ONE)) instanceof root.Int64,
  root.StrictMath.sin === math.sin,
  typeof hooks.createHooks() === "object",
]));`;

const MODULES = {
  root: "strictfp",
  math: "strictfp/java/lang/StrictMath",
  ints: "strictfp/com/google/common/primitives/Ints",
  primitives: "strictfp/primitives",
  interop: "strictfp/interop/long",
  hooks: "strictfp/hooks",
};

/** The bytes of the files in a folder and below it. A hard link, as esbuild makes to its program, counts once. */
function weight(folder: string): number {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => lstatSync(join(folder, name)));
  return [...new Map(files.filter((file) => file.isFile()).map(({ ino, size }) => [ino, size])).values()].reduce(
    (a, b) => a + b,
  );
}

function checkWeight(project: string, name: string, megabytes: number): void {
  const found = weight(join(project, "node_modules")) / 1e6;
  console.log(`${name} installs ${found.toFixed(2)} MB`);
  ok(found < megabytes, `${name} must install under ${megabytes} MB`);
}

const BOTH_FORMATS = `
import { createRequire } from "node:module";
import { Int64 } from "strictfp";
console.log(createRequire(import.meta.url)("strictfp/primitives").Int64 === Int64 || !process.features.require_module);`;

function tryRuntimeAlone(folder: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  const tarball = run(".", tool("tsx"), "scripts/packRuntime.ts", "--pack-destination", folder).trim();
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--offline", tarball);
  checkWeight(folder, "strictfp-runtime", 3);
  const use = 'import { Long } from "strictfp-runtime"; console.log(Long.toHexString(-2n));';
  for (const file of ["use.mts", "use.cts"]) writeFileSync(join(folder, file), use);
  run(folder, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "use.mts", "use.cts");
  for (const args of [["use.mjs"], [...CJS_ONLY, "use.cjs"]])
    match(run(folder, process.execPath, ...args), /^f{15}e$/m);
}

function tryInProject(folder: string, dependency: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", dependency);
  const imports = Object.entries(MODULES).map(([name, module]) => `import * as ${name} from "${module}";`);
  for (const file of ["use.mts", "use.cts"]) writeFileSync(join(folder, file), imports.join("\n") + USE);
  run(folder, tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "use.mts", "use.cts");
  for (const args of [["use.mjs"], ["use.cjs"], [...CJS_ONLY, "use.cjs"]]) {
    deepStrictEqual(
      JSON.parse(run(folder, process.execPath, ...args)),
      Array(6).fill(true),
      `${args} from ${dependency}`,
    );
  }
  match(run(folder, process.execPath, "--input-type=module", "-e", BOTH_FORMATS), /^true$/m);
  checkWeight(folder, "strictfp", 30);
  const command = join(folder, "node_modules/.bin/strictfp");
  match(
    run(folder, command, "conform", "--only", "StrictMath.sin(", "--only", "programs.NBody", "--engine", "node"),
    /^PASS/m,
  );
  match(run(folder, command, "eval", "Integer.MAX_VALUE + 1"), /^-2147483648$/m);
  console.log(`The package works from ${dependency}`);
}

const scratch = mkdtempSync(join(tmpdir(), "strictfp-package-"));
try {
  run(".", "npm", "pack", "--silent", "--pack-destination", scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  execFileSync(tool("publint"), ["run", "--strict", tarball], { stdio: "inherit" });
  // attw skips wildcard entry points unless they are named.
  const samples = [MODULES.math, MODULES.ints].map((module) => module.replace("strictfp", "."));
  execFileSync(tool("attw"), [tarball, "--format", "ascii", "--include-entrypoints", ...samples], { stdio: "inherit" });
  tryInProject(join(scratch, "from-tarball"), tarball);
  tryRuntimeAlone(join(scratch, "runtime"));
  tryInProject(
    join(scratch, "from-git"),
    `git+${pathToFileURL(".").href}#${run(".", "git", "rev-parse", "HEAD").trim()}`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
