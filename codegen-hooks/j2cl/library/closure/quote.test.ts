import { edit } from "./edit.js";
import { quoteNamedProperties } from "./quote.js";

const quoted = (code) => edit(code, quoteNamedProperties(new Set(["shared"])));

test.each([
  ["var T = { a: 1, b: { c: 2 } }; T[k]; T.a;", 'var T = { "a": 1, "b": { "c": 2 } }; T[k]; T["a"];'],
  ['"size" in x; x.size; x?.size; var { size } = x;', '"size" in x; x["size"]; x?.["size"]; var { "size": size } = x;'],
  ['Object.defineProperty(x, "detail", d); x.detail;', 'Object.defineProperty(x, "detail", d); x["detail"];'],
  ["class C {} C.width = 1; C.own = 2; type.width;", 'class C {} C["width"] = 1; C.own = 2; type["width"];'],
  ["var $$T = { a: 1 }; var T = $$T; T[k];", 'var $$T = { "a": 1 }; var T = $$T; T[k];'],
])("a property that is reached by a string is quoted: %s", (code, expected) => {
  expect(quoted(code)).toBe(expected);
});

test.each(["var T = { a: 1 }; T.a;", 'class C { run() {} } call(x, "run"); x.run();', '"shared" in x; x.shared;'])(
  "any other stays for Closure to rename or drop: %s",
  (code) => expect(quoted(code)).toBe(code),
);
