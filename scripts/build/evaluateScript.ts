// Writes dist/evaluate.js: all of our code that `strictfp eval` runs, as one script. See cachedEvaluate.ts.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";

const manifestFile: Plugin = {
  name: "manifest file",
  setup(bundler) {
    const contents = 'export const MANIFEST = require("./manifest.json");';
    bundler.onLoad({ filter: /generated[\\/]manifest\.ts$/ }, () => ({ contents }));
  },
};

export async function bundleEvaluate(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: ["scripts/commands/java/evaluate.ts"],
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "es2022",
    packages: "external",
    // The command tells these errors by their class, so it hands in its own.
    external: ["*/UsageError.js", "./manifest.json"],
    plugins: [manifestFile],
    minifyWhitespace: true,
    write: false,
  });
  const { text } = outputFiles[0];
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 16);
  writeFileSync("dist/evaluate.js", `// ${hash}\n(function (module, require) {${text}})\n`);
}
