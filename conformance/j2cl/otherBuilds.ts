// A build without our tasks, as under Bazel: `j2cl-sources`, stock J2CL, `strictfp j2cl`, and Closure Compiler.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { replaceNumerics } from "../../codegen-hooks/j2cl/library/index.js";
import { listFiles } from "../../codegen-hooks/j2cl/library/tree.js";
import type { Plugin } from "../../codegen-hooks/j2cl/maven/plugin.js";
import { CHECKS, expectations, programFaults, projectWithChecks, type Verdict } from "./exactness.js";
import { programOutputs } from "./observe.js";
import { shippedPrograms, WITHIN_STOCK } from "./programs.js";
import { checked, type Project, QUICK_JVM, run, type Workshop } from "./Project.js";
import { programSources } from "./sources.js";

function contents(folder: string): Map<string, string> {
  return new Map(listFiles(folder).map((file) => [file, readFileSync(join(folder, file), "latin1")]));
}

function differences(first: Map<string, string>, second: Map<string, string>): string[] {
  return [...new Set([...first.keys(), ...second.keys()])].filter((file) => first.get(file) !== second.get(file));
}

/** Runs the function on the real tree, and again on what it wrote. */
async function treeFaults(project: Project, stock: string, dropIn: string): Promise<string[]> {
  const [twice, untouched] = ["twice", "untouched"].map((name) => project.path(name));
  const before = contents(stock);
  await replaceNumerics(dropIn, { out: twice });
  await replaceNumerics(stock, { out: untouched, redirectMath: false });
  const written = contents(dropIn);
  const isGenerated = (file: string): boolean => /^(checks|programs)\//.test(file);
  const undone = (file: string): string | undefined =>
    written.get(file)?.replace(" const $fdm = goog.require('strictfp.fdlibm');", "").replaceAll("$fdm.", "Math.");
  return [
    ...differences(before, contents(stock)).map((file) => `the input's ${file} changed`),
    ...differences(written, contents(twice)).map((file) => `a second run changed ${file}`),
    ...differences(before, written)
      .filter((file) => isGenerated(file) && undone(file) !== before.get(file))
      .map((file) => `${file} changed in more than its calls of Math`),
    ...differences(before, contents(untouched))
      .filter(isGenerated)
      .map((file) => `${file} changed although Math was not to be redirected`),
  ];
}

async function optimize(project: Project, plugin: Plugin, tree: string): Promise<string> {
  const bundle = project.path("bundle.js");
  const closure = ["-cp", plugin.classpath.join(delimiter), "com.google.javascript.jscomp.CommandLineRunner"];
  const flags =
    "--js **.js --js !**.native.js --entry_point goog:checks.programs --compilation_level ADVANCED --dependency_mode PRUNE --isolation_mode IIFE --language_out ECMASCRIPT5 --rewrite_polyfills=false";
  checked(
    await run(project.workshop.jdk.java, [...QUICK_JVM, ...closure, ...flags.split(" "), "--js_output_file", bundle], {
      cwd: tree,
    }),
  );
  return readFileSync(bundle, "utf8");
}

export async function checkOtherBuilds(workshop: Workshop, plugin: Plugin): Promise<Verdict[]> {
  workshop.progress("Building from folder to folder");
  rmSync(join(workshop.folder, "folders"), { recursive: true, force: true });
  const programs = shippedPrograms().filter(({ name }) => [...WITHIN_STOCK, "Geodesy"].includes(name));
  const project = projectWithChecks(workshop, "folders", programs, "original");
  project.write(programSources("programs", [...programs.map(({ mainClass }) => mainClass), ...CHECKS]), "original");
  const original = contents(project.path("original"));
  const classpath = plugin.libraryClasspath.filter((jar) => jar.includes("jsinterop-annotations")).join(delimiter);
  checked(
    await project.strictfp(
      "j2cl-sources",
      "original",
      "--out",
      "src/main/java",
      "--classpath",
      classpath,
      "--jdk",
      workshop.jdk.home,
    ),
  );
  const edited = contents(project.path("src/main/java"));
  const moved = [...original].filter(
    ([file, text]) => edited.get(file)?.split("\n").length !== text.split("\n").length,
  );
  project.setBundles([{ name: "programs", entry: "checks.programs", level: "BUNDLE", sourceMaps: true }]);
  checked(await project.maven(["j2cl:build@programs"]));
  const [stock, dropIn] = ["target/programs/sources", "target/strictfp"].map((name) => project.path(name));
  checked(await project.strictfp("j2cl", stock, "--out", dropIn));
  mkdirSync(project.path("target/classes"));
  writeFileSync(project.path("sources"), [...original.keys()].filter((file) => file.endsWith(".java")).join("\n"));
  const javac = [
    "-encoding",
    "UTF-8",
    "-cp",
    classpath,
    "-d",
    project.path("target/classes"),
    `@${project.path("sources")}`,
  ];
  checked(await run(workshop.jdk.javac, javac, { cwd: project.path("original") }));
  const expected = await expectations(project, programs, CHECKS);
  return [
    [
      "j2cl-sources leaves its input alone, and every line in place",
      [...differences(original, contents(project.path("original"))), ...moved.map(([file]) => file)],
    ],
    [
      `${expected.size} programs match after j2cl-sources and the drop-in`,
      programFaults(expected, programOutputs(await optimize(project, plugin, dropIn))),
    ],
    [
      "the drop-in keeps its input and the generated code, and a second run changes nothing",
      await treeFaults(project, stock, dropIn),
    ],
  ];
}
