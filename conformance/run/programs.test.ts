import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, node, removeFolders, strictfp } from "../../scripts/testing/cli.js";
import { packageRoot } from "../../scripts/testing/packageRoot.js";
import { shippedPrograms } from "../format/programs.js";
import { firstDifference } from "./programs.js";

afterAll(removeFolders);

function membersOf(...args) {
  const report = join(folderWith(), "report.json");
  const { status, stdout } = strictfp(["conform", "--only", "programs.", "--json", report, ...args]);
  expect({ status, stdout }).toMatchObject({ status: 0 });
  return JSON.parse(readFileSync(report, "utf8")).targets[0].members;
}

test("two shards replay every program once, in both forms of long", () => {
  const members = ["1/2", "2/2"].flatMap((shard) => Object.entries(membersOf("--shard", shard)));
  expect(members.map(([key]) => key).sort()).toEqual(shippedPrograms().map(({ name }) => `programs.${name}`));
  for (const [, member] of members) expect(member).toMatchObject({ cases: 2, mismatches: 0 });
});

test("the programs are not run for an adapter, or beside other vectors", () => {
  const folder = folderWith({ "adapter.mjs": 'export default { "java/lang/Math.abs(D)D": Math.abs };' });
  const vectors = join(packageRoot(), "conformance", "vectors");
  for (const options of [
    ["--adapter", join(folder, "adapter.mjs")],
    ["--vectors", vectors],
  ]) {
    const { status, stderr } = strictfp(["conform", "--only", "programs.", ...options]);
    expect(stderr).toContain("no case matched");
    expect(status).toBe(2);
  }
});

test("a program that prints something else fails at that line, until a baseline lists it", () => {
  const copy = folderWith();
  for (const path of ["package.json", "dist/esm", "conformance/programs"]) {
    cpSync(join(packageRoot(), path), join(copy, path), { recursive: true });
  }
  for (const path of ["node_modules", "conformance/vectors"]) {
    symlinkSync(join(packageRoot(), path), join(copy, path), "junction");
  }
  const output = join(copy, "conformance/programs/Convolution.out");
  const recorded = readFileSync(output, "utf8");
  const conform = (...args) =>
    node(["dist/esm/scripts/cli.js", "conform", "--only", "programs.Convolution", ...args], { cwd: copy });

  writeFileSync(output, recorded.replace("[1, 2, 1]", "[1, 2, 2]"));
  const { status, stdout } = conform();
  expect(stdout).toContain("FAIL programs.Convolution: 2 mismatches in 2 cases");
  expect(stdout).toMatch(/Convolution\.out:2:\n.*as objects\n +expected +"\[1, 2, 2]\\n"\n +actual +"\[1, 2, 1]\\n"/);
  expect(status).toBe(1);

  conform("--baseline", "known.txt", "--update-baseline");
  expect(conform("--baseline", "known.txt").status).toBe(0);
  writeFileSync(output, recorded);
  expect(conform("--baseline", "known.txt").stdout).toContain("2 unexpected passes");
});

test.each([
  ["a\nb\n", { stdout: "a\nb\n" }, undefined],
  ["a\nb\n", { stdout: "a\nb" }, { line: 2, expected: '"b\\n"', actual: '"b"' }],
  ["a\n", { stdout: "a\n\n" }, { line: 2, expected: "no more output", actual: '"\\n"' }],
  [
    "a\n",
    { stdout: "a\n", fault: "hangs" },
    { line: 2, expected: "no more output", actual: "no more output, and it hangs" },
  ],
])("the first difference between %j and %j is %j", (recorded, output, difference) => {
  expect(firstDifference(recorded, output)).toEqual(difference);
});
