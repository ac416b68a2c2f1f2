// The pass by itself. `npm run test:j2cl` runs what it writes through J2CL.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, removeFolders, strictfp } from "../../../scripts/testing/cli.js";

afterAll(removeFolders);

const sum = (name) => `class ${name} {\r\n  float f(float a) {\r\n    return a *\r\n      a; // kept\r\n  }\r\n}\r\n`;
const pass = (cwd, ...more) => strictfp(["j2cl-sources", "in", "--out", "out", ...more], { cwd });

test("it edits a copy, skips what opts out, and does not replace an edited file", () => {
  const files = {
    "in/a/Exact.java": `package a; ${sum("Exact")}`,
    "in/a/Named.java": `package a; ${sum("Named")}`,
    "in/a/Marked.java": `package a; @SuppressWarnings("strictfp") ${sum("Marked")}`,
    "in/a/b/Below.java": `package a.b; ${sum("Below")}`,
    "in/a/notes.txt": "1.0",
  };
  const cwd = folderWith(files);
  expect(pass(cwd, "--exclude", "a.Named,a.b,a.Exa")).toMatchObject({
    status: 0,
    stdout: "Wrote out, with 1 file edited.\n",
  });
  const read = (file) => readFileSync(join(cwd, file), "utf8");
  for (const [file, text] of Object.entries(files)) expect(read(file)).toBe(text);
  expect(read("out/a/Exact.java").split("\r\n").slice(2, 4)).toEqual([
    "    return StrictfpOps.round(a *",
    "      a); // kept",
  ]);
  expect(read("out/a/notes.txt")).toBe("1.0");
  writeFileSync(join(cwd, "out/a/Exact.java"), "mine");
  expect(pass(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("has been edited") });
  expect(read("out/a/Exact.java")).toBe("mine");
  expect(pass(cwd, "--force", "--no-support").status).toBe(0);
  expect(existsSync(join(cwd, "out/strictfpj2cl"))).toBe(false);
}, 300_000);

test.each([
  ["class A {\n  int x = ;\n}", /^in.A\.java:2:11: illegal start/],
  ["class A {\n  float x = B.y * 2;\n}", /^in.A\.java:2:13: cannot find symbol/],
  ["class A { void f() {\n  new Object() { float x; }.x += 1; } }", /^in.A\.java:2:3: this needs a name/],
])(
  "what it cannot edit is refused with its place, and nothing is written: %#",
  (source, message) => {
    const cwd = folderWith({ "in/A.java": source });
    expect(pass(cwd)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(existsSync(join(cwd, "out"))).toBe(false);
  },
  300_000,
);
