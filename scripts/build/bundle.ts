// The runtime ships as a few chunks behind thin entry points. All entry points share one copy of each class, and a
// user's bundler drops unused code statement by statement. Rollup links it because it keeps top-level `const`, which
// engines fold into hot code; esbuild's linker would turn each into a `var`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { transform } from "esbuild";
import { type Plugin, rollup } from "rollup";
import type { Manifest } from "../../codegen-hooks/manifest/schema.js";
import { checkedModule, importingTemplates } from "../../codegen-hooks/manifest/unchecked.js";
import { type Checks, deriveChecks } from "./checks/index.js";
import { checkedFile } from "./checks/statics.js";
import { assignChunks } from "./chunks.js";
import { reshapeRuntime } from "./reshape.js";
import { importedFile, projectPath, Sources, stripTypes } from "./Sources.js";

/** Programs that the package starts by path. */
const PROGRAMS = [
  "conformance/hosts/server",
  "conformance/hosts/serveStreams",
  "scripts/cli",
  "scripts/commands/java/worker",
];

export interface Library {
  /** The file behind each entry point, by its path in the output. */
  readonly entries: Readonly<Record<string, string>>;
  readonly sources: Sources;
  readonly checks: Checks;
}

/** What package.json exports by name, the module of each class, and each unchecked module that the manifest names. */
function entryPaths(manifest: Manifest): string[] {
  const named = readFileSync("package.json", "utf8").matchAll(/"\.\/dist\/cjs\/([^"*]+)\.js"/g);
  const lists = readdirSync("runtime/exports").map((name) => readFileSync(`runtime/exports/${name}`, "utf8"));
  const classes = lists.join("").matchAll(/from "\.\.\/((?:java|com)\/.*)\.js"/g);
  const modules = importingTemplates(manifest).flatMap(({ imports }) => Object.values(imports));
  const inManifest = [...modules, ...Object.values(manifest.classes).map(({ module }) => module)]
    .filter((module) => /^strictfp\/(unchecked|java|com)\//.test(module))
    .flatMap((module) => [module, checkedModule(module)]);
  return [
    ...[...named].map((match) => match[1]).filter((path) => !path.startsWith("runtime/load/")),
    ...[...classes].map((match) => `runtime/${match[1]}`),
    ...inManifest.map((module) => module.replace("strictfp", "runtime")),
  ];
}

export async function loadLibrary(manifest: Manifest): Promise<Library> {
  const paths = [...new Set(entryPaths(manifest))];
  const fileOf = (path: string): string => resolve(`${path.replace("/unchecked/", "/")}.ts`);
  const absent = paths.find((path) => !existsSync(fileOf(path)));
  if (absent !== undefined) throw new Error(`The entry point ${projectPath(fileOf(absent))} does not exist`);
  const sources = await Sources.load(paths.filter((path) => path.startsWith("runtime/")).map(fileOf));
  const checks = deriveChecks(manifest, sources);
  const entries = paths.map((path) => {
    const isChecked = !path.includes("/unchecked/") && checks.twins.has(fileOf(path));
    return [path, isChecked ? checkedFile(fileOf(path)) : fileOf(path)];
  });
  return { entries: Object.fromEntries(entries), sources, checks };
}

const isManifest = (file: string): boolean => projectPath(file) === "codegen-hooks/generated/manifest.ts";

function typescript({ sources, checks }: Library, format: "esm" | "cjs"): Plugin {
  return {
    name: "typescript",
    resolveId(source, importer) {
      if (isAbsolute(source)) return source;
      if (importer === undefined || !source.startsWith(".")) return { id: source, external: true };
      const file = importedFile(source, importer);
      // Only the checked module puts a class's statics on it. The runtime and generated code call the functions.
      const isInside = /^(runtime\/(?!exports\/)|codegen-hooks\/generated\/)/.test(projectPath(importer));
      return !isInside && checks.twins.has(file) ? checkedFile(file) : file;
    },
    load(file) {
      // CommonJS can read the manifest's own file, and so needs no copy of it.
      if (format === "cjs" && isManifest(file)) {
        return 'export const MANIFEST = require("../../manifest.json");';
      }
      return checks.modules.get(file) ?? sources.byFile.get(file)?.code ?? stripTypes(file);
    },
  };
}

/**
 * Drops blanks, and in CommonJS shortens local names, for the package's weight. The runtime's ES modules stay as they are: bundlers
 * need their annotations and labels, and users their stack traces.
 */
const compact: Plugin = {
  name: "compact",
  async renderChunk(code, { name }, { format }) {
    if (format === "es" && (name.startsWith("runtime") || code.startsWith("#!"))) return null;
    return (await transform(code, { minifyWhitespace: true, minifyIdentifiers: format === "cjs" })).code;
  },
};

export async function bundle(format: "esm" | "cjs", library: Library, isShipped: boolean): Promise<void> {
  const programs = format === "esm" ? PROGRAMS.map((path) => [path, resolve(`${path}.ts`)]) : [];
  const build = await rollup({
    input: { ...library.entries, ...Object.fromEntries(programs) },
    plugins: [typescript(library, format), reshapeRuntime, isShipped && compact],
    preserveEntrySignatures: "strict",
    // The user's bundler does that, and Rollup's analysis would triple the time of a build.
    treeshake: false,
    onwarn(warning, warn) {
      if (warning.code !== "CIRCULAR_DEPENDENCY") warn(warning);
    },
  });
  let chunks: Map<string, string> | undefined;
  await build.write({
    format,
    dir: `dist/${format}`,
    chunkFileNames: "chunks/[name].js",
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    generatedCode: { preset: "es2015", symbols: false },
    interop: "auto",
    manualChunks: (file, graph) => (isManifest(file) ? "manifest" : (chunks ??= assignChunks(graph)).get(file)),
  });
  await build.close();
}
