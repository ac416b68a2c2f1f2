// The sample as its user meets it: the packed tarball, `j2cl-init`, and each goal and level of the plugin.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createContext, runInContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { PLUGIN_GROUP, PLUGIN_VERSIONS } from "../../codegen-hooks/j2cl/maven/plugin.js";
import { TASKS_ARTIFACT } from "../../codegen-hooks/j2cl/maven/pom.js";
import { packageRoot } from "../../codegen-hooks/packageRoot.js";
import type { Engine } from "../hosts/engines.js";
import type { Verdict } from "./exactness.js";
import { wrongLines } from "./programs.js";
import { checked, dependency, HOME, Project, run, type Workshop } from "./Project.js";

/** How many gzipped bytes exactness is meant to add to the sample at most. It adds more, and each run says so. */
const SIZE_TARGET = 3000;
/** What it adds, rounded up, so that it cannot grow further unnoticed. */
const SIZE_BUDGET = 5000;
const APP = "src/main/java/sample/App.java";
const WATCH_PATIENCE_SECONDS = 600;

/** Installs the package from its tarball, and returns the script of its command. */
export async function installPackage(folder: string): Promise<string> {
  const npm = async (cwd: string, ...args: string[]): Promise<string> =>
    checked(await run("npm", [...args, "--ignore-scripts", "--silent"], { cwd, shell: process.platform === "win32" }));
  rmSync(join(folder, "node_modules", "strictfp"), { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const tarball = (await npm(packageRoot(), "pack", "--pack-destination", folder)).trim().split("\n").at(-1) as string;
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  await npm(folder, "install", "--no-audit", "--no-fund", "--no-package-lock", "--prefer-offline", `./${tarball}`);
  return join(folder, "node_modules", "strictfp", "dist", "esm", "scripts", "cli.js");
}

/** Runs a script as a page would, with the scripts that it adds to the page. */
function printedBy(script: string): string {
  let printed = "";
  const waiting = [script];
  const document = {
    currentScript: { src: "" },
    createElement: () => ({}),
    head: { appendChild: ({ src }: { src: string }) => waiting.push(join(dirname(script), src)) },
  };
  const CLOSURE_UNCOMPILED_DEFINES = { "goog.ENABLE_DEBUG_LOADER": false };
  const page = createContext({
    document,
    CLOSURE_UNCOMPILED_DEFINES,
    console: { log: (text: string) => (printed += `${text}\n`) },
  });
  for (const each of waiting) runInContext(readFileSync(each, "utf8"), page);
  return printed;
}

/** Each text of the sample's last lines must map to its line in the user's own Java. They come after removed calls. */
function sourceMapFaults(project: Project): string[] {
  const bundle = project.read("target/app.js").split("\n");
  const map = new SourceMap(JSON.parse(project.read("target/app.js.map")));
  const java = project.read(APP);
  const faults = ["clock ", "caught "].flatMap((text) => {
    const line = bundle.findIndex((each) => each.includes(`"\\n${text}`));
    const found = map.findEntry(line, bundle[line].indexOf(`"\\n${text}`)) as {
      originalSource?: string;
      originalLine?: number;
    };
    const isRight =
      found.originalSource?.endsWith("sample/App.java") &&
      java.split("\n")[found.originalLine as number].includes(text);
    return isRight ? [] : [`"${text}" maps to ${found.originalSource}:${found.originalLine}`];
  });
  return project.read("target/sources/sample/App.java") === java ? faults : [...faults, "the map shows edited Java"];
}

async function watchFaults(project: Project, expected: string): Promise<string[]> {
  const maven = project.startMaven(["j2cl:watch"]);
  const ended = new Promise((resolve) => maven.on("close", resolve));
  let log = "";
  for (const stream of [maven.stdout, maven.stderr]) stream?.on("data", (text) => (log += text));
  const built = async (count: number): Promise<string> => {
    for (
      let waited = 0;
      log.split("Build Complete").length <= count || !log.includes("Watching for changes");
      waited++
    ) {
      if (waited > WATCH_PATIENCE_SECONDS || maven.exitCode !== null || log.includes("[ERROR]")) throw new Error(log);
      await setTimeout(1000);
    }
    return printedBy(project.path("target/app.js"));
  };
  const java = project.read(APP);
  try {
    const first = wrongLines(expected, await built(1));
    writeFileSync(project.path(APP), java.replace("clock ", "timer "));
    return [...first, ...wrongLines(expected.replace("clock ", "timer "), await built(2))];
  } finally {
    maven.kill();
    await ended;
    writeFileSync(project.path(APP), java);
  }
}

async function testFaults(project: Project, chromium: Engine): Promise<string[]> {
  const [library] = Object.values(PLUGIN_VERSIONS);
  const scoped = (name: string): string =>
    dependency(`${PLUGIN_GROUP}:${name}:${library}`).replace("</dependency>", "<scope>test</scope>$&");
  project.addDependencies(...["junit-annotations", "junit-emul", "gwttestcase-emul"].map(scoped));
  project.editPom("</executions>", "<execution><id>test</id><goals><goal>test</goal></goals></execution>$&");
  cpSync(join(HOME, "test"), project.path("src/test/java/sample"), { recursive: true });
  checked(await project.initialize());
  // The plugin passes no flags to the browser, and Chromium's sandbox refuses to start as root, as in many containers.
  const flags = ["--disable-quic", "--disable-component-update", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  const driver = project.path("browser/chromedriver");
  mkdirSync(dirname(driver), { recursive: true });
  const found = (process.env.PATH ?? "")
    .split(":")
    .map((folder) => join(folder, "chromedriver"))
    .find(existsSync);
  if (found === undefined) return ["this needs chromedriver on the PATH"];
  // The driver looks for the browser beside itself first.
  cpSync(found, driver, { dereference: true });
  writeFileSync(project.path("browser/chrome"), `#!/bin/sh\nexec "$STRICTFP_BROWSER" ${flags.join(" ")} "$@"\n`, {
    mode: 0o755,
  });
  const { succeeded, log } = await project.maven(["j2cl:test@test", `-Dwebdriver.chrome.driver=${driver}`], {
    STRICTFP_BROWSER: chromium.path,
  });
  return succeeded && log.includes("Test passed!") ? [] : [log.slice(-6000)];
}

/** Each verdict is reported as soon as it is known, since the steps are slow. */
export async function checkSetUp(
  workshop: Workshop,
  chromium: Engine,
  report: (...verdicts: Verdict[]) => void,
  withOtherGoals: boolean,
): Promise<void> {
  const project = new Project(workshop, "sample");
  cpSync(join(HOME, "sample", "src"), project.path("src"), { recursive: true });
  const build = async (...goals: string[]): Promise<string> => {
    workshop.progress(`Building the sample: mvn ${goals.join(" ")}`);
    checked(await project.maven(goals));
    return printedBy(project.path("target/app.js"));
  };
  const size = (): number => gzipSync(project.read("target/app.js"), { level: 9 }).length;
  const stock = await build("package");
  const stockBytes = size();
  const expected = await project.runOnJvm("sample.App");
  checked(await project.initialize());
  const pom = project.read("pom.xml");
  const again = checked(await project.initialize());
  const exact = await build("package");
  const bytes = { stock: stockBytes, exact: size() };
  report(
    [
      "stock J2CL gets each line of the sample wrong",
      stock.split("\n").filter((line) => line && expected.split("\n").includes(line)),
    ],
    [
      "j2cl-init does nothing the second time",
      again.includes("nothing to do") && project.read("pom.xml") === pom ? [] : [again],
    ],
    ["the sample prints what the JVM prints", wrongLines(expected, exact)],
    ["its source map leads to the user's Java", sourceMapFaults(project)],
    ["no shielding call is left in it", project.read("target/app.js").match(/.{20}\$strictfpOpaque\(.{20}/g) ?? []],
    [
      `it grows from ${bytes.stock} to ${bytes.exact} bytes gzipped, against a target of ${SIZE_TARGET} more`,
      bytes.exact - bytes.stock > SIZE_BUDGET ? [`the budget is ${SIZE_BUDGET}`] : [],
    ],
  );
  workshop.progress("Watching the sample");
  report(["j2cl:watch builds the exact code, before and after a change", await watchFaults(project, expected)]);
  if (!withOtherGoals) return;
  workshop.progress("Testing the sample");
  report(["j2cl:test passes in Chromium", await testFaults(project, chromium)]);
  for (const level of ["BUNDLE_JAR", "BUNDLE", "SIMPLE_OPTIMIZATIONS"]) {
    report([
      `it is exact at the level ${level}`,
      wrongLines(expected, await build("j2cl:build", `-DcompilationLevel=${level}`)),
    ]);
  }
  // A version that nobody has installed is what a fresh machine sees.
  project.editPom(new RegExp(`(?<=${TASKS_ARTIFACT}</artifactId>\\s*<version>)[^<]*`), "0.0.0");
  const fresh = await project.maven(["-o", "j2cl:build"]);
  report([
    "without j2cl-init the build fails, and names it",
    !fresh.succeeded && fresh.log.includes("npx-strictfp-j2cl-init") ? [] : [fresh.log],
  ]);
}
