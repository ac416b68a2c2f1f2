// What the modules look like, for sources that need no JDK.
import { decode } from "@jridgewell/sourcemap-codec";
import { readBuiltin } from "../index.js";
import { emitModules } from "./index.js";

function modulesOf(sources, options) {
  const tree = readBuiltin(Object.entries(sources).map(([path, content]) => ({ path, content })));
  expect(tree.problems).toBeUndefined();
  return emitModules(tree.result, options).result.modules;
}

test("a long table wraps, and a long reads as one number", () => {
  const elements = Array.from({ length: 200 }, (_, i) => `${i}L << 40`).join();
  const [{ text }] = modulesOf({
    "A.java": `class A { static final long[] T = {${elements}}; long x = 0x9e3779b97f4a7c15L; }`,
  });
  expect(Math.max(...text.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(120);
  expect(text).toContain("1099511627776n, 2199023255552n,");
  expect(text).toContain("x: $Int64 = $0x9e3779b97f4a7c15L;");
});

test("the map leads from each statement to its line in Java", () => {
  const [{ text, map }] = modulesOf({ "A.java": "class A {\n  int f(int a) {\n\n    a++;\n    return a;\n  }\n}" });
  const javaLine = (code) => decode(map.mappings)[text.split("\n").findIndex((line) => line.includes(code))][0][2] + 1;
  expect([map.sources, javaLine("f(a: int)"), javaLine("a + 1"), javaLine("return a")]).toEqual([["A.java"], 2, 4, 5]);
});

test("a subclass moves to its superclass's module only if that uses it", () => {
  const sources = (use) => ({
    "A.java": `class A extends Error { Object f() { return ${use}; } }`,
    "B.java": "class B extends A {}",
  });
  expect(modulesOf(sources("null"))[1].text).toContain("export class B extends A");
  const [a, b] = modulesOf(sources("new B()"));
  expect(a.text).toMatch(/class A [^]*class B extends A/);
  expect(b.text).toBe('export { B } from "./A.js";\n');
});
