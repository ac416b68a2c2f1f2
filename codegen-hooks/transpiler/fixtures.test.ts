// Whole programs, against what JDK 25 made of them. fixtures.system.test.ts has those that take javac.
import { readFileSync } from "node:fs";
import { strictfp } from "../../scripts/testing/cli.js";
import { FixtureModules, FORMS, sourcesOf } from "../../scripts/testing/fixtureModules.js";
import { programFixtures, refusedFixtures, smallFixtures, transcript } from "../../scripts/testing/fixtures.js";
import { readBuiltin, transpile } from "./index.js";

const recorded = (path) => readFileSync(path, "utf8");
const runs = programFixtures().flatMap((fixture) => FORMS.map((longs) => ({ ...fixture, longs })));

test.each([...programFixtures(), ...smallFixtures()])(
  "run prints for $name what the JVM does",
  ({ sources, recording }) => {
    expect(transcript(strictfp(["run", "--reader", "builtin", sources[0]]))).toBe(recorded(recording));
  },
);

describe("the TypeScript", () => {
  let modules;
  beforeAll(() => {
    modules = new FixtureModules("fixtures", programFixtures(), readBuiltin);
  });

  test("passes tsc --strict, in both forms of long", () => {
    expect(modules.errors).toEqual([]);
  });

  test.each(runs)("of $name prints what the JVM does, with longs as $longs", (run) => {
    expect(modules.run(run, run.longs, "main")).toBe(recorded(run.recording));
  });
});

test.each(refusedFixtures())("$name is refused on the lines where javac refuses it", (fixture) => {
  const expected = [...new Set(recorded(fixture.recording).match(/^\d+/gm).map(Number))].sort((a, b) => a - b);
  for (const longs of FORMS) {
    expect([...new Set(transpile(sourcesOf(fixture), { longs }).problems.map(({ line }) => line))]).toEqual(expected);
  }
});
