import { dirname, join } from "node:path";
import { build } from "esbuild";
import { MANIFEST } from "../../../codegen-hooks/generated/manifest.js";
import { node } from "../../testing/cli.js";
import { packageRoot } from "../../testing/packageRoot.js";
import { loadLibrary } from "../bundle.js";
import { importedFile } from "../Sources.js";
import { checkedFile } from "./statics.js";

/** The runtime as the build makes it, with the manifest's templates linked to the entry points that check. */
const withChecks = ({ checks }) => ({
  name: "with checks",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, importer }) => {
      if (checks.modules.has(path)) return { path };
      const file =
        path.startsWith(".") && importer.endsWith(join("generated", "modules.ts")) && importedFile(path, importer);
      return checks.twins.has(file) ? { path: checkedFile(file) } : undefined;
    });
    bundler.onLoad({ filter: /./ }, ({ path }) =>
      checks.modules.has(path)
        ? { contents: checks.modules.get(path), resolveDir: dirname(path).replace(/.kinds$/, "") }
        : undefined,
    );
  },
});

test("every parameter of every member gives Java's result for any value, or an error that says what it takes", async () => {
  const outfile = join(packageRoot(), "target", "arguments.mjs");
  const entryPoints = [join(packageRoot(), "scripts/testing/arguments/main.ts")];
  const plugins = [withChecks(await loadLibrary(MANIFEST))];
  await build({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", packages: "external", plugins });
  const { stdout, stderr } = node([outfile]);
  expect(stderr).toBe("");
  const { members, refused, respelled, faults } = JSON.parse(stdout);
  expect(faults).toEqual([]);
  expect(Math.min(members, refused / 10, respelled)).toBeGreaterThan(2000);
});
