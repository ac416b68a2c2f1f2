// `npm run build`. With --quick it writes only what running the command needs: no CommonJS and no types.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { bundle, loadLibrary } from "./bundle.js";
import { bundleEvaluate } from "./evaluateScript.js";
import { generate } from "./generate.js";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
const manifest = await generate();
writeFileSync("dist/manifest.json", `${JSON.stringify(manifest, undefined, 1)}\n`);
const library = await loadLibrary(manifest);
if (!process.argv.includes("--quick")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
    stdio: "inherit",
  });
  cpSync("dist/esm", "dist/cjs", { recursive: true });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  await bundle("cjs", library);
}
await bundle("esm", library);
await bundleEvaluate();
chmodSync("dist/esm/scripts/cli.js", 0o755);
