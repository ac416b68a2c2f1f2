// Runs a class of a package's on each family of engines, and gives what it prints.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { launchBrowser } from "../../hosts/browser.js";
import type { Engine } from "../../hosts/engines.js";
import { outputOf } from "../../jdk/programs.js";

async function inBrowser(engine: Engine, script: string): Promise<string> {
  const browser = await launchBrowser(engine);
  try {
    const page = await browser.newPage();
    const program = `{ const lines = []; console.log = (line) => lines.push(line + "\\n"); ${script}; lines.join(""); }`;
    return (await page.evaluate(program)) as string;
  } finally {
    await browser.close();
  }
}

/** `entry` is a module. Node loads the package as it is, and the others get what a bundler makes of it. */
export async function outputOn(engine: Engine, entry: string): Promise<string> {
  if (engine.family === "streams") return outputOf(engine.path, [entry]);
  const options = { bundle: true, minify: true, write: false, tsconfigRaw: {} } as const;
  const script = buildSync({ ...options, entryPoints: [entry] }).outputFiles[0].text;
  if (engine.family === "browser") return inBrowser(engine, script);
  const file = join(entry, "..", "bundle.js");
  writeFileSync(file, `globalThis.console = { log: print, error: print };\n${script}`);
  return outputOf(engine.path, [file]);
}
