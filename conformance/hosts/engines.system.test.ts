// Needs jsc, SpiderMonkey and Chromium: `npm run test:system` runs it, and `npm test` does not.
import { join } from "node:path";
import { folderWith, removeFolders, strictfp } from "../../scripts/testing/cli.js";
import { excerpt } from "../testing.js";

afterAll(removeFolders);

const ADD = "operators/int.add(II)I";

function conform(engine, body, ...args) {
  const cwd = folderWith({
    "v.txt": excerpt([ADD], 40),
    "a.js": `export default { "${ADD}": (a, b) => { ${body} } };`,
  });
  return strictfp(
    ["conform", "--vectors", join(cwd, "v.txt"), "--adapter", "a.js", "--engine", engine, "--jobs", "1", ...args],
    { cwd },
  );
}

// Each engine has a way for a function to ask whether it is running as fully optimized code.
test.each([
  ["jsc", "isFinalTier() === true"],
  ["spidermonkey", "inIon() === true"],
  ["node", "(status(self) & RUNNING_OPTIMIZED) !== 0"],
])("on %s, a fault that only the optimizing compiler has is caught", (engine, isOptimized) => {
  const probe = `process.getBuiltinModule("v8").setFlagsFromString("--allow-natives-syntax");
    const RUNNING_OPTIMIZED = 1 << 4, status = new Function("f", "return %GetOptimizationStatus(f)");`;
  const source = `${engine === "node" ? probe : ""} const self = (a, b) => (${isOptimized} ? 1 : (a + b) | 0);
    export default { "${ADD}": self };`;
  const cwd = folderWith({ "v.txt": excerpt([ADD], 40), "a.js": source });
  const { status, stdout } = strictfp(["conform", "--vectors", "v.txt", "--adapter", "a.js", "--engine", engine], {
    cwd,
  });
  expect(stdout).toContain("failed when repeated");
  expect(status).toBe(1);
});

test.each(["jsc", "spidermonkey", "chromium"])("on %s, a hang is traced to its case and the run goes on", (engine) => {
  const { status, stdout } = conform(engine, "while (a === 0 && b === 7); return (a + b) | 0;", "--timeout", "3");
  expect(stdout).toMatch(/0 \+ 7\n.*\n +actual +hangs/);
  expect(stdout).toMatch(/Total +1\/1 +40 +1$/m);
  expect(status).toBe(1);
});
