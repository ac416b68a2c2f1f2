// A translated library as an npm package that depends on nothing.
import { MANIFEST } from "../../../generated/manifest.js";
import type { Archive } from "../../read/inputs.js";
import type { Class, Tree } from "../../tree/declarations.js";
import type { EmittedModule, EmittedModules } from "../index.js";
import { compileModule } from "./compile.js";
import { type PackageFile, specifier } from "./files.js";
import { licenceFiles } from "./licences.js";
import { type Gap, gapsOf, gapsPage, readme } from "./report.js";
import { runtimeFiles, type RuntimeUses, standIn } from "./runtime.js";
import { publicClasses, runtimeClasses } from "./surface.js";

export interface PackageOptions {
  readonly name: string;
  readonly version: string;
  /** The jars and folders that the sources came from. */
  readonly archives: readonly Archive[];
  /** Told how many of the modules are done. */
  progress?(done: number): void;
}

export interface Package {
  /** All but `package.json`. */
  readonly files: readonly PackageFile[];
  /** What `package.json` holds. */
  readonly description: Record<string, unknown>;
  readonly gaps: readonly Gap[];
  readonly hasLicence: boolean;
}

/** No Java class can have this name. */
const ROOT = "all-classes";
const RUNTIME_ENTRY = "strictfp/index";

/** Re-exports read the same as code and as types. */
function entryPoint(stem: string, lines: readonly string[]): PackageFile[] {
  const text = `${(lines.length > 0 ? lines : ["export {};"]).join("\n")}\n`;
  return ["js", "d.ts"].map((extension) => ({ path: `${stem}.${extension}`, text }));
}

/** A top-level class wins over nested ones of its name. */
function uniquelyNamed(classes: readonly Class[]): Class[] {
  const byName = new Map<string, Class[]>();
  for (const each of classes) byName.set(each.name, [...(byName.get(each.name) ?? []), each]);
  return [...byName.values()].flatMap((namesakes) => {
    const topLevel = namesakes.filter(({ outer }) => outer === undefined);
    const rivals = topLevel.length > 0 ? topLevel : namesakes;
    return rivals.length === 1 ? rivals : [];
  });
}

/** The root, and an entry point for each public class that is not in a module of its name already. */
function classEntries(tree: Tree, modules: readonly EmittedModule[]): PackageFile[] {
  const homes = new Map(modules.flatMap(({ path, classes }) => classes.map(({ type, name }) => [type, [path, name]])));
  const exportOf = ({ type, name }: Class, from: string): string => {
    const [path, exported] = homes.get(type) as string[];
    const names = exported === name ? name : `${exported} as ${name}`;
    return `export { ${names} } from "${specifier(from, path.replace(/ts$/, "js"))}";`;
  };
  const classes = publicClasses(tree);
  const paths = new Set(modules.map(({ path }) => path));
  const own = classes.flatMap((each) => {
    const stem = each.type.replaceAll(".", "/");
    return paths.has(`${stem}.ts`) ? [] : entryPoint(stem, [exportOf(each, stem)]);
  });
  const root = uniquelyNamed(classes).map((each) => exportOf(each, ROOT));
  return [...entryPoint(ROOT, root), ...own];
}

/** Notes in `uses` what it exports. */
function runtimeEntry(tree: Tree, uses: RuntimeUses): PackageFile[] {
  const classes = runtimeClasses(tree).map((name) => MANIFEST.classes[name]);
  const exported = new Map(
    [{ export: "Int64", module: "strictfp/primitives" }, ...classes].map((each) => [each.export, each.module]),
  );
  const lines = [...exported].map(([name, module]) => {
    uses.set(module, (uses.get(module) ?? new Set<string>()).add(name));
    return `export { ${name} } from "${specifier(RUNTIME_ENTRY, standIn(module))}";`;
  });
  return entryPoint(RUNTIME_ENTRY, lines);
}

export function packageOf(
  tree: Tree,
  emitted: EmittedModules,
  { name, version, archives, progress }: PackageOptions,
): Package {
  const { modules } = emitted;
  const gaps = gapsOf(tree, emitted.reachable());
  const uses: RuntimeUses = new Map();
  const code = modules.flatMap((module, done) => {
    progress?.(done);
    return compileModule(module, uses);
  });
  const entries = [...classEntries(tree, modules), ...runtimeEntry(tree, uses)];
  const licences = licenceFiles(archives, tree.units);
  const pages = [readme(name, tree, licences), gapsPage(gaps)];
  const files = [...code, ...entries, ...runtimeFiles(uses), ...licences, ...pages];
  const description = {
    name,
    version,
    description: "A Java library, translated by strictfp to give the JVM's results",
    ...(licences.length > 0 && { license: `SEE LICENSE IN ${licences[0].path}` }),
    type: "module",
    sideEffects: false,
    main: `./${ROOT}.js`,
    types: `./${ROOT}.d.ts`,
    exports: {
      ".": `./${ROOT}.js`,
      "./strictfp": `./${RUNTIME_ENTRY}.js`,
      "./strictfp/*": null,
      "./package.json": "./package.json",
      "./*.js": "./*.js",
      "./*": "./*.js",
    },
    files: [...new Set(files.map(({ path }) => path.split("/")[0]))].sort(),
  };
  return { files, description, gaps, hasLicence: licences.length > 0 };
}
