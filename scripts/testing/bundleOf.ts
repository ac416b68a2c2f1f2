import { buildSync } from "esbuild";

/** What a user's bundler makes of `source`, which imports the built package by its name. */
export function bundleOf(source: string, folder: string = "."): string {
  const stdin = { contents: source, resolveDir: folder };
  // With no tsconfig, `strictfp` is the built package rather than its source.
  const options = { bundle: true, minify: true, format: "esm", logLevel: "error", tsconfigRaw: {} } as const;
  return buildSync({ ...options, stdin, write: false }).outputFiles[0].text;
}
