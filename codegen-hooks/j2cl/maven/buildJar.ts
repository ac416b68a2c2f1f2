// Builds the jar that the plugin loads: our tasks, and J2CL's class library with the runtime in it.
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { MANIFEST } from "../../generated/manifest.js";
import { cachedFolder, cacheFolder } from "../../jdk/cache.js";
import type { Jdk } from "../../jdk/findJdk.js";
import { packageRoot } from "../../packageRoot.js";
import { UsageError } from "../../UsageError.js";
import { moduleName } from "../library/mangling.js";
import { replaceIn } from "../library/replace.js";
import { type Content, listFiles } from "../library/tree.js";
import { describeClasses } from "./additions/javap.js";
import { Plan } from "./additions/Plan.js";
import { librarySources } from "./additions/sources.js";
import type { Plugin } from "./plugin.js";
import { passRules } from "./rules.js";
import { HOME, OLDEST_JDK_FOR_PASS, runTool } from "./tools.js";

const TASKS = ["InputTask", "TranspileTask", "OptimizeTask"];
/** The plugin's second archive holds `goog.math.Long`, and is loaded first. So it takes the runtime, which that needs. */
const IN_BOOTSTRAP = /^(closure|strictfp)\//;

function write(path: string, content: Content): void {
  mkdirSync(dirname(path), { recursive: true });
  if (typeof content === "string") writeFileSync(path, content);
  else cpSync(content.from, path);
}

function unpack(jdk: Jdk, archive: string, folder: string): string {
  mkdirSync(folder, { recursive: true });
  runTool(jdk, "jar", ["xf", archive], { cwd: folder });
  return folder;
}

/** Changes with anything that the jar is made from. */
export function jarVersion({ version }: Plugin): string {
  const hash = createHash("sha256").update(version);
  for (const folder of [join(packageRoot(), HOME), join(packageRoot(), "dist", "esm")]) {
    for (const file of listFiles(folder).filter((name) => /\.(java|js)$/.test(name))) {
      hash.update(readFileSync(join(folder, file)));
    }
  }
  return hash.digest("hex").slice(0, 16);
}

function compileTasks(jdk: Jdk, plugin: Plugin, classes: string): void {
  const cwd = join(packageRoot(), HOME, "java");
  const options = ["--release", `${OLDEST_JDK_FOR_PASS}`, "-proc:none", "-encoding", "UTF-8", "-d", classes];
  runTool(jdk, "javac", [...options, "-cp", plugin.classpath.join(delimiter), ...listFiles(cwd)], { cwd });
  const services = TASKS.map((name) => `strictfpj2cl.tasks.${name}\n`).join("");
  write(join(classes, "META-INF", "services", "com.vertispan.j2cl.build.task.TaskFactory"), services);
}

export function planFor(jdk: Jdk, plugin: Plugin, work: string): Plan {
  const folder = unpack(jdk, plugin.jreJar, join(work, "jre-classes"));
  const files = listFiles(folder).filter((file) => /^java\/[\w/]+\.class$/.test(file));
  const ofJdk = Object.keys(MANIFEST.classes).filter((name) => name.startsWith("java/"));
  return new Plan(describeClasses(jdk, files, folder), describeClasses(jdk, ofJdk.map(moduleName)));
}

/** Writes the two archives of the class library, and the lists of its classes, into `resources`. */
async function buildLibrary(jdk: Jdk, plugin: Plugin, work: string, classes: string, resources: string): Promise<void> {
  const tree = join(work, "tree");
  for (const { file } of [plugin.jre, plugin.bootstrap]) unpack(jdk, file, tree);
  const marker = "java/lang/Object.java";
  const found = listFiles(tree).find((file) => file.endsWith(marker));
  if (found === undefined) throw new UsageError(`${plugin.jre.file} lacks the Java sources of J2CL's class library`);
  const root = join(tree, found.slice(0, -marker.length));
  const plan = planFor(jdk, plugin, work);
  const [sources, additions] = librarySources(plan, (name) => readFileSync(join(root, `${name}.java`), "utf8"));
  const java = join(work, "java");
  for (const [name, text] of sources) {
    write(join(java, `${name}.java`), text);
    const script = join(root, `${name}.native_js`);
    if (existsSync(script)) write(join(java, `${name}.native.js`), { from: script });
  }
  for (const part of ["all", "maven"]) cpSync(join(packageRoot(), HOME, "support", part), java, { recursive: true });
  // What J2CL wrote for a class goes with it, its inner classes included.
  for (const file of listFiles(root)) if (sources.has(file.replace(/[$.].*/, ""))) rmSync(join(root, file));
  const tools = [classes, ...plugin.classpath].join(delimiter);
  runTool(jdk, "java", ["-cp", tools, "strictfpj2cl.tasks.TranspileLibrary", java, root, ...plugin.libraryClasspath]);
  // The plugin makes the library's headers from its Java, and J2CL copies no source that has only native types.
  for (const file of listFiles(java)) if (file.endsWith(".java")) write(join(root, file), { from: join(java, file) });

  const files = new Map<string, Content>(listFiles(tree).map((file) => [file, { from: join(tree, file) }]));
  await replaceIn(tree, files, true, additions);
  for (const [file, content] of files) write(join(work, IN_BOOTSTRAP.test(file) ? "bootstrap" : "jre", file), content);
  for (const name of ["jre", "bootstrap"] as const) {
    runTool(jdk, "jar", [
      "cfM",
      join(resources, `${plugin[name].key.replaceAll(":", "_")}.zip`),
      "-C",
      join(work, name),
      ".",
    ]);
  }
  const list = (names: Iterable<string>): string => [...names].map(moduleName).join("\n");
  write(join(resources, "added"), list([...plan.classes].filter((name) => !plan.library.has(name))));
  write(join(resources, "classes"), list([...plan.library.keys(), ...plan.classes]));
}

/** The path of the jar, in the user's cache. `onBuild` is called if it is not there yet. */
export async function buildJar(jdk: Jdk, plugin: Plugin, onBuild: () => void): Promise<string> {
  const version = jarVersion(plugin);
  const [name, file] = [`j2cl-tasks-${version}`, "tasks.jar"];
  if (existsSync(join(cacheFolder(), name, file))) return join(cacheFolder(), name, file);
  onBuild();
  const work = mkdtempSync(join(tmpdir(), "strictfp-"));
  try {
    const classes = join(work, "classes");
    const resources = join(classes, "strictfpj2cl");
    compileTasks(jdk, plugin, classes);
    await buildLibrary(jdk, plugin, work, classes, resources);
    write(join(resources, "rules"), passRules());
    write(join(resources, "version"), version);
    return join(
      cachedFolder(name, (folder) => runTool(jdk, "jar", ["cf", join(folder, file), "-C", classes, "."])),
      file,
    );
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
