import { evaluate } from "./evaluate.js";
import { Linker } from "./Linker.js";
import { member } from "./members.js";
import { Modules } from "./Modules.js";
import { SourceFile } from "./SourceFile.js";

describe.each([
  ["a template", "operators/long.multiply(JJ)J", "imul"],
  ["the rounding of a float", "java/lang/Float.compare(FF)I", "fround"],
])("%s reaches the engine's Math", (_, key, name) => {
  const code = (declaration) => {
    const source = new SourceFile("a.B", "B.js", "B.js", `goog.module('a.B$impl'); ${declaration}`);
    return evaluate(new Linker(new Modules(".", [])), source, member(key), ["a", "b"]);
  };

  test("directly where nothing hides it", () => {
    expect(code("class B {}")).toContain(`(Math.${name}(`);
  });

  test.each(["let Math = goog.forwardDeclare('java.lang.Math$impl');", "class Math {}"])("after `%s`", (hiding) => {
    expect(code(hiding)).toContain(`($bridge.engineMath().${name}(`);
    expect(code(hiding)).not.toMatch(/\bMath\./);
  });
});
