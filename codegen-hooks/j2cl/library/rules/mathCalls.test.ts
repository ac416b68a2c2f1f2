import { folderWith, removeFolders } from "../../../../scripts/testing/cli.js";
import { Linker } from "../Linker.js";
import { Modules } from "../Modules.js";
import { redirectMathCalls } from "./mathCalls.js";

afterAll(removeFolders);

function redirected(code, module = "a.B$impl") {
  const modules = new Modules(folderWith({ "B.js": `// A licence\ngoog.module('${module}');\n${code}` }), ["B.js"]);
  redirectMathCalls(new Linker(modules), () => false);
  return modules.edited.map((source) => `${source}`.split("\n").slice(2).join("\n"))[0];
}

test("only calls of the approximated functions change", () => {
  const code = (math) => `class B { f(x) { return ${math}.pow(${math}.sin(x), 2) + Math.sqrt(x) + 'Math.cos(x)'; } }`;
  expect(redirected(code("Math"))).toBe(code("$fdm"));
});

test.each([
  ["a call that Java's Math cannot make", "class B { f(x) { return Math.hypot(x, x, x); } }"],
  ["another object's Math", "class B { f(x) { return x.Math.sin(x); } }"],
  ["an imported class called Math", "let Math = goog.forwardDeclare('a.Math$impl'); class B { f(x) { Math.sin(x); } }"],
  ["a parameter called Math", "class B { f(Math) { return Math.sin(1); } }"],
  ["the class's own name", "class Math { static sin(x) { return Math.sin(x); } }"],
  ["handwritten JavaScript after the class", "class B {}\nB.f = (x) => Math.sin(x);"],
])("%s is left alone", (_, code) => {
  expect(redirected(code)).toBeUndefined();
});

test("a module that J2CL did not generate is left alone", () => {
  expect(redirected("class B { f(x) { return Math.sin(x); } }", "a.handwritten")).toBeUndefined();
});

test("a class that already uses the name of the import is refused", () => {
  expect(() => redirected("class B { f($fdm) { return Math.sin($fdm); } }")).toThrow("it uses the name $fdm");
});
