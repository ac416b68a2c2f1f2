// The runtime ships as one chunk behind thin entry points. Node then loads it in one read, all entry points share one
// copy of each class, and a user's bundler drops unused code statement by statement. Rollup links it because it keeps
// top-level `const`, which engines fold into hot code; esbuild's linker would turn each into a `var`.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { transform } from "esbuild";
import { type Plugin, rollup } from "rollup";
import { reshapeRuntime } from "./reshape.js";

/** Programs that the package starts by path. */
const PROGRAMS = [
  "conformance/hosts/server",
  "conformance/hosts/serveStreams",
  "scripts/cli",
  "scripts/commands/java/worker",
];

const typescript: Plugin = {
  name: "typescript",
  resolveId: (source, importer) =>
    importer && source.startsWith(".") ? resolve(dirname(importer), source.replace(/\.js$/, ".ts")) : null,
  async transform(source, file) {
    const { code, map } = await transform(source, {
      loader: "ts",
      target: "es2022",
      sourcemap: true,
      sourcefile: file,
    });
    return { code, map };
  },
};

function projectPath(file: string): string {
  return relative(".", file).replaceAll(sep, "/");
}

/** What package.json exports by name, and the module of each class that the root entry exports. */
function libraryEntries(): string[] {
  const named = readFileSync("package.json", "utf8").matchAll(/"\.\/dist\/cjs\/([^"*]+)\.js"/g);
  const lists = readdirSync("runtime/exports").map((name) => readFileSync(`runtime/exports/${name}`, "utf8"));
  const classes = lists.join("").matchAll(/from "\.\.\/((?:java|com)\/.*)\.js"/g);
  return [...[...named].map((match) => match[1]), ...[...classes].map((match) => `runtime/${match[1]}`)];
}

export async function bundle(format: "esm" | "cjs"): Promise<void> {
  const entries = [...libraryEntries(), ...(format === "esm" ? PROGRAMS : [])];
  const absent = entries.find((entry) => !existsSync(`${entry}.ts`));
  if (absent !== undefined) throw new Error(`The entry point ${absent}.ts does not exist`);
  const build = await rollup({
    input: Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])),
    external: (source, importer) => importer !== undefined && /^[\w@]/.test(source) && !source.endsWith(".ts"),
    plugins: [typescript, reshapeRuntime],
    preserveEntrySignatures: "strict",
    // The user's bundler does that, and Rollup's analysis would triple the time of a build.
    treeshake: false,
    onwarn(warning, warn) {
      if (warning.code !== "CIRCULAR_DEPENDENCY") warn(warning);
    },
  });
  await build.write({
    format,
    dir: `dist/${format}`,
    sourcemap: true,
    chunkFileNames: "chunks/[name].js",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: "es2015",
    interop: "auto",
    manualChunks: (file) => (/^runtime\/(?!interop\/)/.test(projectPath(file)) ? "runtime" : undefined),
  });
  await build.close();
}
