// What needs no J2CL. `npm run test:j2cl` runs the command on the real compiler's output.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, node, removeFolders, strictfp } from "../testing/cli.js";
import { packageRoot } from "../testing/packageRoot.js";

afterAll(removeFolders);

const { version } = JSON.parse(readFileSync(join(packageRoot(), "package.json"), "utf8"));
const receipt = (by) => JSON.stringify({ version: by, replaced: [], redirected: [], files: ["a.js"] });
const moduleText = (name) => `goog.module('${name}');\nclass C {}\n`;
const OBJECT = { "in/Object.js": moduleText("java.lang.Object$impl") };

test.each([
  ["no such folder", {}, "in does not exist"],
  ["an archive", { in: "PK" }, "in is not a folder"],
  [
    "plain JavaScript",
    { "in/a.js": "let goog; // goog.module('a$impl')", "in/b.js": "goog.module('" },
    "is not J2CL's",
  ],
  ["classes without the library", { "in/A.js": moduleText("a.A$impl") }, "lacks J2CL's class library"],
  ["part of the library", OBJECT, "lacks the module goog.math.Long"],
  [
    "a module twice",
    { ...OBJECT, "in/a.js": moduleText("goog.math.Long"), "in/b.js": moduleText("goog.math.Long") },
    "goog.math.Long twice: in a.js and in b.js",
  ],
  ["an unknown shape", { ...OBJECT, "in/a.js": moduleText("goog.math.Long") }, /^in.a\.js:1:1: .*does not know/],
  ["a damaged module", { ...OBJECT, "in/a.js": "goog.module('goog.math.Long');\n}" }, /^in.a\.js:2:1: Unexpected/],
  ["another version's output", { "in/strictfp-j2cl.json": receipt("0.0.1") }, "written by strictfp 0.0.1"],
  ["a damaged receipt", { "in/strictfp-j2cl.json": "null" }, "is damaged"],
  ["output without its receipt", { "in/a.js": moduleText("strictfp.runtime") }, "without its strictfp-j2cl.json"],
  ["an output folder in use", { ...OBJECT, "out/mine.txt": "" }, "holds files that this command did not write"],
])("%s is refused, and nothing is written", (_, files, message) => {
  const cwd = folderWith(files);
  const before = readdirSync(cwd, { recursive: true });
  const { status, stdout, stderr } = strictfp(["j2cl", "in", "--out", "out"], { cwd });
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([2, ""]);
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
});

test.each(["in", "in/out", "."])("the output may not be %s", (out) => {
  const { status, stderr } = strictfp(["j2cl", "in", "--out", out], { cwd: folderWith(OBJECT) });
  expect([status, stderr]).toEqual([2, expect.stringContaining("overlaps the input")]);
});

test.each([
  ["", "error: the output folder has no name\n"],
  ["file", "error: file is not a folder\n"],
  ["file/out", expect.stringMatching(/^error: E[A-Z]+: .*file.*\n$/)],
])("the output %j is refused in one line", (out, message) => {
  const { status, stderr } = strictfp(["j2cl", "in", "--out", out], {
    cwd: folderWith({ "in/strictfp-j2cl.json": receipt(version), file: "" }),
  });
  expect([status, stderr]).toEqual([2, message]);
});

test.each(["in", "out"])("a run over earlier output, into %s, passes it on as it is", (out) => {
  const cwd = folderWith({ "in/strictfp-j2cl.json": receipt(version), "in/a.js": "kept" });
  expect(strictfp(["j2cl", "in", "--out", out], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("already replaced"),
  });
  expect(readFileSync(join(cwd, out, "a.js"), "utf8")).toBe("kept");
});

test("the function rejects with the exported class of error", () => {
  const script = `import { replaceNumerics, UsageError } from "strictfp/j2cl";
    await replaceNumerics("docs", { out: process.argv[1] }).catch((error) => console.log(error instanceof UsageError));`;
  expect(node(["--input-type=module", "-e", script, folderWith()]).stdout).toBe("true\n");
});

test("j2cl-init --print shows the lines, and needs no POM", () => {
  const cwd = folderWith();
  const { status, stdout } = strictfp(["j2cl-init", "--print"], { cwd });
  expect([status, readdirSync(cwd)]).toEqual([0, []]);
  expect(stdout).toContain(`<version>${version}</version>`);
});

test.each([
  [{}, "there is no file pom.xml"],
  [{ "pom.xml": "<project/>" }, "pom.xml:1:1: this POM does not declare j2cl-maven-plugin"],
])("j2cl-init refuses a folder without a J2CL project: %#", (files, message) => {
  const { status, stderr } = strictfp(["j2cl-init"], { cwd: folderWith(files) });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
