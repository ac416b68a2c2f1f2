// What each of the bundlers that users have makes of a module that imports the built package, in production mode.
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build as esbuild } from "esbuild";
import { build as vite, type Rolldown } from "vite";
import webpack from "webpack";

type Bundler = (entry: string, folder: string) => Promise<string>;

export const BUNDLERS: Readonly<Record<string, Bundler>> = {
  async esbuild(entry) {
    // With no tsconfig, `strictfp` is the built package rather than its source.
    const options = { bundle: true, minify: true, format: "esm", logLevel: "silent", tsconfigRaw: {} } as const;
    const { outputFiles, warnings } = await esbuild({ ...options, entryPoints: [entry], write: false });
    if (warnings.length > 0) throw new Error(`esbuild warns: ${warnings[0].text}`);
    return outputFiles[0].text;
  },

  async Vite(entry, root) {
    const build = { write: false, rolldownOptions: { input: entry } };
    return ((await vite({ root, configFile: false, logLevel: "silent", build })) as Rolldown.RolldownOutput).output[0]
      .code;
  },

  webpack: (entry, folder) =>
    new Promise((done, fail) => {
      webpack({ mode: "production", entry, output: { path: folder, filename: "webpack.js" } }, (error, stats) => {
        if (error ?? stats?.hasErrors()) fail(error ?? new Error(`${stats}`));
        else done(readFileSync(join(folder, "webpack.js"), "utf8"));
      });
    }),
};

/** The code that each bundler makes of `source`, by the bundler's name. */
export async function bundlesOf(source: string): Promise<Record<string, string>> {
  const folder = resolve("target/bundles");
  const link = join(folder, "node_modules", "strictfp");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(resolve("."), link, "junction");
  try {
    // These two keep the checkout's own settings out.
    for (const name of ["package.json", "tsconfig.json"]) writeFileSync(join(folder, name), "{}");
    writeFileSync(join(folder, "entry.js"), source);
    const bundles: Record<string, string> = {};
    for (const [name, bundle] of Object.entries(BUNDLERS))
      bundles[name] = await bundle(join(folder, "entry.js"), folder);
    return bundles;
  } finally {
    rmSync(link);
  }
}
