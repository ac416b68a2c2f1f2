import { mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, removeFolders } from "../../../scripts/testing/cli.js";
import { checkOutput, listFiles, RECEIPT, writeTree } from "./tree.js";

afterAll(removeFolders);

function tree(files) {
  const receipt = JSON.stringify({ files: Object.keys(files), replaced: [], redirected: [] });
  return new Map([...Object.entries(files), [RECEIPT, receipt]]);
}

test("a later run removes what the earlier one wrote, and keeps what others added", () => {
  const out = join(folderWith(), "deep", "out");
  writeTree(out, tree({ "a/old.js": "1", "same.js": "2" }));
  writeFileSync(join(out, "a", "mine.txt"), "mine");
  writeTree(out, tree({ "same.js": "3" }));
  expect(listFiles(out)).toEqual(["a/mine.txt", "same.js", RECEIPT]);
  expect(readFileSync(join(out, "same.js"), "utf8")).toBe("3");
  expect(() => writeTree(out, tree({ "a/mine.txt": "ours" }))).toThrow("is in the way");
});

test("links and empty folders that others added stay what they are, and nothing is written through a link", () => {
  const [out, other] = [folderWith(), folderWith({ "x.js": "" })];
  writeTree(out, tree({ "a.js": "1" }));
  mkdirSync(join(out, "empty"));
  symlinkSync(other, join(out, "linked"));
  symlinkSync("../nowhere", join(out, "broken"));
  writeTree(out, tree({ "a.js": "2" }));
  expect(readdirSync(join(out, "empty"))).toEqual([]);
  expect(["linked", "broken"].map((name) => readlinkSync(join(out, name)))).toEqual([other, "../nowhere"]);
  expect(() => writeTree(out, tree({ "linked/y.js": "" }))).toThrow("is in the way");
  expect(readdirSync(other)).toEqual(["x.js"]);
});

test("a write that fails leaves the earlier output whole, and nothing beside it", () => {
  const parent = folderWith();
  const out = join(parent, "out");
  writeTree(out, tree({ "a.js": "1" }));
  expect(() => writeTree(out, tree({ "a.js": "2", "b.js": { from: join(parent, "absent") } }))).toThrow("ENOENT");
  expect(readFileSync(join(out, "a.js"), "utf8")).toBe("1");
  expect(readdirSync(parent)).toEqual(["out"]);
});

test("links are followed, but not in a circle", () => {
  const [folder, other] = [folderWith(), folderWith({ "x.js": "" })];
  symlinkSync(other, join(folder, "linked"));
  expect(listFiles(folder)).toEqual(["linked/x.js"]);
  symlinkSync(folder, join(other, "back"));
  expect(() => listFiles(folder)).toThrow("links to a folder that contains it");
});

test("an output that reaches the input through a link overlaps it, and a namesake beside it does not", () => {
  const parent = folderWith({ "in/x.js": "" });
  symlinkSync(join(parent, "in"), join(parent, "alias"));
  expect(() => checkOutput(join(parent, "in"), join(parent, "alias", "out"))).toThrow("overlaps");
  expect(() => checkOutput(join(parent, "in"), join(parent, "in2"))).not.toThrow();
});
