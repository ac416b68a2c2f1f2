import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { transpile } from "../../codegen-hooks/transpiler/index.js";
import { folderWith, node, removeFolders } from "../../scripts/testing/cli.js";
import { packageRoot } from "../../scripts/testing/packageRoot.js";
import { shippedPrograms } from "../format/programs.js";
import { LONG_FORMS } from "../run/programs.js";
import { CRASHED, REFUSED } from "./outcomes.js";
import { parseRecording, sampleFile } from "./recording.js";
import { programOf } from "./scaffold.js";

afterAll(removeFolders);

test("the TypeScript for the samples and the programs passes tsc --strict, in both forms of long", () => {
  const cases = ["typed", "blind", "written"]
    .flatMap((name) => parseRecording(readFileSync(sampleFile(name), "utf8")))
    .filter(([, outcome]) => !outcome.startsWith(REFUSED) && !outcome.startsWith(CRASHED));
  const sources = [
    { path: "Cases.java", content: programOf(cases.map(([source]) => source)) },
    ...shippedPrograms().map(({ source }) => ({ path: source, content: readFileSync(source) })),
  ];
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], noEmit: true };
  const files = { "tsconfig.json": JSON.stringify({ compilerOptions }) };
  for (const longs of LONG_FORMS) {
    const { problems, result } = transpile(sources, { longs });
    expect(problems).toBeUndefined();
    for (const { path, text } of result) files[`${longs}/${path}`] = text;
  }
  const project = folderWith(files);
  mkdirSync(join(project, "node_modules"));
  symlinkSync(packageRoot(), join(project, "node_modules", "strictfp"), "junction");
  expect(node([require.resolve("typescript/bin/tsc"), "-p", project])).toMatchObject({ stdout: "", status: 0 });
});
