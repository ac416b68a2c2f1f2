import { SourceFile } from "./SourceFile.js";

const TEXT = `goog.module('a.B$impl');

class B {
 static m_half__double__double(/** number */ x) {
  B.$clinit();
  return x / 2;
 }
 /** @private */
 secret() {
  return '}';
 }
 last() { return 1, 2; }
}
`;

const open = (text = TEXT) => new SourceFile("a.B", "a/B.js", "tree/a/B.js", text);

test.each(["\n", "\r\n"])("no edit moves a line that ends in %j", (end) => {
  const source = open(TEXT.replaceAll("\n", end));
  source.replaceBody(source.get("half"), "return x * 0.5;");
  source.remove(source.declaration.body.body, (node) => node === source.get("secret").node);
  source.require("c.D", "D");
  const lines = `${source}`.split(end);
  expect(lines[0]).toBe("goog.module('a.B$impl'); const D = goog.require('c.D');");
  expect(lines[3]).toBe(" static m_half__double__double(/** number */ x) { B.$clinit(); return x * 0.5; }");
  expect(lines.slice(4, 11).join("")).toBe("");
  expect(lines[11]).toBe(" last() { return 1, 2; }");
});

test("a wrapped result is the whole of the returned expression", () => {
  const source = open();
  source.wrapResult(source.get("last"), "f", "last()");
  expect(`${source}`).toContain("return f((1, 2));");
});

test("an import is added once, after the statements that Closure wants first", () => {
  const source = open("goog.module('a');\ngoog.module.declareLegacyNamespace();\nlet x;");
  source.require("b");
  source.require("b");
  expect(`${source}`).toBe("goog.module('a');\ngoog.module.declareLegacyNamespace(); goog.require('b');\nlet x;");
});

test("a missing method and a syntax error are reported with their file", () => {
  expect(() => open().get("half", 2)).toThrow(/^tree\/a\/B\.js:1:1: .* a\.B .*lacks the method half$/);
  expect(() => open("goog.module('a');\n  class {")).toThrow(/^tree\/a\/B\.js:2:9: Unexpected token$/);
});
