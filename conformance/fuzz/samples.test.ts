import { readFileSync } from "node:fs";
import { generateCase } from "./generate.js";
import { REFUSED } from "./outcomes.js";
import { parseRecording, sampleFile } from "./recording.js";
import { disagreements } from "./transpiler.js";

const sample = (name) => parseRecording(readFileSync(sampleFile(name), "utf8"));
const refusedShare = (cases) => cases.filter(([, outcome]) => outcome.startsWith(REFUSED)).length / cases.length;

test.each(["typed", "blind", "written"])(
  "the %s sample runs, or is refused, as under javac and the JVM",
  async (name) => {
    const cases = sample(name);
    expect(cases.length).toBeGreaterThan(0);
    expect((await disagreements(cases)).slice(0, 5)).toEqual([]);
  },
);

test.each(["typed", "blind"])("the %s sample is what the generator makes", (kind) => {
  const sources = sample(kind).map(([source]) => source);
  expect(sources.map((_, index) => generateCase(kind, 1, index))).toEqual(sources);
});

test("javac compiles nearly all typed cases, and refuses most blind ones", () => {
  expect(refusedShare(sample("typed"))).toBeLessThan(0.01);
  expect(refusedShare(sample("blind"))).toBeGreaterThan(0.5);
});

test("a wrong value, a wrong type, a missing refusal and a needless one are each found, in both forms", async () => {
  const found = await disagreements([
    ["show(1L << 65);", "long 2;"],
    ["show(1 + 1);", "int 3;"],
    ["show(1 + 1L);", "int 2;"],
    ["byte b = 127;", `${REFUSED}lossy`],
    ["byte b = 128;", ""],
  ]);
  for (const form of ["objects", "words"]) {
    const sources = found.filter((each) => each.form === form).map(({ source }) => source);
    expect(sources).toEqual(["show(1 + 1);", "show(1 + 1L);", "byte b = 128;", "byte b = 127;"]);
  }
});
