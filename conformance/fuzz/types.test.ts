import { readFileSync } from "node:fs";
import { transpile } from "../../codegen-hooks/transpiler/index.js";
import { strictErrors } from "../../scripts/testing/strictErrors.js";
import { shippedPrograms } from "../format/programs.js";
import { LONG_FORMS } from "../run/programs.js";
import { CRASHED, REFUSED } from "./outcomes.js";
import { parseRecording, sampleFile } from "./recording.js";
import { programOf } from "./scaffold.js";

test("the TypeScript for the samples and the programs passes tsc --strict, in both forms of long", () => {
  const cases = ["typed", "blind", "written"]
    .flatMap((name) => parseRecording(readFileSync(sampleFile(name), "utf8")))
    .filter(([, outcome]) => !outcome.startsWith(REFUSED) && !outcome.startsWith(CRASHED));
  const sources = [
    { path: "Cases.java", content: programOf(cases.map(([source]) => source)) },
    ...shippedPrograms().map(({ source }) => ({ path: source, content: readFileSync(source) })),
  ];
  const files = {};
  for (const longs of LONG_FORMS) {
    const { problems, result } = transpile(sources, { longs });
    expect(problems).toBeUndefined();
    for (const { path, text } of result) files[`${longs}/${path}`] = text;
  }
  expect(strictErrors("fuzz", files)).toEqual([]);
});
