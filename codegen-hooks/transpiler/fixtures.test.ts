// Whole programs, against what JDK 25 made of them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { packageRoot } from "../../scripts/testing/packageRoot.js";
import { node, strictfp } from "../../scripts/testing/cli.js";
import { programFixtures, refusedFixtures, transcript } from "../../scripts/testing/fixtures.js";
import { strictErrors } from "../../scripts/testing/strictErrors.js";
import { transpile } from "./index.js";

const FORMS = ["objects", "words"];
const read = (sources) => sources.map((path) => ({ path, content: readFileSync(path) }));
const recorded = (path) => readFileSync(path, "utf8");
const runs = programFixtures().flatMap((fixture) => FORMS.map((longs) => ({ ...fixture, longs })));

test.each(programFixtures())("run prints for $mainClass what the JVM does", ({ sources, recording }) => {
  expect(transcript(strictfp(["run", sources[0]]))).toBe(recorded(recording));
});

describe("the TypeScript", () => {
  const folder = join(packageRoot(), "target", "strict", "fixtures");
  let errors;

  beforeAll(() => {
    const files = {};
    for (const { mainClass, sources, longs } of runs) {
      const { problems, result } = transpile(read(sources), { longs });
      expect(problems).toBeUndefined();
      for (const { path, text } of result) files[`${longs}/${path}`] = text;
      files[`${longs}/start-${mainClass}.ts`] = `
        import { runMain } from "strictfp/support";
        import { ${mainClass.split(".").pop()} as Main } from "./${mainClass.replaceAll(".", "/")}.js";
        declare const process: { exitCode: number };
        process.exitCode = runMain(() => Main.main([]));`;
    }
    errors = strictErrors("fixtures", files);
  });

  test("passes tsc --strict, in both forms of long", () => {
    expect(errors).toEqual([]);
  });

  test.each(runs)("of $mainClass prints what the JVM does, with longs as $longs", ({ mainClass, recording, longs }) => {
    const start = join(folder, longs, `start-${mainClass}`);
    buildSync({
      entryPoints: [`${start}.ts`],
      outfile: `${start}.mjs`,
      bundle: true,
      format: "esm",
      packages: "external",
    });
    expect(transcript(node([`${start}.mjs`]))).toBe(recorded(recording));
  });
});

test.each(refusedFixtures())("$mainClass is refused on the lines where javac refuses it", ({ sources, recording }) => {
  const expected = [...new Set(recorded(recording).match(/^\d+/gm).map(Number))].sort((a, b) => a - b);
  for (const longs of FORMS) {
    expect([...new Set(transpile(read(sources), { longs }).problems.map(({ line }) => line))]).toEqual(expected);
  }
});
