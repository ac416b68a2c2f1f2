import { lstatSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { folderWith, removeFolders, strictfp } from "../../scripts/testing/cli.js";
import { isIntact, withChecksum } from "./checksum.js";
import { isEarlierModule, isEarlierReport } from "./earlierOutput.js";
import { writeFiles } from "./writeFiles.js";

afterAll(removeFolders);

function project(files = {}) {
  const cwd = folderWith(files);
  const at = (name) => join(cwd, name);
  const write = (texts, guard = {}) =>
    writeFiles(
      Object.entries(texts).map(([name, text]) => ({ path: at(name), text })),
      guard,
    );
  return { cwd, at, write, read: (name) => readFileSync(at(name), "utf8") };
}

test("a checksum holds for its text with either line end, and for no edit of it", () => {
  const property = fc.property(fc.string(), fc.constantFrom("script", "markup"), fc.nat(), (text, syntax, at) => {
    const marked = withChecksum(`${text}\n`, syntax);
    expect([isIntact(marked), isIntact(marked.replaceAll("\n", "\r\n"))]).toEqual([true, true]);
    expect(isIntact(`${marked.slice(0, at % marked.length)}!${marked.slice(at % marked.length)}`)).not.toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test("JSON stays JSON, and the address of a source map stays last", () => {
  expect(Object.keys(JSON.parse(withChecksum('{\n "a": {}\n}\n', "json")))).toEqual(["a", "strictfp-checksum"]);
  expect(Object.keys(JSON.parse(withChecksum("{}", "json")))).toEqual(["strictfp-checksum"]);
  expect(withChecksum("a;\n//# sourceMappingURL=a.map\n", "script")).toMatch(/^a;\n\/\/ strictfp.*\n\/\/# .*\n$/);
});

test("own output is replaced until someone edits it, and then no file changes", () => {
  const { at, write, read, cwd } = project();
  write({ "a.ts": "1;\n" });
  write({ "a.ts": "2;\n" });
  writeFileSync(at("a.ts"), read("a.ts").replace("2;", "3;"));
  expect(() => write({ "new/b.ts": "", "a.ts": "4;\n" })).toThrow(/a\.ts has been edited.*--force/);
  expect([readdirSync(cwd), read("a.ts").slice(0, 2)]).toEqual([["a.ts"], "3;"]);
  write({ "a.ts": "4;\n" }, { force: true });
  expect(read("a.ts")).toMatch(/^4;/);
});

test("a hand-written file stays, and so does an input under another name", () => {
  const { at, write } = project({ "Main.ts": "mine" });
  expect(() => write({ "Main.ts": "" })).toThrow("was not written by this command");
  write({ "a.ts": "1;" });
  symlinkSync(at("a.ts"), at("link.ts"));
  expect(() => write({ "link.ts": "2;" }, { inputs: [at("a.ts")] })).toThrow("is an input");
  write({ "link.ts": "2;" });
  expect(lstatSync(at("link.ts")).isSymbolicLink()).toBe(true);
});

describe("output of version 0.1.0", () => {
  const JAVA = "class A { static int f() {\n// one\nreturn 1; } }";
  const MODULE = `type int = number & {};

export class A {
  static readonly className: string = "A";

  static f(): int {
    // one
    return 1;
  }
}
`;

  test.each([
    ["as it was written", MODULE, true],
    ["with a statement added", `${MODULE}A.f();\n`, false],
    ["with a comment added", MODULE.replace("return 1;", "return 2; // mine"), false],
    ["a hand-written class", "export class A {\n  static f() {}\n}\n", false],
  ])("a module: %s", (_, text, expected) => {
    expect(isEarlierModule([project({ "A.java": JAVA }).at("A.java")])(text)).toBe(expected);
  });

  test("a report is known, and other JSON is not", () => {
    const report = { version: 1, passed: true, origin: "", jdks: [], omitted: {}, absentFromJdk: [], targets: [] };
    const texts = [report, { ...report, note: "mine" }].map((each) => `${JSON.stringify(each, undefined, 1)}\n`);
    expect(texts.map(isEarlierReport)).toEqual([true, false]);
  });

  test("is replaced with a copy in the cache, unless it was changed after it was made", () => {
    const page = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="strictfp conform">\n</testsuites>\n';
    const { cwd, at } = project({ "old.xml": page, "edited.xml": page });
    const env = { ...process.env, XDG_CACHE_HOME: at("cache") };
    const conform = (file) => strictfp(["conform", "--only", "/Math.absExact(I", "--junit", file], { cwd, env });
    utimesSync(at("edited.xml"), new Date(), new Date(Date.now() + 60_000));
    expect(conform("edited.xml").status).toBe(lstatSync(at("edited.xml")).birthtimeMs > 0 ? 2 : 0);
    expect(conform("old.xml").status).toBe(0);
    expect(readdirSync(at("cache/strictfp/replaced"))).toContainEqual(expect.stringMatching(/-old\.xml$/));
  });
});

test.each([
  [["--adapter", "a.mjs", "--json", "a.mjs"], "a.mjs is an input"],
  [["--html", "notes.txt"], "notes.txt was not written by this command"],
  [["--json", "r", "--junit", "./r"], "two options name the file"],
  [["--baseline", "b", "--update-baseline", "--json", "b"], "two options name the file"],
])("conform %j changes nothing", (args, complaint) => {
  const { cwd, read } = project({ "a.mjs": "export default {};", "notes.txt": "mine" });
  expect(strictfp(["conform", ...args], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(complaint),
  });
  expect(readdirSync(cwd).map(read)).toEqual(["export default {};", "mine"]);
});

test("updating a baseline keeps its comments", () => {
  const { cwd, read } = project({ b: "// top\nstrictfp-baseline 1\n\n// why\nmember a/B.c()V\n*\n" });
  strictfp(["conform", "--only", "/Math.absExact(I", "--baseline", "b", "--update-baseline"], { cwd });
  expect(read("b")).toBe("strictfp-baseline 1\n// top\n\n// why\nmember a/B.c()V\n*\n");
});
