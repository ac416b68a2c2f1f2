// jdk17.txt is cut from what `strictfp record` wrote on JDK 17.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, removeFolders, strictfp } from "../../scripts/testing/cli.js";
import { packageRoot } from "../../scripts/testing/packageRoot.js";

afterAll(removeFolders);

const RECORDED = readFileSync(join(packageRoot(), "conformance/replay/jdk17.txt"), "utf8");
const replay = (text) =>
  strictfp(["conform", "--vectors", "v.txt", "--jobs", "1"], { cwd: folderWith({ "v.txt": text }) });

test("an older JDK's known differences and absent members are named, and do not fail the run", () => {
  const { status, stdout } = replay(RECORDED);
  expect(stdout).toContain("other digits than the shortest");
  expect(stdout).toContain("word an index out of bounds differently");
  expect(stdout).toContain("Double.PRECISION");
  expect(status).toBe(0);
});

test.each([
  ["from JDK 25", /^jdk 17.*/m, "jdk 25", 2],
  ["of another number", "1.9999999999999998E23", "1.9999999999999995E23", 1],
  ["of another exception", "StringIndexOutOfBounds", "ArrayIndexOutOfBounds", 1],
])("a result %s is no known difference", (_, from, to, mismatches) => {
  const { status, stdout } = replay(RECORDED.replace(from, to));
  expect(stdout).toMatch(new RegExp(`^FAIL: .* ${mismatches} mismatch`, "m"));
  expect(status).toBe(1);
});
