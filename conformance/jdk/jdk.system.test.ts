// Needs JDK 25: `npm run test:system` runs it, and `npm test` does not.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, removeFolders, strictfp } from "../../scripts/testing/cli.js";
import { packageRoot } from "../../scripts/testing/packageRoot.js";
import { SIN } from "../testing.js";
import { findJdk } from "../../codegen-hooks/jdk/findJdk.js";

afterAll(removeFolders);

test("a live run takes the fresh cases asked for, in every shard", () => {
  const live = (...args) =>
    strictfp(["conform", "--live", "--seed", "5", "--cases", "3000", "--only", "operators/long.shift", ...args]);
  const cases = ({ stdout }) => Number(/PASS: ([\d,]+) cases fresh/.exec(stdout)[1].replaceAll(",", ""));
  const whole = cases(live());
  expect(whole).toBeGreaterThanOrEqual(9000);
  expect(cases(live("--shard", "1/2")) + cases(live("--shard", "2/2"))).toBe(whole);
});

test("what record writes replays, and is not replaced unasked", () => {
  const out = join(folderWith(), "mine");
  const record = (...args) =>
    strictfp(["record", "--out", out, "--jdk", findJdk().home, "--only", SIN, "--cases", "50", ...args]);
  expect(record().status).toBe(0);
  expect(strictfp(["conform", "--vectors", out]).status).toBe(0);
  expect(record("--seed", "9")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(readdirSync(out)).toEqual(["java.lang.StrictMath.txt"]);
  expect(record("--seed", "9", "--force").status).toBe(0);
  expect(readFileSync(join(out, "java.lang.StrictMath.txt"), "utf8")).toContain("\nseed 9\n");
});

test("the example of the line protocol passes, with HotSpot's own Math", () => {
  const command = `"${findJdk().java}" "${join(packageRoot(), "conformance/adapters/Example.java")}"`;
  expect(strictfp(["conform", "--only", "/Math.", "--command", command, "--jobs", "1"])).toMatchObject({ status: 0 });
});

test("an exhaustive run narrows a differing block to its float, and resumes", () => {
  // 1.5 is the first float of block 255, counted from 0.
  const cwd = folderWith({
    "a.mjs": 'export default { "java/lang/StrictMath.abs(F)F": (x) => (x === 1.625 ? 0 : Math.abs(x)) };',
  });
  const run = (...args) =>
    strictfp(["conform", "--exhaustive", "--shard", "256/1024", "--state", "state.txt", ...args], { cwd });
  const faulty = run("--adapter", "a.mjs");
  expect(faulty.stdout).toContain("StrictMath.abs(1.625f)");
  expect(faulty.status).toBe(1);
  expect(run("--only", "Float.parseFloat")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("PASS: 4,194,304 cases"),
  });
  expect(run("--only", "Float.parseFloat").stderr).toContain("1 of 1 blocks are done");
});
