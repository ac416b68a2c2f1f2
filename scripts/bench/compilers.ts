// The compiled peers. Each function gives a module that declares `run(name)`, built from the same Java as ours.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../codegen-hooks/UsageError.js";
import type { Jdk } from "../../codegen-hooks/jdk/findJdk.js";
import { mavenCommand } from "../../codegen-hooks/jdk/maven.js";
import { builtOnce } from "./builtOnce.js";
import { javaSources } from "./programSources.js";

function mavenBuild(name: string, jdk: Jdk, pom: string, sources: Record<string, string>, goals: string[]): string {
  const files = Object.entries(sources).map(([path, text]) => [`src/main/java/${path}`, text]);
  return builtOnce(name, { ...Object.fromEntries(files), "pom.xml": readFileSync(pom, "utf8") }, (cwd) => {
    const env = { ...process.env, JAVA_HOME: jdk.home };
    const { command, args, shell } = mavenCommand(["-B", "-q", ...goals]);
    const { status, stdout, error } = spawnSync(command, args, { cwd, env, shell, encoding: "utf8" });
    if (status !== 0) throw new UsageError(`Maven could not build for ${name}:\n${error?.message ?? stdout}`);
  });
}

/** TeaVM at full optimization. */
export function teaVm(jdk: Jdk): string {
  const sources = javaSources("@org.teavm.jso.JSExport");
  const folder = mavenBuild("TeaVM", jdk, "scripts/bench/teavm.xml", sources, ["process-classes"]);
  return `import { run } from ${JSON.stringify(join(folder, "programs.mjs"))};`;
}

/** Stock J2CL under ADVANCED: the sample project without `j2cl-init`. */
export function stockJ2cl(jdk: Jdk): string {
  const sources = {
    ...javaSources("@jsinterop.annotations.JsMethod"),
    "bench/entry.js": `goog.module('bench.entry');
      const Programs = goog.require('bench.Programs');
      goog.exportSymbol('runProgram', Programs.run);`,
  };
  const folder = mavenBuild("J2CL", jdk, "conformance/j2cl/sample/pom.xml", sources, ["compile", "j2cl:build@default"]);
  const bundle = readFileSync(join(folder, "target", "app.js"), "utf8");
  return `new Function(${JSON.stringify(bundle)}).call(globalThis); const run = globalThis.runProgram;`;
}
