import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { node } from "../../testing/cli.js";
import { packageRoot } from "../../testing/packageRoot.js";

const root = packageRoot();

/** Sends each import of a runtime module to the built entry point of that name, which is the one with the checks. */
const builtRuntime = {
  name: "built runtime",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const module = relative(root, resolve(resolveDir, path)).replace(/primitives.Int64(Array)?/, "primitives/index");
      const built = join(root, "dist/esm", module);
      return module.startsWith("runtime") && existsSync(built)
        ? { path: pathToFileURL(built).href, external: true }
        : undefined;
    });
  },
};

test("every parameter of every member gives Java's result for any value, or an error that says what it takes", async () => {
  const outfile = join(root, "target", "arguments.mjs");
  const entryPoints = [join(root, "scripts/testing/arguments/main.ts")];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [builtRuntime],
  });
  const { stdout, stderr } = node([outfile]);
  expect(stderr).toBe("");
  const { members, refused, respelled, faults } = JSON.parse(stdout);
  expect(faults).toEqual([]);
  expect(Math.min(members, refused / 10, respelled)).toBeGreaterThan(1000);
});
