// `npm run build`. With --quick it writes only what running the command needs: no CommonJS, no types, nothing to ship.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { shippedVectors, vectorFiles } from "../../conformance/format/files.js";
import { bundle, loadLibrary } from "./bundle.js";
import { bundleEvaluate } from "./evaluateScript.js";
import { generate } from "./generate.js";
import { writeLoaders } from "./locales.js";

/** One entry to a line. */
function manifestText(manifest: object): string {
  const lines = (table: object, print: (value: unknown) => string): string => {
    const rows = Object.entries(table).map(([name, value]) => `${JSON.stringify(name)}:${print(value)}`);
    return `{\n${rows.join(",\n")}\n}`;
  };
  return `${lines(manifest, (section) => (typeof section === "object" ? lines(section as object, JSON.stringify) : `${section}`))}\n`;
}

/** The package ships these in place of the text, which would be more than half of its weight. */
async function compressVectors(): Promise<void> {
  const compress = async (file: string): Promise<void> =>
    writeFileSync(`${file}.gz`, await promisify(gzip)(readFileSync(file), { level: 8, memLevel: 9 }));
  await Promise.all(vectorFiles().map(compress));
}

const isShipped = !process.argv.includes("--quick");
rmSync("dist", { recursive: true, force: true });
for (const name of readdirSync(shippedVectors())) if (name.endsWith(".gz")) rmSync(join(shippedVectors(), name));
mkdirSync("dist");
const manifest = await generate();
writeFileSync("dist/manifest.json", manifestText(manifest));
const library = await loadLibrary(manifest);
await bundle("esm", library, isShipped);
writeLoaders("esm");
await bundleEvaluate();
chmodSync("dist/esm/scripts/cli.js", 0o755);
if (isShipped) {
  await Promise.all([compressVectors(), bundle("cjs", library, isShipped)]);
  writeLoaders("cjs");
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": ["./runtime/load/*.js"] }\n');
  // Loading TypeScript alone would add a tenth to a quick build.
  (await import("./types.js")).writeTypes(library);
}
